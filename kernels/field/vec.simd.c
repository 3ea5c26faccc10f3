#include "field/vec.h"

#include "field/lanes.h"

typedef vec entry_function(vec a, vec b, fixed c, const modulus *m);

/* out = f(a, b, c), entry by entry. */
TRI_INLINE void map(const tri_field *F, entry_function *f, tri_coeff *out, const tri_coeff *a,
                    const tri_coeff *b, tri_fixed c, size_t n)
{
    const modulus m = modulus_of(F);
    const fixed factor = v_fixed(c);
    const word *x = (const word *)a, *y = (const word *)b;
    word *z = (word *)out;
    size_t i = 0;
    for (; i + LANES <= n; i += LANES)
        v_store(z + i, f(v_load(x + i), v_load(y + i), factor, &m));
    if (i < n)
        v_store_part(z + i, f(v_load_part(x + i, n - i), v_load_part(y + i, n - i), factor, &m),
                     n - i);
}

TRI_INLINE vec sum(vec a, vec b, fixed c, const modulus *m)
{
    (void)c;
    return v_add_stored(a, b, m);
}

TRI_INLINE vec difference(vec a, vec b, fixed c, const modulus *m)
{
    (void)c;
    return v_sub_stored(a, b, m);
}

TRI_INLINE vec opposite(vec a, vec b, fixed c, const modulus *m)
{
    (void)b, (void)c;
    return v_sub_stored(v_broadcast(0), a, m);
}

TRI_INLINE vec product(vec a, vec b, fixed c, const modulus *m)
{
    (void)c;
    return acc_finish(acc_mul(acc_zero(), v_operand(a, m), v_operand(b, m)), m);
}

TRI_INLINE vec multiple(vec a, vec b, fixed c, const modulus *m)
{
    (void)b;
    return v_finish(v_mul_fixed(v_lift(a), c, m), m);
}

TRI_INLINE vec multiple_plus(vec a, vec b, fixed c, const modulus *m)
{
    return v_add_stored(multiple(a, b, c, m), b, m);
}

static void add(const tri_field *F, tri_coeff *out, const tri_coeff *a, const tri_coeff *b,
                size_t n)
{
    map(F, sum, out, a, b, F->one, n);
}

static void sub(const tri_field *F, tri_coeff *out, const tri_coeff *a, const tri_coeff *b,
                size_t n)
{
    map(F, difference, out, a, b, F->one, n);
}

static void neg(const tri_field *F, tri_coeff *out, const tri_coeff *a, size_t n)
{
    map(F, opposite, out, a, a, F->one, n);
}

static void mul(const tri_field *F, tri_coeff *out, const tri_coeff *a, const tri_coeff *b,
                size_t n)
{
    map(F, product, out, a, b, F->one, n);
}

static void scale(const tri_field *F, tri_coeff *out, const tri_coeff *a, uint64_t c, size_t n)
{
    map(F, multiple, out, a, a, fix(F, c), n);
}

static void addmul(const tri_field *F, tri_coeff *out, const tri_coeff *a, uint64_t c, size_t n)
{
    map(F, multiple_plus, out, a, out, fix(F, c), n);
}

static uint64_t dot(const tri_field *F, const tri_coeff *a, const tri_coeff *b, size_t n)
{
    const modulus m = modulus_of(F);
    accumulator sums = acc_zero();
    for (size_t i = 0; i < n;) {
        if (i)
            sums = acc_fold(sums, &m);
        for (size_t end = tri_min(n, i + (size_t)RUN * LANES); i < end; i += LANES)
            sums = acc_mul(sums, v_operand(v_load_within((const word *)a, i, n), &m),
                           v_operand(v_load_within((const word *)b, i, n), &m));
    }
    word lanes[LANES];
    v_store(lanes, acc_finish(sums, &m));
    uint64_t total = 0; /* several lanes mean p < 2^50 */
    for (size_t i = 0; i < LANES; i++)
        total += lanes[i];
    return tri_reduce(F, total);
}

static void reverse(tri_coeff *out, const tri_coeff *a, size_t n)
{
    const word *from = (const word *)a;
    word *to = (word *)out;
    if (n < LANES) {
        for (size_t i = 0; i < n; i++)
            to[i] = from[n - 1 - i];
        return;
    }
    for (size_t i = 0; i + LANES < n; i += LANES)
        v_store(to + i, v_reverse(v_load(from + n - LANES - i)));
    v_store(to + n - LANES, v_reverse(v_load(from)));
}

static void fill(tri_coeff *out, uint64_t c, size_t n)
{
    for (size_t i = 0; i < n; i += LANES)
        v_store_within((word *)out, i, n, v_broadcast((word)c));
}

const tri_vec_kernels TRI_EXPORT(tri_vec_table) = {
    LANES, CARRY_BITS, MONTGOMERY_BITS, fix, add, sub, neg, mul, scale, addmul, dot, reverse, fill};
