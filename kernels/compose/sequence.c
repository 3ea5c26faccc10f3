#include "compose/sequence.h"

#include "poly/divide.h"
#include "poly/mul.h"

/* In scratch. */
static const tri_coeff *reversed(const tri_field *F, const tri_coeff *a, size_t n)
{
    tri_coeff *out = tri_scratch(F, n);
    tri_vec_reverse(F, out, a, n);
    return out;
}

void tri_sequence_numerator(const tri_field *F, tri_coeff *N, tri_span M, const tri_coeff *terms)
{
    TRI_ASSERT(M.length >= 2 && tri_span_lead(F, M) == 1);
    TRI_ASSERT(tri_apart(F, N, M.length - 1, terms, M.length - 1));
    TRI_SCOPE(F->ctx);
    const size_t degree = M.length - 1;
    tri_mul_slice(F, N, degree, degree, M.at, M.length, reversed(F, terms, degree), degree);
}

void tri_sequence_terms(const tri_field *F, tri_coeff *terms, size_t count, tri_span M,
                        const tri_coeff *N)
{
    TRI_ASSERT(M.length >= 2 && tri_span_lead(F, M) == 1);
    TRI_ASSERT(count >= 1 && tri_apart(F, terms, count, N, M.length - 1));
    TRI_SCOPE(F->ctx);
    const size_t degree = M.length - 1;
    tri_coeff *inverse = tri_scratch(F, count);
    tri_inv_series(F, inverse, count, reversed(F, M.at, M.length), M.length);
    tri_mul_slice(F, terms, 0, count, inverse, count, reversed(F, N, degree), degree);
}
