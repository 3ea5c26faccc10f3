#include "transform/roots.h"

#include "field/vec.h"

/* A non-residue to the odd part of p - 1. */
static uint64_t find_generator(const tri_field *F)
{
    uint64_t candidate = 2;
    while (tri_pow(F, candidate, (F->p - 1) / 2) == 1)
        candidate++;
    return tri_pow(F, candidate, (F->p - 1) / tri_largest_transform(F));
}

static tri_roots *new_roots(const tri_field *F)
{
    tri_roots *roots = TRI_NEW(F->tables, tri_roots, 1);
    *roots = (tri_roots){.generator = find_generator(F), .minus_one = tri_fix(F, F->p - 1)};
    uint64_t scale = tri_reduce(F, (tri_u128)1 << F->montgomery_bits);
    for (size_t k = 0; k < sizeof roots->scale / sizeof *roots->scale; k++) {
        roots->scale[k] = tri_fix(F, scale);
        scale = (scale + (scale & 1 ? F->p : 0)) / 2;
    }
    return roots;
}

/* For n a power of two and k < n, w[n + k] = w[k] w[n], and w[n] has order 4n. */
static tri_root_table new_table(const tri_field *F, uint64_t generator, size_t count)
{
    tri_coeff *values = tri_coeffs(F->tables, F, count + F->lanes);
    tri_coeff *quotients = tri_coeffs(F->tables, F, count + F->lanes);
    tri_set(F, values, 0, 1);
    for (size_t n = 1; n < count; n *= 2) {
        uint64_t root = tri_pow(F, generator, tri_largest_transform(F) / (4 * n));
        tri_vec_scale(F, tri_at(F, values, n), values, root, n);
    }
    tri_vec_zero(F, tri_at(F, values, count), F->lanes);
    for (size_t k = 0; k < count + F->lanes; k++) {
        tri_fixed w = tri_fix(F, tri_get(F, values, k));
        tri_set(F, values, k, w.value);
        tri_set(F, quotients, k, w.quotient);
    }
    return (tri_root_table){values, quotients};
}

void tri_roots_grow(const tri_field *F, size_t size)
{
    TRI_ASSERT(size == tri_ceil_pow2(size) && size <= tri_largest_transform(F));
    if (!F->roots)
        ((tri_field *)F)->roots = new_roots(F);
    tri_roots *roots = F->roots;
    roots->forward = new_table(F, roots->generator, size / 2);
    roots->inverse = new_table(F, tri_inv(F, roots->generator), size / 2);
    roots->size = size;
}
