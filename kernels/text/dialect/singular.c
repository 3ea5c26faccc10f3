/* Singular's short monomials, in a ring whose variables are single letters: 3x2y is 3 x^2 y, and
 * 1/2x is x/2. */

#include <string.h>

#include "text/dialect/dialect.h"
#include "text/dialect/draft.h"

static bool is_monomial(const tri_names *letters, const tri_scanner *in)
{
    for (const char *at = in->start; at < in->end; at++)
        if (!tri_is_digit(*at) && !tri_find_name(letters, at, 1))
            return false;
    return in->token == TRI_WORD;
}

static void copy_monomial(tri_draft *draft, const tri_scanner *in)
{
    tri_place place = in->place;
    for (const char *at = in->start; at < in->end; at++, place.column++) {
        if (at > in->start && tri_is_digit(*at) != tri_is_digit(at[-1]))
            tri_append(draft, tri_is_digit(*at) ? "^" : "*", 1, place);
        tri_append(draft, at, 1, place);
    }
}

void tri_translate_singular(tri_source *source)
{
    const tri_names *letters = &source->unknowns;
    for (size_t i = 0; i < letters->count; i++)
        source->short_powers &= letters->at[i].length == 1;
    if (!source->short_powers)
        return;
    tri_draft draft = tri_draft_make(&source->in);
    bool warned = false;
    tri_scanner in = source->in;
    for (int before = ','; in.token != TRI_END; before = in.token, tri_scan(&in)) {
        if (!is_monomial(letters, &in)) {
            tri_copy(&draft, &in);
            continue;
        }
        const bool has_coefficient = before == TRI_NUMBER && tri_is_digit(in.start[-1]);
        if (!warned && tri_next(&in).token == '^' &&
            (has_coefficient || tri_token_length(&in) > 1)) {
            warned = true;
            tri_warn(source, in.place,
                     "this power was read as that of the last letter; Singular itself raises the "
                     "whole monomial, for which write parentheses");
        }
        tri_copy_as(&draft, &in, has_coefficient ? "*" : "");
        copy_monomial(&draft, &in);
    }
    source->in = tri_draft_finish(&draft);
}
