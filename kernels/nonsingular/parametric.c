#include "nonsingular/parametric.h"

#include "bivariate/subresultants.h"

tri_parametric_pair tri_parametric_make(const tri_field *F, tri_parametric_curve f,
                                        tri_parametric_curve g)
{
    tri_parametric_pair S = {.F = F, .curve = {f, g}};
    size_t in_t[] = {0, 0};
    for (size_t c = 0; c < 2; c++) {
        const tri_bipoly terms = tri_parametric_terms(S.curve[c]);
        for (size_t k = 0, nx = S.curve[c].nx; k < terms.ny; k++) {
            const size_t length = tri_bipoly_row(F, terms, k).length;
            if (length) {
                S.degree[c] = tri_max(S.degree[c], k % nx + k / nx);
                in_t[c] = tri_max(in_t[c], length - 1);
            }
        }
    }
    S.bezout = S.degree[0] * S.degree[1];
    S.height = S.degree[1] * in_t[0] + S.degree[0] * in_t[1];
    return S;
}

/* The form of top degree at x = 1, as a polynomial in t and y. */
static tri_bipoly top_form(const tri_field *F, tri_parametric_curve f, size_t degree)
{
    const tri_bipoly form = {tri_scratch(F, f.nt * (degree + 1)), f.nt, degree + 1};
    for (size_t j = 0; j <= degree; j++)
        tri_functions_set(F, form, j,
                          j < f.ny && degree - j < f.nx
                              ? tri_bipoly_row(F, tri_parametric_terms(f), degree - j + f.nx * j)
                              : (tri_span){f.at, 0});
    return tri_bipoly_trim(F, form);
}

tri_span tri_parametric_denominator(const tri_parametric_pair *S)
{
    const tri_field *F = S->F;
    const tri_bipoly form[] = {top_form(F, S->curve[0], S->degree[0]),
                               top_form(F, S->curve[1], S->degree[1])};
    tri_span c = tri_bipoly_resultant(F, form[0], form[1], TRI_RESULTANT_AUTO);

    /* A form that falls short of its degree in y costs powers of the other's leading row. */
    for (size_t i = 0; i < 2; i++)
        for (size_t rows = form[i].ny; rows <= S->degree[i]; rows++)
            c = tri_span_mul(F, c, tri_bipoly_row(F, form[1 - i], form[1 - i].ny - 1));
    return c;
}
