#include "text/header.h"

#include <stdlib.h>
#include <string.h>

#include "text/dialect/dialect.h"
#include "text/dialect/draft.h"

static bool ends_line(const tri_scanner *in)
{
    return in->starts_line || in->token == TRI_END;
}

static bool is_punctuation(const tri_scanner *in)
{
    return in->token >= ' ' && strchr(",;:[]{}", in->token);
}

static bool pass_to_line_end(tri_scanner *in)
{
    while (!ends_line(in) && is_punctuation(in))
        tri_scan(in);
    return ends_line(in);
}

/* A line of names is a header when a lone number follows. Several names with commas are one in any
 * case: to read them as polynomials would hide a forgotten characteristic. */
static bool has_header(tri_scanner in)
{
    size_t names = 0, commas = 0;
    const bool command = tri_starts_script(&in);
    do {
        if (in.token != TRI_WORD && !is_punctuation(&in))
            return false;
        commas += names && in.token == ',';
        names += in.token == TRI_WORD;
        tri_scan(&in);
    } while (!ends_line(&in));
    if (names > 1 && commas && !command)
        return true;
    tri_scan_past(&in, '-');
    return names && tri_scan_past(&in, TRI_NUMBER) && pass_to_line_end(&in);
}

static void read_characteristic(tri_source *source)
{
    tri_scanner *in = &source->in;
    const tri_scanner number = *in;
    bool integer =
        in->token == TRI_NUMBER && strspn(in->start, "0123456789") == tri_token_length(in);
    tri_scan(in);
    if (!integer || !pass_to_line_end(in))
        TRI_REFUSE(&number, "the line after the variables must hold the characteristic alone: "
                            "0, or a prime in digits");
    tri_set_characteristic(source, number.place, strtoull(number.start, NULL, 10)); /* saturates */
}

/* A copy of as much as has_header reads, with its indices marked. The text itself stays as it is,
 * since its first line may yet prove to be a polynomial. */
static tri_scanner first_lines(const tri_scanner *in)
{
    tri_scanner end = *in;
    do
        tri_scan(&end);
    while (!ends_line(&end));
    tri_scan_past(&end, '-');
    if (tri_scan_past(&end, TRI_NUMBER))
        pass_to_line_end(&end);
    tri_scan(&end);
    tri_draft draft = tri_draft_make(in);
    tri_copy_until(&draft, *in, end.start);
    tri_scanner copy = tri_draft_finish(&draft);
    tri_mark_indices(&copy, NULL);
    return copy;
}

void tri_read_header(tri_source *source)
{
    tri_scanner *in = &source->in;
    const size_t length = strcspn(in->start, "\n");
    if (strcspn(in->start, "+-*/^=") < length)
        return;
    tri_scanner names = first_lines(in);
    if (!has_header(names))
        return;
    do {
        if (names.token == TRI_WORD)
            tri_declare(&source->unknowns, &names, names.start, tri_token_length(&names));
        tri_scan(&names);
    } while (!ends_line(&names));
    do
        tri_scan(in);
    while (!ends_line(in));
    read_characteristic(source);
    source->has_header = true;
}

void tri_read_variables(tri_source *source, const char *list)
{
    tri_ctx *ctx = source->in.ctx;
    char *text = tri_decode(&ctx->scratch, list, strlen(list));
    tri_scanner in = tri_scan_start(ctx, "--variables", text, NULL);
    tri_join_subscripts(in.start);
    tri_mark_indices(&in, NULL);
    do {
        if (in.token != TRI_WORD)
            tri_refuse_token(&in, "the name of a variable");
        tri_declare(&source->unknowns, &in, in.start, tri_token_length(&in));
        tri_scan(&in);
        tri_scan_past(&in, ',');
    } while (in.token != TRI_END);
    source->has_header = true;
}
