/* The check of an answer for one set that is too large for the references: by substitution, on the
 * oracle's products. Each set of the answer must lie within the input, and their degrees must add
 * up. That proves a list of one set. For more, which a dense input gives only over a small field,
 * it does not show that they are disjoint. */

#include "core/flint_compat.h"

#include <flint/nmod_vec.h>

#include "harness/checks/sets.h"
#include "harness/oracle/oracle.h"
#include "harness/oracle/word_tower.h"

static void take_set(void *a, ref_tower T, const uint64_t *inverse)
{
    uint64_t *degrees = answer_add(a, T.variables);
    size_t dim = 1;
    for (size_t i = 0; i < T.variables; i++) {
        dim *= degrees[i] = T.degrees[i];
        memcpy(answer_add(a, dim), T.tails[i], dim * sizeof *degrees);
    }
    uint64_t *last = answer_add(a, inverse ? dim : 0);
    if (inverse)
        memcpy(last, inverse, dim * sizeof *last);
}

ref_tower answer_set(const problem *q, const word_array *parts)
{
    const size_t n = parts->length;
    size_t *degrees = TRI_NEW(&q->home->ctx->scratch, size_t, n);
    const uint64_t **tails = TRI_NEW(&q->home->ctx->scratch, const uint64_t *, n);
    for (size_t i = 0; i < n; i++) {
        degrees[i] = parts->at[i];
        tails[i] = parts[1 + i].at;
    }
    return (ref_tower){q->p, n, degrees, tails};
}

bool sets_reference(problem *q, answer *right)
{
    const set_problem *input = q->data;
    const ref_set_problem posed = input->posed;
    const size_t degree = ref_total_degree(posed);
    bool refused = q->p <= degree;
    if (!refused && !input->points && degree > MOST_BY_ALGEBRA)
        return false;
    for (size_t i = 0; !refused && !input->points && i < posed.plus + posed.minus; i++)
        refused = !ref_is_radical(posed.sets[i]);

    if (refused)
        right->status = TRI_UNSUPPORTED;
    else if (input->points)
        ref_decompose_points((ref_sink){take_set, right}, posed, input->points);
    else
        ref_decompose_ideals((ref_sink){take_set, right}, posed);
    return true;
}

/* From the input's ring to that of one set of the answer. */
typedef struct {
    const problem *q;
    const word_tower *ring;
    size_t dim;
    uint64_t *X;         /* the images of the input's variables */
    uint64_t *monomials; /* and of the monomials in the `tabulated` lowest */
    size_t tabulated;
} substitution;

static uint64_t *new_elements(const substitution *s, size_t count)
{
    uint64_t *a = TRI_NEW(&s->q->home->ctx->scratch, uint64_t, count * s->dim);
    return memset(a, 0, count * s->dim * sizeof *a);
}

static void multiply(const substitution *s, uint64_t *out, const uint64_t *a, const uint64_t *b)
{
    TRI_SCOPE(s->q->home->ctx);
    uint64_t *product = new_elements(s, 1);
    word_tower_mullow(s->ring, product, 1, a, 1, b, 1);
    memcpy(out, product, s->dim * sizeof *out);
}

static void tabulate(substitution *s, ref_tower image)
{
    const ref_set_problem posed = problem_sets(s->q);
    const ref_tower T = *posed.sets;
    s->X = new_elements(s, T.variables);
    for (size_t i = 0; i < T.variables; i++)
        ref_tower_variable(image, s->X + posed.order[i] * s->dim, i);
    s->tabulated = T.variables / 2;
    s->monomials = new_elements(s, ref_box_size(s->tabulated, T.degrees));
    *s->monomials = 1;
    for (size_t i = 0, block = 1; i < s->tabulated; block *= T.degrees[i++])
        for (size_t k = block; k < block * T.degrees[i]; k++)
            multiply(s, s->monomials + k * s->dim, s->monomials + (k - block) * s->dim,
                     s->X + i * s->dim);
}

