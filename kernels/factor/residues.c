#include "factor/residues.h"

#include "tower/stored.h"

void tri_residue(const tri_tower *T, tri_coeff *out, tri_span a)
{
    const tri_field *F = T->F;
    if (a.length <= T->dim) {
        tri_vec_resize(F, out, T->dim, a.at, a.length);
        return;
    }
    TRI_SCOPE(F->ctx);
    const size_t length = tri_max(a.length, T->unreduced);
    tri_coeff *copy = tri_scratch(F, length);
    tri_vec_resize(F, copy, length, a.at, a.length);
    if (length == T->unreduced)
        tri_tower_rem(T, out, copy, 1);
    else
        tri_divrem(F, NULL, out, copy, length, T->tail, T->dim + 1);
}

tri_coeff *tri_residue_of(const tri_tower *T, tri_span a)
{
    tri_coeff *element = tri_scratch(T->F, T->dim);
    tri_residue(T, element, a);
    return element;
}

tri_coeff *tri_residue_of_x(const tri_tower *T)
{
    return tri_residue_of(T, tri_span_monomial(T->F, 1, 1));
}

static bool bit_of(const uint64_t *e, size_t i)
{
    return e[i / 64] >> i % 64 & 1;
}

/* (x + c)^e, for an e of `bits` >= 1 bits. A product by x + c takes linear time, and the first
 * powers are too short to need a reduction. */
static void power_of_linear(const tri_tower *T, tri_coeff *out, uint64_t c, const uint64_t *e,
                            size_t bits)
{
    const tri_field *F = T->F;
    tri_coeff *square = tri_scratch(F, T->dim), *linear = tri_scratch(F, 2);
    tri_set(F, linear, 0, c);
    tri_set(F, linear, 1, 1);
    size_t i = bits - 1, start = 1;
    while (i && 2 * start + 1 < T->dim)
        start = 2 * start + bit_of(e, --i);
    tri_residue(T, out,
                c ? tri_span_pow(F, (tri_span){linear, 2}, start) : tri_span_monomial(F, 1, start));
    while (i--) {
        if (!bit_of(e, i)) {
            tri_tower_mulmod(T, out, out, out);
            continue;
        }
        tri_tower_mulmod(T, square, out, out);
        tri_times_x_modulo(F, out, square, T->tail, T->dim);
        if (c)
            tri_vec_addmul(F, out, square, c, T->dim);
    }
}

/* Sliding windows on the stored odd powers a, a^3, ..., a^(2^width - 1). Each of those costs about
 * two products to make and to store, and each window one. */
static void power_by_windows(const tri_tower *T, tri_coeff *out, const tri_coeff *a,
                             const uint64_t *e, size_t bits)
{
    enum { WIDEST = 5 };
    const tri_field *F = T->F;
    size_t ones = 0, width = 1;
    for (size_t i = 0; i < bits; i++)
        ones += bit_of(e, i);
    while (width < WIDEST && ones >= (width + 2) << (width + 1))
        width++;

    const tri_stored_element *odd[1 << (WIDEST - 1)] = {NULL};
    tri_vec_copy(F, out, a, T->dim);
    if (ones > 1)
        odd[0] = (ones > 3 ? tri_store_element : tri_store_element_plain)(&F->ctx->scratch, T, out);
    if (width > 1) {
        tri_coeff *square = tri_scratch(F, T->dim), *power = tri_scratch(F, T->dim);
        tri_tower_mulmod(T, square, out, out);
        for (size_t k = 1; k < (size_t)1 << (width - 1); k++) {
            tri_mulmod_stored(odd[k - 1], power, square);
            odd[k] = tri_store_element(&F->ctx->scratch, T, power);
        }
    }

    /* The top bit is done. A window ends in a 1, or else is a single 0. */
    for (size_t i = bits - 1; i;) {
        size_t length = bit_of(e, i - 1) ? tri_min(width, i) : 1, window = 0;
        while (length > 1 && !bit_of(e, i - length))
            length--;
        while (length--) {
            window = 2 * window + bit_of(e, --i);
            tri_tower_mulmod(T, out, out, out);
        }
        if (window)
            tri_mulmod_stored(odd[window / 2], out, out);
    }
}

void tri_residue_long_power(const tri_tower *T, tri_coeff *out, const tri_coeff *a,
                            const uint64_t *e, size_t words)
{
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    while (words && !e[words - 1])
        words--;
    if (!words) {
        tri_residue(T, out, tri_span_monomial(F, 1, 0));
        return;
    }
    const size_t bits = 64 * (words - 1) + tri_bit_length(e[words - 1]);
    if (tri_vec_length(F, a, T->dim) == 2 && tri_get(F, a, 1) == 1)
        power_of_linear(T, out, tri_get(F, a, 0), e, bits);
    else
        power_by_windows(T, out, a, e, bits);
}
