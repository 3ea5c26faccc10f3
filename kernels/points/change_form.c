#include "points/change_form.h"

#include "compose/charpoly.h"
#include "tower/quotient_ring.h"
#include "tower/transposed.h"

tri_modular_component tri_change_form(const tri_field *F, tri_span A, tri_span t, tri_span y)
{
    const size_t n = A.length - 1;
    tri_coeff *U = tri_scratch(F, n + 1), *N = tri_scratch(F, n);
    TRI_SCOPE(F->ctx);
    const tri_tower *T = tri_quotient_ring(F, A);
    tri_coeff *forms = tri_scratch(F, 2 * n), *sums = tri_scratch(F, 2 * (n + 1));
    tri_trace_form(T, forms);
    tri_tower_mulmod_transposed(T, tri_at(F, forms, n), tri_quotient_element(F, y, A), forms);
    const tri_powers powers = tri_powers_of(tri_quotient_element(F, t, A), n + 1);
    tri_steps_project(tri_steps_make(&F->ctx->scratch, T, powers, 2), sums, forms, 2);
    tri_from_power_sums(F, U, sums, n);

    /* N is the polynomial part of U times the series. */
    tri_vec_reverse(F, forms, tri_at(F, sums, n + 1), n);
    const tri_span product = tri_span_mul(F, (tri_span){U, n + 1}, tri_span_of(F, forms, n));
    const size_t low = tri_min(n, product.length);
    tri_vec_resize(F, N, n, tri_at(F, product.at, low), product.length - low);
    return (tri_modular_component){.U = {U, n + 1}, .N = tri_span_of(F, N, n)};
}
