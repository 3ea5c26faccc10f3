/* The calls of trikern.h in one shape, so that a rule of its contract is tested on all of them.
 *
 * A call has polynomials for arguments, the outputs first. An output of another type is checked to
 * be untouched after a failure, and is otherwise written as a polynomial. */

#ifndef TRI_TEST_CALLS_H
#define TRI_TEST_CALLS_H

#include "poly/test/objects.h"

enum { MOST_ARGUMENTS = 5, UNTOUCHED = 12345, POINTS = 5 };

typedef struct {
    tri_ctx *ctx;
    tri_field *F;
    tri_tower *T; /* of two variables */
    tri_poly *x[MOST_ARGUMENTS];
} scene;

static inline tri_poly *random_poly(tri_field *F, size_t length, uint64_t seed)
{
    tri_random random = {seed};
    uint64_t words[length + 1];
    for (size_t i = 0; i < length; i++)
        words[i] = tri_random_word(&random);
    return poly_of(F, words, length);
}

static inline scene scene_make(tri_ctx *ctx, uint64_t p, size_t d1, size_t d2)
{
    scene s = {.ctx = ctx, .F = field_of(ctx, p)};
    const tri_poly *tails[] = {random_poly(s.F, d1, 1), random_poly(s.F, d1 * d2, 2)};
    assert_int_equal(tri_tower_new(&s.T, s.F, 2, (size_t[]){d1, d2}, tails), TRI_OK);
    tri_defer(&ctx->scratch, free_tower, s.T);
    return s;
}

static inline tri_status words_out(tri_poly *out, const uint64_t *words, size_t n,
                                   tri_status status)
{
    for (size_t i = 0; status && i < n; i++)
        assert_int_equal(words[i], UNTOUCHED);
    return status ? status : tri_poly_set(out, words, n);
}

/* The top tail of the last set, by way of its tower. */
static inline tri_status sets_out(tri_poly *out, tri_sets *const *made, tri_status status)
{
    tri_sets *sets = *made;
    tri_tower *T = NULL;
    if (status) {
        assert_null(sets);
    } else if (!tri_sets_count(sets)) {
        status = tri_poly_set(out, NULL, 0);
    } else if (!(status = tri_sets_tower(&T, sets, tri_sets_count(sets) - 1))) {
        assert_int_equal(tri_tower_degree(T, 1),
                         tri_sets_degree(sets, tri_sets_count(sets) - 1, 1));
        status = tri_sets_tail(out, sets, tri_sets_count(sets) - 1, 1);
    }
    tri_tower_free(T);
    tri_sets_free(sets);
    return status;
}

static inline tri_status resultant(tri_poly **x)
{
    uint64_t value = UNTOUCHED;
    return words_out(x[0], &value, 1, tri_poly_resultant(&value, x[1], x[2]));
}

static inline tri_status subresultant(tri_poly **x)
{
    size_t width = UNTOUCHED;
    const tri_status status = tri_poly_subresultant_y(x[0], &width, 1, x[1], x[2], 3);
    assert_int_equal(width == UNTOUCHED, status != TRI_OK);
    return status;
}

static inline tri_status evaluate(tri_poly **x)
{
    uint64_t values[POINTS] = {UNTOUCHED, UNTOUCHED, UNTOUCHED, UNTOUCHED, UNTOUCHED};
    return words_out(x[0], values, POINTS, tri_poly_evaluate(values, x[1], WORDS(1, 2, 3, 4, 5)));
}

static inline tri_status interpolate(tri_poly **x)
{
    uint64_t points[POINTS];
    tri_poly_get(points, x[1], POINTS);
    return tri_poly_interpolate(x[0], points, WORDS(1, 2, 3, 4, 5));
}

/* The last factor. */
static inline tri_status factor(tri_poly **x)
{
    tri_factorisation *factors = NULL;
    tri_status status = tri_poly_factor(&factors, x[1]);
    assert_int_equal(!factors, status != TRI_OK);
    const size_t count = status ? 0 : tri_factorisation_count(factors);
    if (!status)
        status = count ? tri_factorisation_get(x[0], &(size_t){0}, factors, count - 1)
                       : tri_poly_copy(x[0], x[1]);
    tri_factorisation_free(factors);
    return status;
}

static inline tri_status roots(tri_poly **x)
{
    uint64_t found[tri_poly_length(x[1]) + 1];
    size_t count = 1;
    found[0] = UNTOUCHED;
    const tri_status status = tri_poly_roots(found, NULL, &count, x[1]);
    return words_out(x[0], found, count, status);
}

static inline tri_status square_in_new_tower(const scene *s, tri_poly **x)
{
    tri_tower *T = NULL;
    const size_t degree = tri_tower_dimension(s->T);
    tri_status status = tri_tower_new(&T, s->F, 1, &degree, &(const tri_poly *){x[1]});
    assert_int_equal(!T, status != TRI_OK);
    if (!status)
        status = tri_tower_mul(x[0], x[1], x[1], T);
    tri_tower_free(T);
    return status;
}

