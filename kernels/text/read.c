/* The list of polynomials is walked twice: to check and count them, then to expand them. */

#include "text/read.h"

#include <string.h>

#include "text/decode.h"
#include "text/expression.h"
#include "text/header.h"

typedef struct {
    tri_parser parser;
    size_t count;
    double size;
    size_t lists; /* that are open */

    /* 1,5 is two numbers, unless the file separates its polynomials by semicolons. */
    tri_place digit_comma;
    bool other_separator;
} walk;

static bool opens_list(int token)
{
    return token == '[' || token == '{';
}

static bool ends_list(int token)
{
    return token == TRI_END || token == ']' || token == '}';
}

static void read_polynomial(walk *w, tri_system *system)
{
    tri_scanner *in = &w->parser.in;
    tri_place place = in->place;
    if (w->count == TRI_MAX_POLYNOMIALS)
        tri_throw_at(in->ctx, TRI_TOO_LARGE, place, "the file passes the limit of %zu polynomials",
                     TRI_MAX_POLYNOMIALS);
    tri_extent extent;
    tri_parse_equation(&w->parser, &extent, system->polys ? &system->polys[w->count] : NULL);
    if (system->places)
        system->places[w->count] = place;
    w->count++;
    w->size += tri_extent_size(&extent);
    tri_check_size(in->ctx, place, w->size);
}

static void read_separator(walk *w, bool after_list)
{
    tri_scanner *in = &w->parser.in;
    int token = in->token;
    if (token == ',' && tri_is_digit(in->start[-1]) && tri_is_digit(in->start[1]))
        w->digit_comma = in->place;
    if (token == ',' || token == ';' || (token == ':' && *in->end != '=')) {
        tri_scan(in);
        w->other_separator |= token != ',' && !ends_list(in->token);
    } else if (token == ')') {
        TRI_REFUSE(in, "this parenthesis closes none");
    } else if (in->starts_line && !ends_list(token)) {
        if (!w->parser.lines_separate && !after_list)
            TRI_REFUSE(in, "a comma or an operator is missing before this line");
    } else if (!ends_list(token)) {
        tri_refuse_token(in, after_list ? "a comma" : "an operator or a comma");
    }
    if (w->digit_comma.line && w->other_separator)
        tri_throw_at(in->ctx, TRI_BAD_INPUT, w->digit_comma,
                     "this comma is ambiguous; write decimals with a point");
}

/* Brackets and braces group polynomials, to any depth, and mean nothing more. */
static void read_list(walk *w, tri_system *system)
{
    tri_scanner *in = &w->parser.in;
    while (!ends_list(in->token)) {
        const tri_scanner first = *in;
        if (opens_list(first.token)) {
            if (++w->lists > TRI_MAX_NESTING)
                tri_throw_at(in->ctx, TRI_TOO_LARGE, in->place, "lists nest past the limit of %d",
                             TRI_MAX_NESTING);
            tri_scan(in);
            read_list(w, system);
            if (!tri_scan_past(in, first.token == '[' ? ']' : '}'))
                TRI_REFUSE(&first, "this bracket is not closed");
            w->lists--;
        } else {
            read_polynomial(w, system);
        }
        read_separator(w, opens_list(first.token));
    }
}

/* Expands the polynomials if the system has room for them. */
static void walk_file(tri_system *system, const tri_parser *start)
{
    walk w = {.parser = *start};
    read_list(&w, system);
    if (w.parser.in.token != TRI_END)
        TRI_REFUSE(&w.parser.in, "this bracket closes none");
    if (!w.count)
        TRI_REFUSE(&w.parser.in, "the list of polynomials is empty");
    system->count = w.count;
    system->end_place = w.parser.in.place;
}

static tri_status read_system(tri_system *system, tri_arena *home, const char *file,
                              const void *bytes, size_t size, const tri_read_options *options)
{
    tri_ctx *ctx = home->ctx;
    TRI_ENTER(ctx);
    if (size > TRI_MAX_FILE_BYTES)
        tri_throw_at(ctx, TRI_TOO_LARGE, (tri_place){file, 1, 1},
                     "the file passes the limit of %zu MiB", TRI_MAX_FILE_BYTES >> 20);
    tri_parser parser = {.max_degree = options->max_degree};
    parser.in = tri_scan_start(ctx, file, tri_decode(&ctx->scratch, file, bytes, size));
    if (parser.in.token == TRI_END)
        TRI_REFUSE(&parser.in, "the input is empty");

    tri_system read = {0};
    tri_read_header(&read, home, &parser.in, options);
    if (read.ring->variables == 1 && options->max_univariate_degree)
        parser.max_degree = options->max_univariate_degree;
    parser.ring = read.ring;
    parser.exponents = tri_ring_make(&ctx->scratch, 0, read.ring->variables, read.ring->names);
    parser.lines_separate = !strpbrk(parser.in.start, ",;:");
    walk_file(&read, &parser);

    read.polys = tri_sparse_new(home, read.ring, read.count);
    read.places = TRI_NEW(home, tri_place, read.count);
    walk_file(&read, &parser);
    *system = read;
    return TRI_OK;
}

tri_status tri_read(tri_system *system, tri_arena *home, const char *file, const void *bytes,
                    size_t size, tri_read_options options)
{
    if (!options.max_degree || options.max_degree > TRI_MAX_DEGREE)
        options.max_degree = TRI_MAX_DEGREE;
    if (!options.max_variables || options.max_variables > TRI_MAX_VARIABLES)
        options.max_variables = TRI_MAX_VARIABLES;
    return read_system(system, tri_arena_within(home), file, bytes, size, &options);
}
