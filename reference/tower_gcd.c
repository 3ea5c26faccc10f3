#include "reference/tower_gcd.h"

#include <stdlib.h>
#include <string.h>

#include "reference/algebra.h"
#include "reference/poly.h"

/* The multiples of a unit by the monomials form a basis, and the inverse expresses 1 in it. */
bool ref_tower_inv(ref_tower T, uint64_t *out, const uint64_t *a)
{
    const size_t n = ref_tower_dim(T);
    uint64_t *multiples = ref_tower_matrix(T, a), *one = ref_zeros(n);
    one[0] = 1;
    ref_basis B = ref_basis_new((ref_algebra){.p = T.p, .dim = n});
    bool unit = true;
    for (size_t i = 0; unit && i < n; i++)
        unit = ref_basis_add(&B, multiples + i * n, NULL);
    if (unit)
        ref_basis_add(&B, one, out);
    ref_basis_free(B);
    free(multiples);
    free(one);
    return unit;
}

static size_t length_of(const uint64_t *a, size_t n, size_t dim)
{
    return (ref_poly_length(a, n * dim) + dim - 1) / dim;
}

/* out = b / lead(b), for b of this exact length. */
static bool make_monic(ref_tower T, uint64_t *out, const uint64_t *b, size_t length)
{
    const size_t dim = ref_tower_dim(T);
    uint64_t *inverse = ref_zeros(dim);
    const bool unit = ref_tower_inv(T, inverse, b + (length - 1) * dim);
    ref_tower_mul_slice(T, out, 0, length, b, length, inverse, 1);
    free(inverse);
    return unit;
}

bool ref_tower_gcd(ref_tower T, uint64_t *out, const uint64_t *a, const uint64_t *b, size_t n)
{
    const size_t dim = ref_tower_dim(T), na = length_of(a, n, dim), nb = length_of(b, n, dim);
    if (na < nb)
        return ref_tower_gcd(T, out, b, a, n);
    memset(out, 0, n * dim * sizeof *out);
    if (nb == 0)
        return na == 0 || make_monic(T, out, a, na);

    uint64_t *monic = ref_zeros(n * dim), *rest = ref_zeros(n * dim);
    memcpy(rest, a, n * dim * sizeof *a);
    bool done = make_monic(T, monic, b, nb);
    for (size_t k = na; done && k >= nb; k--) {
        uint64_t *lead = rest + (k - 1) * dim;
        for (size_t i = 0; i + 1 < nb; i++)
            ref_tower_submul(T, rest + (k - nb + i) * dim, lead, monic + i * dim);
        memset(lead, 0, dim * sizeof *lead);
    }
    done = done && ref_tower_gcd(T, out, monic, rest, n);
    free(monic);
    free(rest);
    return done;
}
