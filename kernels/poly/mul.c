#include "poly/mul.h"

#include "field/vec.h"
#include "poly/short.h"
#include "transform/shared.h"

TRI_DISPATCH(tri_mul_kernels, tri_mul_table);

enum { PLAIN, TFT };
TRI_CUTOFF(mul_rule, .name = "mul", .choices = "plain tft", .range = {4, 1024},
           .fallback = "plain 48 tft", .probe = "mul/auto/n:{x}", .stage = 1,
           .summary = "a product in one variable, by the harmonic mean of the lengths");

/* The schoolbook costs na nb and a transform about na + nb, so their quotient decides. */
bool tri_mul_wants_transform(const tri_field *F, size_t na, size_t nb)
{
    const size_t mean = na == nb ? na : 2 * na * nb / (na + nb);

    /* The rule of this kind is for two transform primes. A tiny p needs only the narrow one. */
    const bool one_prime = F->kind == TRI_KIND_ANY30 && F->p >> 10 == 0;
    return tri_choose(F, &mul_rule, one_prime ? mean + mean / 2 : mean, 0) == TFT;
}

/* A factor this many times longer than the other is cut into pieces. */
enum { UNBALANCED = 8, SHORTEST_PIECE = 512 };

/* Overlap-save: each piece of the output is a middle product with the one stored spectrum of b. */
static void by_pieces(const tri_field *F, tri_coeff *out, size_t from, size_t count,
                      const tri_coeff *a, size_t na, const tri_coeff *b, size_t nb)
{
    TRI_SCOPE(F->ctx);
    tri_plan plan = tri_plan_cyclic(F, tri_max(UNBALANCED / 2 * nb, SHORTEST_PIECE), nb);
    const tri_spectrum *stored = tri_spectrum_of(&F->ctx->scratch, &plan, b, nb);
    const size_t step = plan.extent.size - (nb - 1);
    for (size_t k = from, end = from + count; k < end; k += step) {
        size_t first = k - tri_min(k, nb - 1), piece = tri_min(step, end - k);
        tri_convolve_stored(&plan, tri_at(F, out, k - from), k - first, piece, tri_at(F, a, first),
                            tri_min(na, k + piece) - first, stored);
    }
}

static void by_transform(const tri_field *F, tri_coeff *out, size_t from, size_t count,
                         const tri_coeff *a, size_t na, const tri_coeff *b, size_t nb)
{
    if (na > tri_max(UNBALANCED * nb, (size_t)2 * SHORTEST_PIECE)) {
        by_pieces(F, out, from, count, a, na, b, nb);
    } else {
        tri_plan plan = tri_plan_slice(F, na + nb - 1, from, count, nb);
        tri_convolve_shared(&plan, out, from, count, a, na, b, nb);
    }
}

static void by_rule(const tri_field *F, tri_coeff *out, size_t from, size_t count,
                    const tri_coeff *a, size_t na, const tri_coeff *b, size_t nb)
{
    if (tri_mul_is_short(F, na))
        tri_mul_slice_packed(F, out, from, count, a, na, b, nb);
    else if (tri_mul_wants_transform(F, na, tri_min(nb, count)))
        by_transform(F, out, from, count, a, na, b, nb);
    else
        tri_mul_table[F->backend]->plain(F, out, from, count, a, na, b, nb);
}

/* Drops the coefficients of the factors that do not reach the slice, and calls the method with
 * na >= nb >= 1 and a slice within the product. */
static inline void trimmed(tri_slicer *method, const tri_field *F, tri_coeff *out, size_t from,
                           size_t count, const tri_coeff *a, size_t na, const tri_coeff *b,
                           size_t nb)
{
    TRI_ASSERT(tri_apart(F, out, count, a, na) && tri_apart(F, out, count, b, nb));
    const size_t length = tri_product_length(na, nb);
    const size_t within = tri_min(count, length - tri_min(from, length));
    if (within < count)
        tri_vec_zero(F, tri_at(F, out, within), count - within);
    if (!within)
        return;

    na = tri_min(na, from + within);
    nb = tri_min(nb, from + within);
    TRI_ASSERT(tri_reduced(F, a, na) && tri_reduced(F, b, nb));
    const size_t skip_a = from - tri_min(from, nb - 1), skip_b = from - tri_min(from, na - 1);
    a = tri_at(F, a, skip_a), na -= skip_a;
    b = tri_at(F, b, skip_b), nb -= skip_b;
    from -= skip_a + skip_b;
    if (na >= nb)
        method(F, out, from, within, a, na, b, nb);
    else
        method(F, out, from, within, b, nb, a, na);
}

void tri_mul_slice(const tri_field *F, tri_coeff *out, size_t from, size_t count,
                   const tri_coeff *a, size_t na, const tri_coeff *b, size_t nb)
{
    trimmed(by_rule, F, out, from, count, a, na, b, nb);
}

void tri_mul_slice_plain(const tri_field *F, tri_coeff *out, size_t from, size_t count,
                         const tri_coeff *a, size_t na, const tri_coeff *b, size_t nb)
{
    trimmed(tri_mul_table[F->backend]->plain, F, out, from, count, a, na, b, nb);
}

void tri_mul_slice_transform(const tri_field *F, tri_coeff *out, size_t from, size_t count,
                             const tri_coeff *a, size_t na, const tri_coeff *b, size_t nb)
{
    trimmed(by_transform, F, out, from, count, a, na, b, nb);
}

void tri_mul_auto(const tri_field *F, tri_coeff *out, const tri_coeff *a, size_t na,
                  const tri_coeff *b, size_t nb)
{
    tri_mul_slice(F, out, 0, tri_product_length(na, nb), a, na, b, nb);
}

void tri_mul_plain(const tri_field *F, tri_coeff *out, const tri_coeff *a, size_t na,
                   const tri_coeff *b, size_t nb)
{
    tri_mul_slice_plain(F, out, 0, tri_product_length(na, nb), a, na, b, nb);
}

void tri_mul_fft(const tri_field *F, tri_coeff *out, const tri_coeff *a, size_t na,
                 const tri_coeff *b, size_t nb)
{
    const size_t length = tri_product_length(na, nb);
    TRI_ASSERT(tri_apart(F, out, length, a, na) && tri_apart(F, out, length, b, nb));
    tri_plan plan = tri_plan_cyclic(F, length, tri_min(na, nb));
    tri_convolve_shared(&plan, out, 0, length, a, na, b, nb);
}

void tri_mul_tft(const tri_field *F, tri_coeff *out, const tri_coeff *a, size_t na,
                 const tri_coeff *b, size_t nb)
{
    const size_t length = tri_product_length(na, nb);
    TRI_ASSERT(tri_apart(F, out, length, a, na) && tri_apart(F, out, length, b, nb));
    tri_plan plan = tri_plan_truncated(F, length, tri_min(na, nb));
    tri_convolve_shared(&plan, out, 0, length, a, na, b, nb);
}
