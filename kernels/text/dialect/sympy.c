/* SymPy's Eq(a, b), the prefix of a module as in sp.solve, and the functions that make a number
 * exact, which ours are anyway: Rational(1, 2), S(1)/2, and their like in Sage, MATLAB and Julia.
 */

#include <string.h>

#include "text/dialect/dialect.h"
#include "text/dialect/draft.h"

/* `in` is at the word. Eq(a, b) becomes [a = b], and the scanner is left at its end. */
static void translate_equality(tri_scanner *in)
{
    const tri_scanner opening = tri_next(in);
    char *comma = NULL;
    size_t commas = 0;
    tri_scanner at = tri_next(&opening);
    for (; at.token != TRI_END && !tri_closes(at.token); tri_scan_group(&at))
        if (at.token == ',' && !commas++)
            comma = at.start;
    if (at.token == ')' && commas <= 1) {
        tri_blank(in->start, in->end);
        *opening.start = '[';
        *at.start = ']';
        if (comma)
            *comma = '=';
    }
    *in = at;
}

static bool pass_integer(tri_scanner *in)
{
    tri_scan_past(in, '-');
    return tri_scan_past(in, TRI_NUMBER);
}

static void translate_exact_number(const tri_scanner *in)
{
    tri_scanner at = tri_next(in);
    tri_scan(&at);
    if (!pass_integer(&at))
        return;
    char *bar = tri_at_sign(&at, ",/") ? at.start : NULL;
    if (bar && (tri_scan(&at), !pass_integer(&at)))
        return;
    if (at.token != ')' || (bar && *bar == ',' && !tri_at_word(in, "Rational Fraction QQ")))
        return;
    /* S(1) alone is a name with an index. */
    if (tri_at_word(in, "S") && !bar && tri_next(&at).token != '/')
        return;
    tri_blank(in->start, in->end);
    if (bar)
        *bar = '/';
}

static bool is_called(const tri_source *source, const tri_scanner *in, const char *names)
{
    return *in->end == '(' && tri_at_word(in, names) && !tri_find_word(&source->unknowns, in);
}

void tri_translate_sympy(tri_source *source)
{
    if (!strchr(source->in.start, '('))
        return;
    for (tri_scanner in = source->in; in.token != TRI_END; tri_scan(&in))
        if (*in.end == '.' && tri_is_latin(in.end[1]) && tri_at_word(&in, "sympy sp sy sym smp np"))
            tri_blank(in.start, in.end + 1);
        else if (is_called(source, &in, "Rational Fraction Integer Float S QQ ZZ sym big BigInt"))
            translate_exact_number(&in);
    tri_rescan(&source->in);
    for (tri_scanner in = source->in; in.token != TRI_END; tri_scan(&in))
        if (is_called(source, &in, "Eq Equality Equal") &&
            in.end[1 + strspn(in.end + 1, "0123456789")] != ')')
            translate_equality(&in);
    tri_rescan(&source->in);
}
