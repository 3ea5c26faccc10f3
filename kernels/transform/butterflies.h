/* Complete transforms on the vector layer: a block of a node of the tree (transform/roots.h)
 * becomes its residues at all the leaves below, and back.
 *
 * Two levels go at a time, depth first until a block fits the first-level cache, and nothing is
 * bit-reversed. The last levels lie within vectors: two vectors exchange lanes before each, and
 * are left so, since products do not mind the order. Forward butterflies take and leave loose
 * values; inverse ones take and leave tight values, and double them (Harvey 2014).
 *
 * In doubles, with p < 2^50 as the unit, a product is at most 7/8. A forward pass tightens once,
 * so it leaves at most 1/2 + 2 (7/8); an inverse pass adds at most four values below 1. */

#ifndef TRI_TRANSFORM_BUTTERFLIES_H
#define TRI_TRANSFORM_BUTTERFLIES_H

#include "core/parallel.h"
#include "field/lanes.h"
#include "transform/roots.h"

enum { CACHED_WORDS = 8192 / sizeof(word), PAIR = 2 * LANES };

typedef struct {
    const tri_field *F;
    const word *values, *quotients; /* the roots, or their inverses */
    size_t leaf; /* 1; or the words of a row, when all columns are transformed at once */
} tree;

static inline tree tree_of(const tri_field *F, const tri_root_table *roots, size_t leaf)
{
    return (tree){F, roots->values, roots->quotients, leaf};
}

TRI_INLINE fixed root(const tree *t, size_t node)
{
    return v_fixed((tri_fixed){t->values[node], t->quotients[node]});
}

TRI_INLINE vec times_root(vec a, fixed w, bool is_one, const modulus *m)
{
    return is_one ? v_tighten(a, m) : v_mul_fixed(a, w, m);
}

/* (a, b) <- (a + b, a - b) */
TRI_INLINE void add_sub(vec *a, vec *b, const modulus *m)
{
    vec sum = v_add(*a, *b, m);
    *b = v_sub(*a, *b, m);
    *a = sum;
}

/* One level, on the first n words of each half. */

typedef enum { FORWARD, INVERSE } direction;

TRI_INLINE void radix2(direction way, const tree *t, word *x, size_t half, size_t node, size_t n,
                       bool first)
{
    const modulus m = modulus_of(t->F);
    const fixed w = root(t, node);
    for (word *end = x + n; x < end; x += LANES) {
        vec a = v_load(x), b = v_load(x + half);
        if (way == INVERSE)
            add_sub(&a, &b, &m);
        a = v_tighten(a, &m);
        b = times_root(b, w, first, &m);
        if (way == FORWARD)
            add_sub(&a, &b, &m);
        v_store(x, a);
        v_store(x + half, b);
    }
}

static inline void forward_radix2(const tree *t, word *x, size_t half, size_t node, size_t n)
{
    if (node == 0)
        radix2(FORWARD, t, x, half, 0, n, true);
    else
        radix2(FORWARD, t, x, half, node, n, false);
}

static inline void inverse_radix2(const tree *t, word *x, size_t half, size_t node, size_t n)
{
    if (node == 0)
        radix2(INVERSE, t, x, half, 0, n, true);
    else
        radix2(INVERSE, t, x, half, node, n, false);
}

/* Two levels, on a few groups of four vectors side by side, so that their chains of products
 * overlap. At node 0, three of the four roots are 1. */

enum { WAYS = 2 };

typedef struct {
    fixed own, left, right;
} node_roots;

TRI_INLINE node_roots roots_of(const tree *t, size_t node)
{
    return (node_roots){root(t, node), root(t, 2 * node), root(t, 2 * node + 1)};
}

typedef struct {
    vec a, b, c, d;
} quad;

TRI_INLINE void forward_upper(quad *v, const node_roots *w, bool first, const modulus *m)
{
    v->d = times_root(v->d, w->own, first, m);
    v->c = times_root(v->c, w->own, first, m);
    v->b = v_ease(v->b, m);
    v->a = v_tighten(v->a, m);
    add_sub(&v->b, &v->d, m);
    add_sub(&v->a, &v->c, m);
}

TRI_INLINE void forward_lower(quad *v, const node_roots *w, bool first, const modulus *m)
{
    v->b = times_root(v->b, w->left, first, m);
    v->d = v_mul_fixed(v->d, w->right, m);
    v->a = v_ease(v->a, m);
    v->c = v_ease(v->c, m);
    add_sub(&v->a, &v->b, m);
    add_sub(&v->c, &v->d, m);
}

TRI_INLINE void inverse_lower(quad *v, const node_roots *w, bool first, const modulus *m)
{
    add_sub(&v->a, &v->b, m);
    add_sub(&v->c, &v->d, m);
    v->b = times_root(v->b, w->left, first, m);
    v->d = v_mul_fixed(v->d, w->right, m);
    v->a = v_ease(v->a, m);
    v->c = v_ease(v->c, m);
}

