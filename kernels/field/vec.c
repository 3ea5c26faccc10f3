#include "field/vec.h"

bool tri_reduced(const tri_field *F, const tri_coeff *a, size_t n)
{
    for (size_t i = 0; i < n; i++)
        if (tri_get(F, a, i) >= F->p)
            return false;
    return true;
}

void tri_vec_from_words(const tri_field *F, tri_coeff *out, const uint64_t *words, size_t n)
{
    for (size_t i = 0; i < n; i++)
        tri_set(F, out, i, words[i] < F->p ? words[i] : tri_reduce(F, words[i]));
}

void tri_vec_to_words(const tri_field *F, uint64_t *words, const tri_coeff *a, size_t n)
{
    enum { BLOCK = 8 }; /* a fixed length, of which compilers make vector code */
    if (F->word_log == 3 && n) {
        memmove(words, a, n * sizeof *words);
        return;
    }
    const uint32_t *narrow = (const uint32_t *)a;
    for (; n >= BLOCK; n -= BLOCK, words += BLOCK, narrow += BLOCK)
        for (size_t i = 0; i < BLOCK; i++)
            words[i] = narrow[i];
    for (size_t i = 0; i < n; i++)
        words[i] = narrow[i];
}

void tri_vec_random(const tri_field *F, tri_coeff *out, size_t n, tri_random *random)
{
    for (size_t i = 0; i < n; i++)
        tri_set(F, out, i, tri_random_below(random, F->p));
}

/* Montgomery's trick, on rows of `width` entries: running products go up, one row is inverted, and
 * its inverse comes down. That row is treated in the same way, entry by entry. */
static void invert_rows(const tri_field *F, tri_coeff *out, const tri_coeff *a, size_t n,
                        size_t width)
{
    TRI_SCOPE(F->ctx);
    tri_coeff *inverse = tri_scratch(F, width);
    const size_t last = (n - 1) / width * width;
    tri_vec_copy(F, out, a, width);
    for (size_t i = width; i < n; i += width)
        tri_vec_mul(F, tri_at(F, out, i), tri_at(F, out, i - width), tri_at(F, a, i),
                    tri_min(width, n - i));

    /* The last `width` running products are the columns' totals, in rotated order. */
    tri_vec_inv(F, inverse, tri_at(F, out, last), n - last);
    tri_vec_inv(F, tri_at(F, inverse, n - last), tri_at(F, out, n - width), width - (n - last));
    for (size_t i = last; i; i -= width) {
        const size_t count = tri_min(width, n - i);
        tri_vec_mul(F, tri_at(F, out, i), inverse, tri_at(F, out, i - width), count);
        tri_vec_mul(F, inverse, inverse, tri_at(F, a, i), count);
    }
    tri_vec_copy(F, out, inverse, width);
}

void tri_vec_inv(const tri_field *F, tri_coeff *out, const tri_coeff *a, size_t n)
{
    TRI_ASSERT(tri_apart(F, out, n, a, n));
    enum { WIDTH = 32 };
    if (n >= 4 * WIDTH) {
        invert_rows(F, out, a, n, WIDTH);
        return;
    }
    uint64_t product = 1;
    for (size_t i = 0; i < n; i++) {
        tri_set(F, out, i, product);
        product = tri_mul(F, product, tri_get(F, a, i));
    }
    uint64_t inverse = tri_inv(F, product);
    for (size_t i = n; i--;) {
        tri_set(F, out, i, tri_mul(F, inverse, tri_get(F, out, i)));
        inverse = tri_mul(F, inverse, tri_get(F, a, i));
    }
}
