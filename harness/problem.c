#include "harness/problem.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "field/vec.h"
#include "harness/operation.h"
#include "harness/support/fail.h"

const char *const fill_names[FILLS] = {"random", "largest", "half", "extremes", "sparse", "short"};

static uint64_t *zeros(tri_arena *home, size_t n)
{
    return memset(TRI_NEW(home, uint64_t, n), 0, n * sizeof(uint64_t));
}

uint64_t *answer_add(answer *a, size_t length)
{
    if (a->parts == a->capacity) {
        a->capacity = 2 * a->capacity + 4;
        word_array *larger = TRI_NEW(a->home, word_array, a->capacity);
        for (size_t i = 0; i < a->parts; i++)
            larger[i] = a->part[i];
        a->part = larger;
    }
    a->part[a->parts] = (word_array){zeros(a->home, length), length};
    return a->part[a->parts++].at;
}

void answer_add_coeffs(answer *a, const tri_field *F, const tri_coeff *coeffs, size_t length)
{
    tri_vec_to_words(F, answer_add(a, length), coeffs, length);
}

uint64_t *problem_words(problem *q, size_t n)
{
    return zeros(q->home, n);
}

static uint64_t draw_coefficient(problem *q)
{
    uint64_t p = q->p;
    tri_random *random = &q->random;
    switch (q->fill) {
    case FILL_LARGEST:
        return p - 1;
    case FILL_HALF:
        return (p / 2 + tri_random_below(random, 2)) % p;
    case FILL_EXTREMES: {
        uint64_t centre = tri_random_below(random, 2) ? p / 2 : 0;
        return (centre + 2 * p - 2 + tri_random_below(random, 4)) % p;
    }
    case FILL_SPARSE:
        return tri_random_below(random, 8) ? 0 : tri_random_below(random, p);
    default:
        return tri_random_below(random, p);
    }
}

void problem_fill(problem *q, uint64_t *words, size_t length)
{
    size_t filled = q->fill == FILL_SHORT ? tri_random_below(&q->random, length) : length;
    for (size_t i = 0; i < length; i++)
        words[i] = i < filled ? draw_coefficient(q) : 0;
}

uint64_t *problem_input(problem *q, size_t length)
{
    uint64_t *words = TRI_NEW(q->home, uint64_t, length);
    problem_fill(q, words, length);
    q->in[q->inputs++] = (word_array){words, length};
    return words;
}

void problem_output(problem *q, size_t length)
{
    q->out_length[q->outputs++] = length;
}

void problem_require_ok(const problem *q, const char *variant_name, const tri_ctx *ctx,
                        tri_status status)
{
    if (status)
        die(exit_status_of(status), "%s: %s", spec_name(&q->spec, variant_name).text,
            tri_ctx_error(ctx));
}

static tri_status generate(problem *q)
{
    TRI_ENTER(q->home->ctx);
    if (q->p)
        q->F = tri_field_make(q->home, q->p);
    q->spec.operation->generate(q);
    return TRI_OK;
}

problem *problem_new(tri_ctx *ctx, const spec *s, uint64_t seed, fill_kind fill)
{
    problem *q = allocated(malloc(sizeof *q));
    tri_arena *home = allocated(malloc(sizeof *home));
    *home = tri_arena_make(ctx);
    *q = (problem){*s, seed, fill, .p = spec_prime(s), .home = home, .random = {seed}};
    ctx->random = q->random;
    problem_require_ok(q, "*", ctx, generate(q));
    return q;
}

void problem_free(problem *q)
{
    tri_arena_free(q->home);
    free(q->home);
    free(q);
}

/* NULL if the answers are equal. */
const char *answer_difference(const answer *a, const answer *right)
{
    static char text[160];
    if (a->status != right->status) {
        snprintf(text, sizeof text, "the status is %d, not %d", a->status, right->status);
        return text;
    }
    if (a->status)
        return NULL;
    if (a->parts != right->parts) {
        snprintf(text, sizeof text, "the answer has %zu parts, not %zu", a->parts, right->parts);
        return text;
    }
    for (size_t i = 0; i < a->parts; i++) {
        word_array got = a->part[i], wanted = right->part[i];
        if (got.length != wanted.length) {
            snprintf(text, sizeof text, "part %zu of the answer has the length %zu, not %zu", i,
                     got.length, wanted.length);
            return text;
        }
        for (size_t k = 0; k < got.length; k++)
            if (got.at[k] != wanted.at[k]) {
                snprintf(text, sizeof text,
                         "entry %zu of part %zu of the answer is %" PRIu64 ", not %" PRIu64, k, i,
                         got.at[k], wanted.at[k]);
                return text;
            }
    }
    return NULL;
}

static void remember(problem *q, const answer *a)
{
    q->known = (answer){.status = a->status, .home = q->home};
    for (size_t i = 0; i < a->parts; i++)
        memcpy(answer_add(&q->known, a->part[i].length), a->part[i].at,
               a->part[i].length * sizeof(uint64_t));
    q->knowledge = KNOWN_CHECKED;
}

static tri_status judge(problem *q, const answer *a, const char **fault)
{
    TRI_ENTER(q->home->ctx);
    const operation *op = q->spec.operation;
    if (q->knowledge == KNOWN_NOTHING) {
        q->known = (answer){.home = q->home};
        bool found = op->reference && op->reference(q, &q->known);
        q->knowledge = found ? KNOWN_REFERENCE : KNOWN_NO_REFERENCE;
    }
    if (q->knowledge != KNOWN_NO_REFERENCE) {
        *fault = answer_difference(a, &q->known);
        if (!*fault || q->knowledge == KNOWN_REFERENCE)
            return TRI_OK;
    }
    if (!op->check)
        return tri_fail(q->home->ctx, TRI_TOO_LARGE, "too large for its answer to be checked");
    *fault = op->check(q, a);
    if (!*fault && q->knowledge == KNOWN_NO_REFERENCE)
        remember(q, a);
    return TRI_OK;
}

const char *problem_judge(problem *q, const answer *a)
{
    const char *fault = NULL;
    problem_require_ok(q, "*", q->home->ctx, judge(q, a, &fault));
    return fault;
}
