/* From coefficients to values and back.
 *
 * The top of the tree is special. With size = 2h, the points are the roots of x^h - 1 and a few
 * of x^h + 1, which all lie below one node x^m - r, with m = room - h. So the polynomial is reduced
 * modulo those two as it is read, and the levels between them take neither time nor memory. */

#include "transform/kernels.h"
#include "transform/tft.h"

#ifdef BLOCK_PRODUCTS
#include "transform/blocks.h"
#endif

/* How the words that are read differ from those of the transform. */
typedef enum { SAME, NARROWER, ABOVE_50_BITS } source_form;

typedef struct {
    const void *words;
    size_t length;
    fixed high_weight; /* 2^32 */
} source;

/* The tight coefficients from i on. Unless `whole`, they may pass the end. */
TRI_INLINE vec read(const source *a, source_form form, size_t i, bool whole, const modulus *m)
{
#if WORD_BITS == 64
    if (form == NARROWER) {
        const uint32_t *words = a->words;
        if (whole)
            return v_lift(v_load_narrow(words + i));
        uint32_t rest[LANES] = {0};
        for (size_t lane = 0; lane < LANES && i + lane < a->length; lane++)
            rest[lane] = words[i + lane];
        return v_lift(v_load_narrow(rest));
    }
#endif
    vec x = whole ? v_load((const word *)a->words + i) : v_load_within(a->words, i, a->length);
#if WORD_BITS == 64
    if (form == ABOVE_50_BITS) {
        vec high = v_mul_fixed(v_lift(v_high_half(x)), a->high_weight, m);
        return v_ease(v_add(high, v_lift(v_low_half(x)), m), m);
    }
#endif
    (void)form, (void)m;
    return v_lift(x);
}

/* x = the at most `size` coefficients from `start` on, padded with zeros; also in `twin`. */
TRI_INLINE void read_block(word *x, word *twin, size_t size, const source *a, source_form form,
                           size_t start, const modulus *m)
{
    size_t i = 0;
    for (; start + i + LANES <= a->length; i += LANES) {
        vec coefficients = read(a, form, start + i, true, m);
        v_store(x + i, coefficients);
        if (twin)
            v_store(twin + i, coefficients);
    }
    for (vec rest = read(a, form, start + i, false, m); i < size; i += LANES) {
        v_store(x + i, rest);
        if (twin)
            v_store(twin + i, rest);
        rest = v_broadcast(0);
    }
}

/* x = a mod (x^size - r), by Horner's rule on blocks. */
TRI_INLINE void read_modulo(word *x, size_t size, fixed r, const source *a, source_form form,
                            const modulus *m)
{
    size_t start = a->length ? (a->length - 1) & -size : 0;
    read_block(x, NULL, size, a, form, start, m);
    while (start) {
        start -= size;
        for (size_t i = 0; i < size; i += LANES)
            v_store(x + i,
                    v_add(v_mul_fixed(v_load(x + i), r, m), read(a, form, start + i, true, m), m));
    }
}

/* The r of the node x^m - r that is leftmost below x^h + 1. */
TRI_INLINE fixed right_constant(const tree *t, size_t h, size_t m)
{
    return m == h ? v_fixed(t->F->roots->minus_one) : root(t, h / m / 2);
}

TRI_INLINE void read_top(const tree *t, word *x, const tri_transform_extent *extent,
                         const source *a, source_form form)
{
    const modulus m = modulus_of(t->F);
    const size_t h = extent->size / 2, right = extent->room - h;
    if (right == h && a->length <= h) {
        read_block(x, x + h, h, a, form, 0, &m);
    } else {
        read_modulo(x, h, v_fixed(t->F->one), a, form, &m);
        read_modulo(x + h, right, right_constant(t, h, right), a, form, &m);
    }
}

