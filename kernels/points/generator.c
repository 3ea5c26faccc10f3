#include "points/generator.h"

#include "compose/charpoly.h"
#include "poly/mul.h"
#include "poly/squarefree.h"

/* At infinity, the sum of the b_i / (t - t_i) has the digits trace(b t^k). */
bool tri_generate(tri_generated *out, const tri_tower *T, const tri_coeff *t, const tri_coeff *x,
                  const tri_coeff *y)
{
    const tri_field *F = T->F;
    const size_t n = T->dim;
    tri_coeff *U = tri_scratch(F, n + 1), *N = tri_scratch(F, 2 * n);
    TRI_SCOPE(F->ctx);
    tri_charpoly(T, U, t);
    out->U = (tri_span){U, n + 1};
    if (!tri_is_squarefree(F, out->U))
        return false;
    tri_coeff *trace = tri_scratch(F, n), *table = tri_scratch(F, 2 * n);
    tri_trace_form(T, trace);
    for (size_t i = 0; i < 2; i++) {
        tri_project(T, table, trace, (tri_powers){{t, i ? y : x}, {n, 2}});
        tri_vec_reverse(F, table, tri_at(F, table, n), n);
        tri_mul_slice(F, tri_at(F, N, i * n), n, n, table, n, U, n + 1);
        out->N[i] = tri_span_of(F, tri_at(F, N, i * n), n);
    }
    return true;
}

tri_component tri_generated_component(tri_arena *home, const tri_field *F, tri_generated points,
                                      size_t multiplicity)
{
    const tri_component C = tri_component_make(home, multiplicity);
    TRI_SCOPE(F->ctx);
    tri_integer_poly_of_span(C.polynomial, F, points.U);
    tri_integer_poly_of_span(C.denominator, F, tri_span_derivative(F, points.U));
    for (size_t i = 0; i < 2; i++)
        tri_integer_poly_of_span(C.numerators + i, F, points.N[i]);
    return C;
}