TRI_INLINE void inverse_upper(quad *v, const node_roots *w, bool first, const modulus *m)
{
    add_sub(&v->a, &v->c, m);
    add_sub(&v->b, &v->d, m);
    v->c = times_root(v->c, w->own, first, m);
    v->d = times_root(v->d, w->own, first, m);
    v->a = v_tighten(v->a, m);
    v->b = v_tighten(v->b, m);
}

/* Group i starts at x + i step, and has the roots w[i]. */
TRI_INLINE void quads(direction way, word *x, size_t quarter, size_t count, size_t step,
                      const node_roots *w, bool first, const modulus *m)
{
    quad v[WAYS];
    TRI_UNROLL
    for (size_t i = 0; i < count; i++) {
        const word *at = x + i * step;
        v[i] = (quad){v_load(at), v_load(at + quarter), v_load(at + 2 * quarter),
                      v_load(at + 3 * quarter)};
        (way == FORWARD ? forward_upper : inverse_lower)(&v[i], &w[i], first, m);
    }
    TRI_UNROLL
    for (size_t i = 0; i < count; i++) {
        word *at = x + i * step;
        (way == FORWARD ? forward_lower : inverse_upper)(&v[i], &w[i], first, m);
        v_store(at, v[i].a);
        v_store(at + quarter, v[i].b);
        v_store(at + 2 * quarter, v[i].c);
        v_store(at + 3 * quarter, v[i].d);
    }
}

/* One block, whose quarters are whole PAIRs. */
TRI_INLINE void long_block(direction way, const tree *t, word *x, size_t quarter, size_t node,
                           bool first, const modulus *m)
{
    const node_roots w[WAYS] = {roots_of(t, node), roots_of(t, node)};
    for (word *end = x + quarter; x < end; x += WAYS * LANES)
        quads(way, x, quarter, WAYS, LANES, w, first, m);
}

/* Two levels of `blocks` consecutive blocks, from the given node on. */
TRI_INLINE void radix4(direction way, const tree *shared, word *x, size_t size, size_t node,
                       size_t blocks)
{
    const tree t = *shared;
    const modulus m = modulus_of(t.F);
    size_t i = 0;
    if (size > 4 * LANES) {
        if (node == 0)
            long_block(way, &t, x, size / 4, i++, true, &m);
        for (; i < blocks; i++)
            long_block(way, &t, x + i * size, size / 4, node + i, false, &m);
    }
    for (; i + WAYS <= blocks; i += WAYS) {
        const node_roots w[WAYS] = {roots_of(&t, node + i), roots_of(&t, node + i + 1)};
        quads(way, x + i * 4 * LANES, LANES, WAYS, 4 * LANES, w, false, &m);
    }
    if (i < blocks) {
        const node_roots w = roots_of(&t, node + i);
        quads(way, x + i * 4 * LANES, LANES, 1, 0, &w, false, &m);
    }
}

static void forward_radix4(const tree *t, word *x, size_t size, size_t node, size_t blocks)
{
    radix4(FORWARD, t, x, size, node, blocks);
}

static void inverse_radix4(const tree *t, word *x, size_t size, size_t node, size_t blocks)
{
    radix4(INVERSE, t, x, size, node, blocks);
}

/* The levels within vectors, for a few pairs side by side, since each is one long chain. */

enum { LANE_LEVELS = __builtin_ctz(LANES), CHAINS = 4 };

TRI_INLINE fixed lane_roots(const tree *t, size_t pair, int level)
{
    size_t node = pair << (level + 1);
    return v_fixed_spread(t->values + node, t->quotients + node, LANES >> (level + 1));
}

TRI_INLINE void forward_pairs(const tree *t, word *x, size_t pair, size_t chains, const modulus *m)
{
    vec a[CHAINS], b[CHAINS];
    TRI_UNROLL
    for (size_t i = 0; i < chains; i++)
        a[i] = v_load(x + i * PAIR), b[i] = v_load(x + i * PAIR + LANES);
    TRI_UNROLL
    for (int level = 0; level < LANE_LEVELS; level++) {
        TRI_UNROLL
        for (size_t i = 0; i < chains; i++) {
            v_exchange(&a[i], &b[i], LANES >> (level + 1));
            b[i] = v_mul_fixed(b[i], lane_roots(t, pair + i, level), m);
            a[i] = level ? v_ease(a[i], m) : v_tighten(a[i], m);
            add_sub(&a[i], &b[i], m);
        }
    }
    TRI_UNROLL
    for (size_t i = 0; i < chains; i++)
        v_store(x + i * PAIR, a[i]), v_store(x + i * PAIR + LANES, b[i]);
}

