/* The list of polynomials is walked twice: to check and count them, then to expand them. */

#include "text/read.h"

#include <string.h>

#include "core/bits.h"
#include "core/stack.h"
#include "text/dialect/dialect.h"
#include "text/expression.h"
#include "text/header.h"
#include "text/implied.h"

typedef struct {
    tri_parser parser;
    size_t count;
    double size;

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
    w->size += tri_parse_equation(&w->parser, system->polys ? &system->polys[w->count] : NULL);
    if (system->places)
        system->places[w->count] = place;
    w->count++;
    tri_check_size(in->ctx, place, w->size);
}

static void read_separator(walk *w, bool after_list)
{
    tri_scanner *in = &w->parser.in;
    int token = in->token;
    if (token == ',' && tri_is_digit(in->start[-1]) && tri_is_digit(in->start[1]))
        w->digit_comma = in->place;
    if (token == ',' || token == ';' || token == ':') {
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
static void read_lists(walk *w, tri_system *system)
{
    typedef struct {
        tri_place place;
        int closing;
    } list;
    tri_scanner *in = &w->parser.in;
    TRI_SCOPE(in->ctx);
    list *open = TRI_NEW(&in->ctx->scratch, list, tri_min(strlen(in->start), TRI_MAX_NESTING));
    for (size_t depth = 0; depth || in->token != TRI_END;) {
        if (opens_list(in->token)) {
            if (depth == TRI_MAX_NESTING)
                tri_throw_at(in->ctx, TRI_TOO_LARGE, in->place, "lists nest past the limit of %d",
                             TRI_MAX_NESTING);
            open[depth++] = (list){in->place, in->token == '[' ? ']' : '}'};
            tri_scan(in);
        } else if (!ends_list(in->token)) {
            read_polynomial(w, system);
            read_separator(w, false);
        } else if (!depth--) {
            TRI_REFUSE(in, "this bracket closes none");
        } else if (tri_scan_past(in, open[depth].closing)) {
            read_separator(w, true);
        } else {
            tri_throw_at(in->ctx, TRI_BAD_INPUT, open[depth].place, "this bracket is not closed");
        }
    }
}

/* Expands the polynomials if the system has room for them. */
static void walk_file(tri_system *system, const tri_parser *start)
{
    walk w = {.parser = *start};
    read_lists(&w, system);
    if (!w.count)
        TRI_REFUSE(&w.parser.in, "the list of polynomials is empty");
    system->count = w.count;
    system->end_place = w.parser.in.place;
}

/* Leaves a list of polynomials in the one grammar, and their unknowns. */
static void translate(tri_source *source, const void *bytes, size_t size,
                      const tri_read_options *options)
{
    tri_scanner *in = &source->in;
    tri_translate_notation(source);
    if (in->token == TRI_END)
        TRI_REFUSE(in, "the input is empty");
    source->characteristic_place = in->place;
    if (options->characteristic)
        tri_set_characteristic(source, in->place, options->characteristic);
    if (options->variables)
        tri_read_variables(source, options->variables);
    else if (!options->no_header)
        tri_read_header(source);
    tri_translate_statements(source);

    tri_scanner strange = *in;
    char *character = strchr(in->start, TRI_STRANGE);
    if (character) {
        tri_scan_from(&strange, character);
        tri_refuse_character(in->ctx, strange.place, bytes, size);
    }
    source->listed = source->unknowns.count;
    if (!source->listed) {
        tri_imply_unknowns(source);
        tri_question_unknowns(source);
    }
}

static const tri_ring *make_ring(tri_arena *home, const tri_source *source)
{
    const tri_names *unknowns = &source->unknowns;
    if (unknowns->count > source->max_variables)
        tri_throw_at(home->ctx, TRI_TOO_LARGE, unknowns->at[source->max_variables].place,
                     "too many variables: the limit is %zu%s%s", source->max_variables,
                     source->warning_count ? "; " : "",
                     source->warning_count ? source->warnings[0] : "");
    const char **names = TRI_NEW(home, const char *, unknowns->count);
    for (size_t i = 0; i < unknowns->count; i++)
        names[i] = tri_spell(home, unknowns->at[i].text, unknowns->at[i].length);
    return tri_ring_make(home, source->p, unknowns->count, names);
}

typedef struct {
    tri_system *system;
    tri_arena *home;
    const char *file;
    const void *bytes;
    size_t size;
    tri_read_options options;
} request;

static tri_status read_system(void *job)
{
    const request *asked = job;
    const tri_read_options *options = &asked->options;
    tri_arena *home = asked->home;
    tri_ctx *ctx = home->ctx;
    TRI_ENTER(ctx);
    if (asked->size > TRI_MAX_FILE_BYTES)
        tri_throw_at(ctx, TRI_TOO_LARGE, (tri_place){asked->file, 1, 1},
                     "the file passes the limit of %zu MiB", TRI_MAX_FILE_BYTES >> 20);
    tri_source source = {.max_variables = options->max_variables, .home = home};
    source.in = tri_scan_start(ctx, asked->file,
                               tri_decode(&ctx->scratch, asked->bytes, asked->size), NULL);
    source.warnings = TRI_NEW(home, const char *, TRI_MAX_WARNINGS);
    translate(&source, asked->bytes, asked->size, options);

    const tri_ring *R = make_ring(home, &source);
    tri_system read = {.ring = R,
                       .has_header = source.listed,
                       .variables_place =
                           source.listed ? source.unknowns.at[0].place : source.in.place,
                       .characteristic_place = source.characteristic_place,
                       .warning_count = source.warning_count,
                       .warnings = source.warnings};
    tri_parser parser = tri_parser_make(&source, source.in);
    parser.ring = R;
    parser.max_degree = R->variables == 1 && options->max_univariate_degree
                            ? options->max_univariate_degree
                            : options->max_degree;
    parser.lines_separate = !strpbrk(parser.in.start, ",;:");
    walk_file(&read, &parser);

    read.polys = tri_sparse_new(home, read.ring, read.count);
    read.places = TRI_NEW(home, tri_place, read.count);
    walk_file(&read, &parser);
    *asked->system = read;
    return TRI_OK;
}

tri_status tri_read(tri_system *system, tri_arena *home, const char *file, const void *bytes,
                    size_t size, tri_read_options options)
{
    if (!options.max_degree || options.max_degree > TRI_MAX_DEGREE)
        options.max_degree = TRI_MAX_DEGREE;
    options.max_variables = options.max_variables
                                ? tri_min(options.max_variables, TRI_MAX_RING_VARIABLES)
                                : TRI_MAX_VARIABLES;
    request asked = {system, tri_arena_within(home), file, bytes, size, options};
    return tri_with_deep_stack(home->ctx, read_system, &asked);
}
