#include "reference/split.h"

#include <stdlib.h>
#include <string.h>

/* The bilinear form l(a b) has the matrix H_1 x ... x H_n, where H_i is Hankel's of l_i(X_i^e). */
uint64_t ref_split_form_at_product(ref_tower T, const uint64_t *forms, const uint64_t *a,
                                   const uint64_t *b)
{
    size_t dim = ref_tower_dim(T), step = 1;
    uint64_t *image = memcpy(ref_zeros(dim), b, dim * sizeof *b);
    for (size_t i = 0; i < T.variables; i++) {
        size_t d = T.degrees[i];
        uint64_t *values = memcpy(ref_zeros(2 * d), forms, d * sizeof *forms);
        for (size_t e = d; e < 2 * d; e++)
            for (size_t k = 0; k < d; k++)
                values[e] =
                    ref_sub(T.p, values[e], ref_mul(T.p, T.tails[i][k * step], values[e - d + k]));

        uint64_t *next = ref_zeros(dim);
        for (size_t index = 0; index < dim; index++) {
            /* NOLINTNEXTLINE(clang-analyzer-core.DivideZero): all degrees are at least 1 */
            size_t e = index / step % d;
            for (size_t k = 0; k < d; k++)
                next[index] =
                    ref_addmul(T.p, next[index], values[e + k], image[index - e * step + k * step]);
        }
        free(values);
        free(image);
        image = next;
        forms += d;
        step *= d;
    }
    const uint64_t sum = ref_dot(T.p, a, image, dim);
    free(image);
    return sum;
}

uint64_t ref_split_form_at(ref_tower T, const uint64_t *forms, const uint64_t *a)
{
    if (T.variables == 0)
        return a[0];
    ref_tower below = ref_tower_below(T);
    const uint64_t *last = forms;
    for (size_t i = 0; i < below.variables; i++)
        last += T.degrees[i];
    uint64_t sum = 0;
    for (size_t e = 0; e < T.degrees[below.variables]; e++)
        sum = ref_addmul(T.p, sum, last[e],
                         ref_split_form_at(below, forms, a + e * ref_tower_dim(below)));
    return sum;
}