/* X(name, outputs, inputs, the arguments that must share a field start here, call) */
#define CALLS(X)                                                                                   \
    X(copy, 1, 1, 0, tri_poly_copy(x[0], x[1]))                                                    \
    X(add, 1, 2, 0, tri_poly_add(x[0], x[1], x[2]))                                                \
    X(sub, 1, 2, 0, tri_poly_sub(x[0], x[1], x[2]))                                                \
    X(mul, 1, 2, 0, tri_poly_mul(x[0], x[1], x[2]))                                                \
    X(mullow, 1, 2, 0, tri_poly_mullow(x[0], x[1], x[2], tri_tower_dimension(s->T) - 2))           \
    X(divrem, 2, 2, 0, tri_poly_divrem(x[0], x[1], x[2], x[3]))                                    \
    X(inv_series, 1, 1, 0, tri_poly_inv_series(x[0], x[1], 9 * tri_tower_dimension(s->T)))         \
    X(gcd, 1, 2, 0, tri_poly_gcd(x[0], x[1], x[2]))                                                \
    X(xgcd, 3, 2, 0, tri_poly_xgcd(x[0], x[1], x[2], x[3], x[4]))                                  \
    X(resultant, 1, 2, 1, resultant(x))                                                            \
    X(squarefree_part, 1, 1, 0, tri_poly_squarefree_part(x[0], x[1]))                              \
    X(factor, 1, 1, 0, factor(x))                                                                  \
    X(roots, 1, 1, 2, roots(x))                                                                    \
    X(evaluate, 1, 1, 2, evaluate(x))                                                              \
    X(interpolate, 1, 1, 2, interpolate(x))                                                        \
    X(compose_mod, 1, 3, 0, tri_poly_compose_mod(x[0], x[1], x[2], x[3]))                          \
    X(resultant_y, 1, 2, 0, tri_poly_resultant_y(x[0], x[1], x[2], 3))                             \
    X(subresultant_y, 1, 2, 0, subresultant(x))                                                    \
    X(tower_new, 1, 1, 0, square_in_new_tower(s, x))                                               \
    X(tower_mul, 1, 2, 0, tri_tower_mul(x[0], x[1], x[2], s->T))                                   \
    X(tower_pow, 1, 1, 0, tri_tower_pow(x[0], x[1], 5, s->T))                                      \
    X(tower_inv, 1, 1, 0, tri_tower_inv(x[0], x[1], s->T))                                         \
    X(tower_gcd, 1, 2, 0, tri_tower_poly_gcd(x[0], NULL, x[1], x[2], s->T))                        \
    X(compose, 1, 3, 0, tri_tower_compose(x[0], x[1], 3, x[2], x[3], s->T))                        \
    X(project, 1, 3, 0, tri_tower_project(x[0], x[1], 5, 4, x[2], x[3], s->T))                     \
    X(trace_form, 1, 0, 0, tri_tower_trace_form(x[0], s->T))                                       \
    X(charpoly, 1, 1, 0, tri_tower_charpoly(x[0], x[1], s->T))                                     \
    X(inverse_compose, 1, 2, 0, tri_tower_inverse_compose(x[0], x[1], x[2], s->T))                 \
    X(decompose, 1, 0, 0,                                                                          \
      sets_out(x[0], &sets,                                                                        \
               tri_decompose(&sets, s->F, &(const tri_tower *){s->T}, 1, 0, (size_t[]){1, 0})))    \
    X(quasi_inverse, 1, 1, 0, sets_out(x[0], &sets, tri_quasi_inverse(&sets, x[1], s->T, NULL)))   \
    X(nonsingular, 1, 2, 1, sets_out(x[0], &sets, tri_nonsingular(&sets, x[1], x[2], 12)))

#define DEFINE_CALL(name, outputs, inputs, shared, expression)                                     \
    static inline tri_status call_##name(scene *s)                                                 \
    {                                                                                              \
        tri_poly **x = s->x;                                                                       \
        tri_sets *sets __attribute__((unused)) = NULL;                                             \
        return expression;                                                                         \
    }
CALLS(DEFINE_CALL)

typedef struct {
    const char *name;
    size_t outputs, arguments, shared;
    tri_status (*run)(scene *);
} call;

#define LIST_CALL(name, outputs, inputs, shared, expression)                                       \
    {#name, outputs, (outputs) + (inputs), shared, call_##name},
static const call calls[] = {CALLS(LIST_CALL)};

/* Gives argument i a value that depends only on its length and the seed. */
static inline void set_arguments(scene *s, const call *c, const size_t *lengths, uint64_t step)
{
    for (size_t i = 0; i < c->arguments; i++)
        s->x[i] = random_poly(s->F, lengths[i], 10 + step * i);
}

static inline bool same_words(const tri_poly *a, const tri_poly *b)
{
    bool same = tri_poly_length(a) == tri_poly_length(b);
    for (size_t i = 0; same && i < tri_poly_length(a); i++)
        same = tri_poly_coefficient(a, i) == tri_poly_coefficient(b, i);
    return same;
}

#define expect(c, condition)                                                                       \
    do {                                                                                           \
        if (!(condition))                                                                          \
            fail_msg("%s: %s", (c)->name, #condition);                                             \
    } while (0)

#endif
