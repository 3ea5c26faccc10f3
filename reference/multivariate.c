/* Each function sees a polynomial as one in its last variable, and recurs on the coefficients. */

#include "reference/multivariate.h"

#include <string.h>

size_t ref_box_size(size_t variables, const size_t *lengths)
{
    size_t size = 1;
    for (size_t i = 0; i < variables; i++)
        size *= lengths[i];
    return size;
}

size_t ref_box_product_size(size_t variables, const size_t *a_lengths, const size_t *b_lengths)
{
    size_t size = 1;
    for (size_t i = 0; i < variables; i++)
        size *= a_lengths[i] + b_lengths[i] - 1;
    return size;
}

void ref_box_embed(size_t variables, uint64_t *out, const size_t *out_lengths, const uint64_t *a,
                   const size_t *lengths)
{
    if (variables == 0) {
        out[0] = a[0];
        return;
    }
    size_t last = variables - 1;
    for (size_t i = 0; i < lengths[last]; i++)
        ref_box_embed(last, out + i * ref_box_size(last, out_lengths), out_lengths,
                      a + i * ref_box_size(last, lengths), lengths);
}

uint64_t ref_box_evaluate(uint64_t p, size_t variables, const uint64_t *a, const size_t *lengths,
                          const uint64_t *point)
{
    if (variables == 0)
        return a[0];
    size_t last = variables - 1, step = ref_box_size(last, lengths);
    uint64_t value = 0;
    for (size_t i = lengths[last]; i-- > 0;) {
        uint64_t coefficient = ref_box_evaluate(p, last, a + i * step, lengths, point);
        value = ref_addmul(p, coefficient, value, point[last]);
    }
    return value;
}

void ref_box_addmul(uint64_t p, size_t variables, uint64_t *out, const uint64_t *a,
                    const size_t *a_lengths, const uint64_t *b, const size_t *b_lengths)
{
    if (variables == 0) {
        out[0] = ref_addmul(p, out[0], a[0], b[0]);
        return;
    }
    size_t last = variables - 1, out_step = ref_box_product_size(last, a_lengths, b_lengths);
    size_t a_step = ref_box_size(last, a_lengths), b_step = ref_box_size(last, b_lengths);
    for (size_t i = 0; i < a_lengths[last]; i++)
        for (size_t j = 0; j < b_lengths[last]; j++)
            ref_box_addmul(p, last, out + (i + j) * out_step, a + i * a_step, a_lengths,
                           b + j * b_step, b_lengths);
}

void ref_box_mul(uint64_t p, size_t variables, uint64_t *out, const uint64_t *a,
                 const size_t *a_lengths, const uint64_t *b, const size_t *b_lengths)
{
    memset(out, 0, ref_box_product_size(variables, a_lengths, b_lengths) * sizeof *out);
    ref_box_addmul(p, variables, out, a, a_lengths, b, b_lengths);
}
