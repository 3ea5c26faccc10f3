/* The bare loops of field/ceiling.h. */

#include "field/ceiling.h"

#include "field/lanes.h"

enum {
    BLOCK = TRI_CEILING_BLOCK,
    QUARTER = BLOCK / 4,
    WIDTH = TRI_CEILING_WIDTH,
    ROWS = TRI_CEILING_ROWS,
    INNER = TRI_CEILING_INNER,
};

/* Columns that go side by side, so that their chains of products overlap. */
enum { WAYS = LANES > 1 ? 3 : 2 };

_Static_assert(WIDTH % LANES == 0 && ROWS % TILE == 0, "the shapes must suit the back end");

/* `a` has been tightened or eased. */
TRI_INLINE void butterfly(vec a, vec *low, vec *high, fixed w, const modulus *m)
{
    const vec product = v_mul_fixed(*high, w, m);
    *low = v_add(a, product, m);
    *high = v_sub(a, product, m);
}

/* `depth` passes on WAYS vectors of each quarter, between one load and one store. */
TRI_INLINE void columns(word *x, size_t depth, fixed w, const modulus *m)
{
    vec v[WAYS][4];
    TRI_UNROLL
    for (size_t k = 0; k < (size_t)4 * WAYS; k++)
        v[k / 4][k % 4] = v_load(x + k % 4 * QUARTER + k / 4 * LANES);
    while (depth--) {
        TRI_UNROLL
        for (size_t i = 0; i < WAYS; i++) {
            butterfly(v_ease(v[i][1], m), &v[i][1], &v[i][3], w, m);
            butterfly(v_tighten(v[i][0], m), &v[i][0], &v[i][2], w, m);
        }
        TRI_UNROLL
        for (size_t i = 0; i < WAYS; i++) {
            butterfly(v_ease(v[i][0], m), &v[i][0], &v[i][1], w, m);
            butterfly(v_ease(v[i][2], m), &v[i][2], &v[i][3], w, m);
        }
    }
    TRI_UNROLL
    for (size_t k = 0; k < (size_t)4 * WAYS; k++)
        v_store(x + k % 4 * QUARTER + k / 4 * LANES, v[k / 4][k % 4]);
}

TRI_INLINE void finish_block(tri_coeff *out, const word *x, const modulus *m)
{
    for (size_t i = 0; i < BLOCK; i += LANES)
        v_store((word *)out + i, v_finish(v_tighten(v_load(x + i), m), m));
}

static void butterflies(const tri_field *F, tri_coeff *out, const tri_coeff *in, uint64_t root,
                        size_t passes, bool in_registers)
{
    TRI_SCOPE(F->ctx);
    const modulus m = modulus_of(F);
    const fixed w = v_fixed(fix(F, root));
    word *x = (word *)tri_scratch(F, BLOCK);
    for (size_t i = 0; i < BLOCK; i += LANES)
        v_store(x + i, v_lift(v_load((const word *)in + i)));

    const size_t step = (size_t)WAYS * LANES;
    if (in_registers)
        for (size_t i = 0; i < QUARTER; i += step)
            columns(x + i, passes, w, &m);
    else
        while (passes--)
            for (size_t i = 0; i < QUARTER; i += step)
                columns(x + i, 1, w, &m);
    finish_block(out, x, &m);
}

static word *operands(const tri_field *F, const tri_coeff *a, size_t n, const modulus *m)
{
    word *packed = (word *)tri_scratch(F, n);
    pack_operands(packed, (const word *)a, n, m);
    return packed;
}

/* TILE rows by one vector. The folds belong to the step: no long sum is right without them. */
TRI_INLINE void tile(word *out, const word *a, const word *b, size_t passes, size_t run,
                     const modulus *m)
{
    enum { STRETCH = (int)RUN < (int)INNER ? (int)RUN : (int)INNER };
    _Static_assert(INNER % STRETCH == 0, "a row must hold whole stretches");
    accumulator sum[TILE];
    TRI_UNROLL
    for (size_t t = 0; t < TILE; t++)
        sum[t] = acc_zero();
    for (size_t done = 0, unfolded = 0; done < passes * INNER; done += STRETCH) {
        if (unfolded + STRETCH > run) {
            TRI_UNROLL
            for (size_t t = 0; t < TILE; t++)
                sum[t] = acc_fold(sum[t], m);
            unfolded = 0;
        }
        unfolded += STRETCH;
        for (size_t k = done % INNER, end = k + STRETCH; k < end; k++) {
            TRI_UNROLL
            for (size_t t = 0; t < TILE; t++)
                sum[t] =
                    acc_mul_broadcast(sum[t], v_broadcast(a[t * INNER + k]), v_load(b + k * WIDTH));
        }
    }
    TRI_UNROLL
    for (size_t t = 0; t < TILE; t++)
        v_store(out + t * WIDTH, acc_finish(sum[t], m));
}

static void multiply_adds(const tri_field *F, tri_coeff *out, const tri_coeff *A,
                          const tri_coeff *B, size_t passes)
{
    TRI_SCOPE(F->ctx);
    const modulus m = modulus_of(F);
    const word *a = operands(F, A, (size_t)ROWS * INNER, &m);
    const word *b = operands(F, B, (size_t)INNER * WIDTH, &m);
    for (size_t i = 0; i < ROWS; i += TILE)
        for (size_t j = 0; j < WIDTH; j += LANES)
            tile((word *)out + i * WIDTH + j, a + i * INNER, b + j, passes, run_length(F), &m);
}

static void updates(const tri_field *F, tri_coeff *out, const tri_coeff *first,
                    const tri_coeff *second, const uint64_t factors[3], size_t passes)
{
    TRI_SCOPE(F->ctx);
    const modulus m = modulus_of(F);
    vec q[3]; /* times the radix by which acc_operand divides */
    for (size_t k = 0; k < 3; k++)
        q[k] = v_operand(v_broadcast((word)tri_reduce(F, (tri_u128)factors[k] << MONTGOMERY_BITS)),
                         &m);
    word *a = operands(F, first, BLOCK, &m);
    const word *b = operands(F, second, BLOCK + WIDTH, &m);
    while (passes--)
        for (size_t i = 0; i < BLOCK; i += LANES) {
            accumulator sum = acc_mul(acc_zero(), q[0], v_load(a + i));
            sum = acc_mul(sum, q[1], v_load(b + i + WIDTH));
            v_store(a + i, acc_operand(acc_mul(sum, q[2], v_load(b + i)), &m));
        }
    finish_block(out, a, &m);
}

const tri_ceiling_kernels TRI_EXPORT(tri_ceiling_table) = {butterflies, multiply_adds, updates};