static void forward_to_leaves(const tri_field *P, word *x, const tri_transform_extent *extent,
                              const tri_field *F, const tri_coeff *a, size_t na, size_t leaf)
{
    const tree t = tree_of(P, &P->roots->forward, leaf);
    const size_t h = extent->size / 2, right = extent->room - h;
    source input = {a, na, v_fixed(P->one)};
    if (WORD_BITS == 32 || F == P || (F->word_log == 3 && F->p >> 50 == 0)) {
        read_top(&t, x, extent, &input, SAME);
    } else if (F->word_log == 2) {
        read_top(&t, x, extent, &input, NARROWER);
    } else {
        input.high_weight = v_fixed(fix(P, (uint64_t)1 << 32));
        read_top(&t, x, extent, &input, ABOVE_50_BITS);
    }
    fft(&t, x, h, 0);
    tft(&t, x + h, right, h >> __builtin_ctzll(right), extent->length - h);
}

static void forward(const tri_field *P, void *values, const tri_transform_extent *extent,
                    const tri_field *F, const tri_coeff *a, size_t na)
{
    forward_to_leaves(P, values, extent, F, a, na, 1);
}

/* y[from..to) <- y r^(h/m) + (x mod (x^m - r)), for x of length h and m = block. */
static void horner(const tree *t, word *y, size_t from, size_t to, const word *x, size_t h,
                   size_t block)
{
    const modulus m = modulus_of(t->F);
    const fixed r = right_constant(t, h, block);
    for (size_t start = h; start;) {
        start -= block;
        for (size_t i = from; i < to; i += LANES)
            v_store(y + i, v_add(v_mul_fixed(v_load(y + i), r, &m), v_load(x + start + i), &m));
    }
}

static void scale_words(const tri_field *P, word *x, size_t n, uint64_t factor)
{
    const modulus m = modulus_of(P);
    const fixed c = v_fixed(fix(P, factor));
    for (size_t i = 0; i < n; i += LANES)
        v_store(x + i, v_mul_fixed(v_load(x + i), c, &m));
}

/* The inverse when m < h. Write f = L + (x^h - 1) hi, where hi has n = length - h <= m terms.
 * Modulo x^m - r, x^h is -1 and f is R = L - 2 hi. So L gives the coefficients of R from n on,
 * which the truncated inverse needs; and then R gives hi. Leaves 2h f, loose. */
static void inverse_short_right(const tree *forward, const tree *inverse, word *x,
                                const tri_transform_extent *extent)
{
    const tri_field *P = forward->F;
    const size_t h = extent->size / 2, right = extent->room - h, n = extent->length - h;
    const unsigned skipped = (unsigned)(__builtin_ctzll(h) - __builtin_ctzll(right));
    word *y = x + h;
    inverse_fft(inverse, x, h, 0);

    if (n < right) {
        memset(y + n, 0, (right - n) * sizeof(word));
        horner(forward, y, n, right, x, h, right);
        scale_words(P, y + n, right - n, P->p - ((P->p - 1) >> skipped));
    }
    inverse_tft(forward, inverse, y, right, (size_t)1 << skipped, n);
    scale_words(P, y, n, (uint64_t)1 << skipped);
    horner(forward, y, 0, n, x, h, right);

    const modulus m = modulus_of(P);
    for (size_t i = 0; i < h; i += LANES) {
        vec twice = v_add(v_load(x + i), v_load(x + i), &m);
        v_store(x + i, i < n ? v_sub(v_ease(twice, &m), v_tighten(v_load(y + i), &m), &m) : twice);
    }
}

static void inverse_from_leaves(const tri_field *P, tri_coeff *out, size_t from, size_t count,
                                word *x, const tri_transform_extent *extent, unsigned levels,
                                size_t leaf)
{
    const tree down = tree_of(P, &P->roots->forward, leaf),
               up = tree_of(P, &P->roots->inverse, leaf);
    if (extent->room < extent->size)
        inverse_short_right(&down, &up, x, extent);
    else
        inverse_tft_of_short(&down, &up, x, extent->size, 0, extent->length);

    const modulus m = modulus_of(P);
    const fixed scale = v_fixed(P->roots->scale[levels - (unsigned)__builtin_ctzll(leaf)]);
    for (size_t i = 0; i < count; i += LANES) {
        vec scaled = v_mul_fixed(v_load_within(x + from, i, count), scale, &m);
        v_store_within((word *)out, i, count, v_finish(scaled, &m));
    }
}