TRI_INLINE void inverse_pairs(const tree *t, word *x, size_t pair, size_t chains, const modulus *m)
{
    vec a[CHAINS], b[CHAINS];
    TRI_UNROLL
    for (size_t i = 0; i < chains; i++)
        a[i] = v_load(x + i * PAIR), b[i] = v_load(x + i * PAIR + LANES);
    TRI_UNROLL
    for (int level = LANE_LEVELS - 1; level >= 0; level--) {
        TRI_UNROLL
        for (size_t i = 0; i < chains; i++) {
            add_sub(&a[i], &b[i], m);
            b[i] = v_mul_fixed(b[i], lane_roots(t, pair + i, level), m);
            a[i] = level ? v_ease(a[i], m) : v_tighten(a[i], m);
            v_exchange(&a[i], &b[i], LANES >> (level + 1));
        }
    }
    TRI_UNROLL
    for (size_t i = 0; i < chains; i++)
        v_store(x + i * PAIR, a[i]), v_store(x + i * PAIR + LANES, b[i]);
}

static void forward_lanes(const tree *shared, word *x, size_t pair, size_t pairs)
{
    const tree t = *shared;
    const modulus m = modulus_of(t.F);
    for (; pairs >= CHAINS; pairs -= CHAINS, pair += CHAINS, x += (size_t)CHAINS * PAIR)
        forward_pairs(&t, x, pair, CHAINS, &m);
    for (; pairs; pairs--, pair++, x += PAIR)
        forward_pairs(&t, x, pair, 1, &m);
}

static void inverse_lanes(const tree *shared, word *x, size_t pair, size_t pairs)
{
    const tree t = *shared;
    const modulus m = modulus_of(t.F);
    for (; pairs >= CHAINS; pairs -= CHAINS, pair += CHAINS, x += (size_t)CHAINS * PAIR)
        inverse_pairs(&t, x, pair, CHAINS, &m);
    for (; pairs; pairs--, pair++, x += PAIR)
        inverse_pairs(&t, x, pair, 1, &m);
}

/* The levels of a block of `size` words that pair whole vectors. */
static inline unsigned vector_levels(const tree *t, size_t size)
{
    return (unsigned)(__builtin_ctzll(size) - __builtin_ctzll(tri_max(t->leaf, LANES)));
}

typedef void transform(const tree *t, word *x, size_t size, size_t node);

typedef struct {
    transform *each;
    const tree *t;
    word *x;
    size_t size, first;
} quarters;

static void transform_quarter(tri_ctx *worker, size_t i, void *data)
{
    (void)worker;
    const quarters *Q = data;
    Q->each(Q->t, Q->x + i * Q->size, Q->size, Q->first + i);
}

/* The four blocks two levels below a node; on the threads, if they are long. The work is
 * understated, since the words must pass from one core's cache to another's. */
TRI_INLINE void each_quarter(transform *each, const tree *t, word *x, size_t size, size_t node)
{
    const size_t work = size * sizeof(word);
    if (!tri_team_is_running(t->F->ctx))
        tri_checkpoint(t->F->ctx);
    if (tri_threads_for(t->F->ctx, work) > 1)
        tri_parallel_for_work(t->F->ctx, 4, work, transform_quarter,
                              &(quarters){each, t, x, size / 4, 4 * node});
    else
        for (size_t i = 0; i < 4; i++)
            each(t, x + i * (size / 4), size / 4, 4 * node + i);
}

/* `size` is a power of two times the leaf, and at least a PAIR when the leaf is 1. */
static void fft(const tree *t, word *x, size_t size, size_t node)
{
    unsigned levels = vector_levels(t, size), level = levels % 2;
    if (size > CACHED_WORDS && levels > 2) {
        forward_radix4(t, x, size, node, 1);
        each_quarter(fft, t, x, size, node);
        return;
    }
    if (level)
        forward_radix2(t, x, size / 2, node, size / 2);
    for (; level < levels; level += 2)
        forward_radix4(t, x, size >> level, node << level, (size_t)1 << level);
    if (LANES > 1 && t->leaf == 1)
        forward_lanes(t, x, node * (size / PAIR), size / PAIR);
}

static void inverse_fft(const tree *t, word *x, size_t size, size_t node)
{
    unsigned level = vector_levels(t, size);
    if (size > CACHED_WORDS && level > 2) {
        each_quarter(inverse_fft, t, x, size, node);
        inverse_radix4(t, x, size, node, 1);
        return;
    }
    if (LANES > 1 && t->leaf == 1)
        inverse_lanes(t, x, node * (size / PAIR), size / PAIR);
    while (level >= 2) {
        level -= 2;
        inverse_radix4(t, x, size >> level, node << level, (size_t)1 << level);
    }
    if (level)
        inverse_radix2(t, x, size / 2, node, size / 2);
}

#endif
