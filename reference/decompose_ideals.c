/* Linear algebra in the product R of the towers, which is the ring of functions on the disjoint
 * union of their points. A subset is an idempotent e. Only polynomials in the coordinates are
 * formed, and these cannot tell the copies of a point apart. */

#include "reference/decompose.h"

#include <stdlib.h>
#include <string.h>

#include "reference/tower_gcd.h"

typedef struct {
    ref_sink sink;
    ref_algebra R;
    size_t n, degrees[REF_MAX_VARIABLES];
    const uint64_t *X, *inverse;
} setting;

static uint64_t *copy_of(ref_algebra R, const uint64_t *a)
{
    return memcpy(ref_zeros(R.dim), a, R.dim * sizeof *a);
}

/* a += c b */
static void add_multiple(ref_algebra R, uint64_t *a, uint64_t c, const uint64_t *b)
{
    for (size_t i = 0; i < R.dim; i++)
        a[i] = ref_addmul(R.p, a[i], c, b[i]);
}

static bool is_zero(ref_algebra R, const uint64_t *a)
{
    for (size_t i = 0; i < R.dim; i++)
        if (a[i])
            return false;
    return true;
}

/* 1/b where b is not zero, and 0 elsewhere. It is b g(b), where b = b^3 g(b). */
static uint64_t *pseudo_inverse(ref_algebra R, const uint64_t *b)
{
    ref_basis powers = ref_basis_new(R);
    uint64_t *power = copy_of(R, b), *g = ref_zeros(R.dim), *inverse = ref_zeros(R.dim);
    ref_algebra_mul(R, power, b);
    do
        ref_algebra_mul(R, power, b);
    while (ref_basis_add(&powers, power, NULL));
    ref_basis_add(&powers, b, g);
    for (size_t k = powers.count; k--;) {
        ref_algebra_mul(R, inverse, b);
        add_multiple(R, inverse, g[k], b);
    }
    ref_basis_free(powers);
    free(power);
    free(g);
    return inverse;
}

/* Takes out of e the points where b is not zero. */
static void keep_zeros(ref_algebra R, uint64_t *e, const uint64_t *b)
{
    uint64_t *on_e = copy_of(R, b);
    ref_algebra_mul(R, on_e, e);
    uint64_t *support = pseudo_inverse(R, on_e);
    ref_algebra_mul(R, support, on_e);
    add_multiple(R, e, R.p - 1, support);
    free(support);
    free(on_e);
}

/* A basis of e F[X_1, ..., X_level]. */
static ref_basis polynomials_on(const setting *s, const uint64_t *e, size_t level)
{
    ref_basis B = ref_basis_new(s->R);
    ref_basis_add(&B, e, NULL);
    for (size_t k = 0; k < B.count; k++)
        for (size_t i = 0; i < level; i++) {
            uint64_t *v = copy_of(s->R, B.vectors + k * s->R.dim);
            ref_algebra_mul(s->R, v, s->X + i * s->R.dim);
            ref_basis_add(&B, v, NULL);
            free(v);
        }
    return B;
}

/* With S the polynomials in the lower variables, the least d for which some c X^d, with c in S and
 * not zero, depends on the S X^j for j < d. This is the size of the smallest fibres, and those c
 * are the functions that vanish on all others. Leaves these others in e. */
static size_t remove_smallest_fibres(const setting *s, uint64_t *e, size_t level)
{
    const ref_algebra R = s->R;
    ref_basis S = polynomials_on(s, e, level - 1), all = polynomials_on(s, e, level - 1);
    uint64_t *multiples = ref_zeros(S.count * R.dim), *weights = ref_zeros(R.dim);
    uint64_t *added = ref_zeros(S.count);
    memcpy(multiples, S.vectors, S.count * R.dim * sizeof *multiples);
    size_t d = 0;
    for (; all.count == (d + 1) * S.count; d++)
        for (size_t k = 0, first = all.count; k < S.count; k++) {
            ref_algebra_mul(R, multiples + k * R.dim, s->X + (level - 1) * R.dim);
            if (ref_basis_add(&all, multiples + k * R.dim, weights)) {
                added[all.count - 1 - first] = k;
                continue;
            }
            uint64_t *c = copy_of(R, S.vectors + k * R.dim);
            for (size_t j = first; j < all.count; j++)
                add_multiple(R, c, ref_sub(R.p, 0, weights[j]),
                             S.vectors + added[j - first] * R.dim);
            keep_zeros(R, e, c);
            free(c);
        }
    ref_basis_free(S);
    ref_basis_free(all);
    free(multiples);
    free(weights);
    free(added);
    return d;
}