static void inverse(const tri_field *P, tri_coeff *out, size_t from, size_t count, void *values,
                    const tri_transform_extent *extent, unsigned levels)
{
    inverse_from_leaves(P, out, from, count, values, extent, levels, 1);
}

static void mul(const tri_field *P, void *out, const void *a, const void *b, size_t n)
{
    const modulus m = modulus_of(P);
    for (size_t i = 0; i < n; i += LANES)
        v_store((word *)out + i,
                v_mul(v_load((const word *)a + i), v_load((const word *)b + i), &m));
}

static void addmul(const tri_field *P, void *out, const void *a, const void *b, size_t n)
{
    const modulus m = modulus_of(P);
    for (size_t i = 0; i < n; i += LANES) {
        vec product = v_mul(v_load((const word *)a + i), v_load((const word *)b + i), &m);
        v_store((word *)out + i, v_tighten(v_add(v_load((word *)out + i), product, &m), &m));
    }
}

#ifdef BLOCK_PRODUCTS
static void by_blocks(const tri_field *P, tri_coeff *out, size_t from, size_t count,
                      const tri_transform_extent *extent, const tri_coeff *a, size_t na,
                      const tri_coeff *b, size_t nb)
{
    TRI_SCOPE(P->ctx);
    word *x = (word *)tri_scratch(P, extent->room), *y = (word *)tri_scratch(P, extent->room);
    forward_to_leaves(P, y, extent, P, b, nb, LANES);
    forward_to_leaves(P, x, extent, P, a, na, LANES);
    multiply_blocks(P, x, y, extent->length);
    inverse_from_leaves(P, out, from, count, x, extent, tri_ceil_log2(extent->size), LANES);
}
#else
#define by_blocks NULL
#endif

static void forward_columns(const tri_field *P, void *rows, size_t width, size_t size,
                            size_t length, size_t filled)
{
    const tree t = tree_of(P, &P->roots->forward, width);
    tft_of_short(&t, rows, size * width, 0, length * width, filled * width);
}

static void inverse_columns(const tri_field *P, void *rows, size_t width, size_t size,
                            size_t length)
{
    const tree down = tree_of(P, &P->roots->forward, width);
    const tree up = tree_of(P, &P->roots->inverse, width);
    inverse_tft_of_short(&down, &up, rows, size * width, 0, length * width);
}

static void evaluate(const tri_field *P, tri_coeff *values, size_t size, size_t node,
                     const tri_coeff *a, size_t na)
{
    const tree t = tree_of(P, &P->roots->forward, 1);
    const modulus m = modulus_of(P);
    word *x = (word *)values;
    read_block(x, NULL, size, &(source){.words = a, .length = na}, SAME, 0, &m);
    fft(&t, x, size, node);
    for (size_t i = 0; i < size; i += LANES)
        v_store(x + i, v_finish(v_tighten(v_load(x + i), &m), &m));
}

/* The inverse expects products, so the values are multiplied by one. */
static void interpolate(const tri_field *P, tri_coeff *values, const tri_transform_extent *extent)
{
    const modulus m = modulus_of(P);
    word *x = (word *)values;
    for (size_t i = 0; i < extent->length; i += LANES)
        v_store(x + i, v_mul(v_lift(v_broadcast(1)), v_lift(v_load(x + i)), &m));
    inverse(P, values, 0, extent->length, x, extent, tri_ceil_log2(extent->size));
}

const tri_transform_kernels TRI_EXPORT(tri_transform_table) = {
    forward,         inverse,         mul,      addmul,     by_blocks,
    forward_columns, inverse_columns, evaluate, interpolate};