/* value += a, or with `leading`, value = value X^d + a; X is the last of `level` variables. */
static void add_image(const substitution *s, uint64_t *value, size_t level, const uint64_t *a,
                      bool leading)
{
    const size_t *degrees = problem_sets(s->q).sets->degrees;
    nmod_t mod;
    nmod_init(&mod, s->q->p);
    if (!leading && level <= s->tabulated) {
        for (size_t k = 0; k < ref_box_size(level, degrees); k++)
            _nmod_vec_scalar_addmul_nmod(value, s->monomials + k * s->dim, (slong)s->dim, a[k],
                                         mod);
        return;
    }
    TRI_SCOPE(s->q->home->ctx);
    uint64_t *sum = leading ? value : new_elements(s, 1);
    for (size_t k = degrees[level - 1]; k--;) {
        if (leading || k + 1 < degrees[level - 1])
            multiply(s, sum, sum, s->X + (level - 1) * s->dim);
        add_image(s, sum, level - 1, a + k * ref_box_size(level - 1, degrees), false);
    }
    if (!leading)
        _nmod_vec_add(value, value, sum, (slong)s->dim, mod);
}

static bool is_constant(const substitution *s, const uint64_t *a, uint64_t c)
{
    return *a == c && _nmod_vec_is_zero(a + 1, (slong)s->dim - 1);
}

static bool is_the_input(ref_set_problem posed, ref_tower image)
{
    const ref_tower T = *posed.sets;
    for (size_t i = 0; i < T.variables; i++)
        if (posed.order[i] != i || image.degrees[i] != T.degrees[i] ||
            memcmp(image.tails[i], T.tails[i], ref_box_size(i + 1, T.degrees) * sizeof(uint64_t)) !=
                0)
            return false;
    return true;
}

static const char *check_set(problem *q, ref_tower image, word_array inverse)
{
    TRI_SCOPE(q->home->ctx);
    const ref_set_problem posed = problem_sets(q);
    substitution s = {.q = q, .ring = oracle_tower(q, image), .dim = ref_tower_dim(image)};
    uint64_t *value = new_elements(&s, 1);
    if (is_the_input(posed, image)) {
        if (posed.element)
            memcpy(value, posed.element, s.dim * sizeof *value);
    } else {
        tabulate(&s, image);
        for (size_t i = 0; i < image.variables; i++) {
            *value = 1;
            add_image(&s, value, i + 1, posed.sets->tails[i], true);
            if (!is_constant(&s, value, 0))
                return "a set has points that the input has not";
        }
        if (posed.element)
            add_image(&s, value, image.variables, posed.element, false);
    }
    if (!inverse.length)
        return is_constant(&s, value, 0) ? NULL : "the element is not zero where it is said to be";
    multiply(&s, value, value, inverse.at);
    return is_constant(&s, value, 1) ? NULL : "the product of the element and an inverse is not 1";
}

static bool is_well_formed(const problem *q, const word_array *parts, size_t n)
{
    bool good = parts->length == n;
    size_t dim = 1;
    for (size_t i = 1; good && i <= n + 1; i++) {
        dim *= i <= n ? parts->at[i - 1] : 1;
        good = dim && (parts[i].length == dim || (i > n && !parts[i].length));
        for (size_t k = 0; k < parts[i].length; k++)
            good &= parts[i].at[k] < q->p;
    }
    return good;
}

const char *sets_check(problem *q, const answer *a)
{
    const ref_tower T = *problem_sets(q).sets;
    const size_t n = T.variables;
    if (a->status)
        return "a radical set was refused";
    size_t degree = 0;
    for (size_t i = 0; i < a->parts; i += n + 2) {
        if (i + n + 2 > a->parts || !is_well_formed(q, a->part + i, n))
            return "the answer is not a list of sets";
        const ref_tower image = answer_set(q, a->part + i);
        const char *fault = check_set(q, image, a->part[i + n + 1]);
        if (fault)
            return fault;
        degree += ref_tower_dim(image);
    }
    return degree == ref_tower_dim(T) ? NULL : "the degrees do not add up to that of the input";
}