/* Uses e up. */
static void split(setting *s, uint64_t *e, size_t level)
{
    if (!level) {
        ref_emit_set(s->sink, s->R, e, s->X, s->n, s->degrees, s->inverse);
        return;
    }
    while (!is_zero(s->R, e)) {
        uint64_t *part = copy_of(s->R, e);
        s->degrees[level - 1] = remove_smallest_fibres(s, e, level);
        add_multiple(s->R, part, s->R.p - 1, e);
        split(s, part, level - 1);
        free(part);
    }
}

/* value = value X^d + a, for an element a of T and the top variable X of T, of degree d. */
static void horner(ref_algebra R, uint64_t *value, ref_tower T, const uint64_t *a,
                   const uint64_t *X, const uint64_t *one)
{
    if (!T.variables) {
        add_multiple(R, value, *a, one);
        return;
    }
    const ref_tower below = ref_tower_below(T);
    for (size_t k = T.degrees[below.variables]; k--;) {
        uint64_t *coefficient = ref_zeros(R.dim);
        horner(R, coefficient, below, a + k * ref_tower_dim(below), X, one);
        ref_algebra_mul(R, value, X + below.variables * R.dim);
        add_multiple(R, value, 1, coefficient);
        free(coefficient);
    }
}

static void remove_set(ref_algebra R, uint64_t *e, ref_tower T, const uint64_t *X)
{
    uint64_t *common = copy_of(R, e);
    for (; T.variables; T.variables--) {
        uint64_t *value = copy_of(R, e);
        horner(R, value, T, T.tails[T.variables - 1], X, e);
        keep_zeros(R, common, value);
        free(value);
    }
    add_multiple(R, e, R.p - 1, common);
    free(common);
}

void ref_decompose_ideals(ref_sink sink, ref_set_problem q)
{
    const size_t n = q.sets->variables;
    const ref_set_problem wanted = {.sets = q.sets, .plus = q.plus};
    const ref_algebra R = {q.sets->p, ref_total_degree(wanted), q.plus, q.sets};
    uint64_t *e = ref_zeros((2 * n + 1) * R.dim), *X = e + R.dim, *ordered = X + n * R.dim;
    for (size_t k = 0, start = 0; k < q.plus; start += ref_tower_dim(q.sets[k++])) {
        e[start] = 1;
        for (size_t i = 0; i < n; i++) {
            ref_tower_variable(q.sets[k], X + i * R.dim + start, i);
            ref_tower_variable(q.sets[k], ordered + i * R.dim + start, q.order[i]);
        }
    }
    for (size_t k = 0; k < q.minus; k++)
        remove_set(R, e, q.sets[q.plus + k], X);

    setting s = {.sink = sink, .R = R, .n = n, .X = ordered};
    uint64_t *inverse = q.element ? pseudo_inverse(R, q.element) : NULL;
    if (inverse) {
        uint64_t *zeros = copy_of(R, e);
        keep_zeros(R, zeros, q.element);
        add_multiple(R, e, R.p - 1, zeros);
        split(&s, zeros, n);
        free(zeros);
    }
    s.inverse = inverse;
    split(&s, e, n);
    free(inverse);
    free(e);
}

/* The Jacobian criterion: the derivative of each T_i in X_i is a unit. */
bool ref_is_radical(ref_tower T)
{
    if (!T.variables)
        return true;
    const size_t d = T.degrees[T.variables - 1], dim = ref_tower_dim(T), below = dim / d;
    uint64_t *slope = ref_zeros(2 * dim);
    for (size_t k = below; k < dim; k++)
        slope[k - below] = ref_mul(T.p, k / below, T.tails[T.variables - 1][k]);
    slope[dim - below] = d % T.p;
    const bool unit = ref_tower_inv(T, slope + dim, slope);
    free(slope);
    return unit && ref_is_radical(ref_tower_below(T));
}
