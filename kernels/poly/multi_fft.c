/* The multidimensional transform: along X_1 row by row, then along each further variable on all
 * columns at once, and truncated in every one. Against Kronecker's substitution it spares the rows
 * that are zero; but a row takes at least four vectors, however short it is.
 *
 * Values lie packed. A transform needs more room than it leaves values, and runs over into the
 * next slab: so forward transforms go up, and inverse ones down. */

#include "poly/multivariate.h"
#include "transform/crt.h"
#include "transform/spectrum.h"

typedef struct {
    const tri_plan *plan; /* of a row */
    const tri_field *P;
    const tri_box *box;                  /* of the product */
    size_t width[TRI_MAX_VARIABLES + 2]; /* the values of a slab in i variables */
    unsigned levels;
} grid;

/* Transforms a slab in the first n variables, which has `size` coefficients. */
static void forward(const grid *G, size_t n, tri_coeff *x, const tri_coeff *a, const tri_box *a_box,
                    size_t size)
{
    const tri_transform_kernels *kernels = tri_transform_table[G->P->backend];
    if (n <= 1) {
        kernels->forward(G->P, x, &G->plan->extent, G->plan->F, a, size);
        return;
    }
    const size_t filled = a_box->length[n - 1], length = G->box->length[n - 1];
    for (size_t i = 0; i < filled; i++)
        forward(G, n - 1, tri_at(G->P, x, i * G->width[n - 1]),
                tri_at(G->plan->F, a, i * (size / filled)), a_box, size / filled);
    if (length > 1)
        kernels->forward_columns(G->P, x, G->width[n - 1], tri_ceil_pow2(length), length, filled);
}

static void inverse(const grid *G, size_t n, tri_coeff *out, size_t size, tri_coeff *x)
{
    const tri_transform_kernels *kernels = tri_transform_table[G->P->backend];
    if (n <= 1) {
        kernels->inverse(G->P, out, 0, size, x, &G->plan->extent, G->levels);
        return;
    }
    const size_t length = G->box->length[n - 1];
    kernels->inverse_columns(G->P, x, G->width[n - 1], tri_ceil_pow2(length), length);
    for (size_t i = length; i--;)
        inverse(G, n - 1, tri_at(G->P, out, i * (size / length)), size / length,
                tri_at(G->P, x, i * G->width[n - 1]));
}

void tri_box_mul_multi_fft(const tri_field *F, tri_coeff *out, const tri_coeff *a,
                           const tri_box *a_box, const tri_coeff *b, const tri_box *b_box)
{
    TRI_ASSERT(tri_box_product_apart(F, out, a, a_box, b, b_box));
    TRI_SCOPE(F->ctx);
    const tri_box box = tri_box_product(a_box, b_box);
    const size_t n = tri_max(box.variables, 1), size = tri_box_size(&box);
    const size_t a_size = tri_box_size(a_box), b_size = tri_box_size(b_box);
    size_t order = 1;
    for (size_t i = 1; i < n; i++)
        order = tri_max(order, tri_ceil_pow2(box.length[i]));
    const tri_plan plan =
        tri_plan_with_roots(F, box.variables ? box.length[0] : 1, tri_min(a_size, b_size), order);

    grid G = {&plan, plan.prime[0], &box, {1, plan.extent.length}, tri_ceil_log2(plan.extent.size)};
    size_t room = plan.extent.room;
    for (size_t i = 1; i < n; i++) {
        G.width[i + 1] = G.width[i] * box.length[i];
        G.levels += tri_ceil_log2(box.length[i]);
        room =
            tri_max(G.width[i] * tri_ceil_pow2(box.length[i]), G.width[i + 1] - G.width[i] + room);
    }

    const bool direct = tri_plan_is_direct(&plan);
    tri_coeff *x = tri_scratch(G.P, room), *y = tri_scratch(G.P, room);
    tri_coeff *residues = direct ? out : tri_scratch(G.P, plan.primes * size);
    for (unsigned i = 0; i < plan.primes; i++) {
        G.P = plan.prime[i];
        forward(&G, n, x, a, a_box, a_size);
        forward(&G, n, y, b, b_box, b_size);
        tri_transform_table[G.P->backend]->mul(G.P, x, x, y, G.width[n]);
        inverse(&G, n, tri_at(G.P, residues, i * size), size, x);
    }
    if (!direct)
        tri_crt_combine(F, out, (uint64_t *)residues, size, plan.primes, size);
}
