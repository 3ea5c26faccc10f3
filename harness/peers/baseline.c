#include "harness/peers/baseline.h"

#include "harness/inputs/curves.h"
#include "harness/inputs/forms.h"

typedef struct {
    problem *image; /* of `resultant`, one for each prime */
    size_t count;
    answer resultants;
} baseline;

static const variant *resultant_peer(const char *name)
{
    return variant_named(operation_named("resultant"), name);
}

static problem image_modulo(tri_arena *home, const problem *q, uint64_t p)
{
    problem image = {.spec = {.operation = operation_named("resultant")},
                     .p = p,
                     .home = home,
                     .random = q->random};
    case_name keys = {""};
    case_error error;
    text_append(&keys, "p:%zu/d:%zu", (size_t)p, (size_t)spec_number(&q->spec, "d"));
    if (!spec_assign(&image.spec, keys.text, &error) || !spec_complete(&image.spec, &error))
        tri_throw(home->ctx, tri_fail(home->ctx, error.status, "%s", error.cause));

    image.F = tri_field_make(home, p);
    const tri_integer_bipoly curves[] = {problem_curves(q)->f, problem_curves(q)->g};
    for (size_t k = 0; k < 2; k++) {
        uint64_t *words = problem_input(&image, curves[k].nx * curves[k].ny);
        for (size_t i = 0; i < image.in[k].length; i++)
            words[i] = fmpz_fdiv_ui(curves[k].at + i, p);
    }
    problem_output(&image, curves_resultant_length(&image.spec));
    return image;
}

static baseline baseline_make(tri_arena *home, const problem *q)
{
    const fmpz *enough = problem_modulus(q, home->ctx);
    fmpz *modulus = tri_integers(home, 1);
    baseline B = {.image = TRI_NEW(home, problem, fmpz_bits(enough) / (TRI_WIDE_PRIMES - 1) + 2)};
    tri_primes primes = tri_curves_primes(problem_curves(q), TRI_WIDE_PRIMES, NULL);
    tri_primes_force(&primes, &q->p, 1);
    for (fmpz_one(modulus); fmpz_cmp(modulus, enough) < 0; B.count++) {
        B.image[B.count] = image_modulo(home, q, tri_primes_next(&primes));
        fmpz_mul_ui(modulus, modulus, B.image[B.count].p);
    }
    return B;
}

static void run(job *j)
{
    baseline *B = j->state;
    B->resultants = (answer){.home = &j->results};
    *answer_add(&B->resultants, 1) = B->count;
    for (size_t i = 0; i < B->count; i++) {
        TRI_SCOPE(j->ctx);
        job one = {B->image + i, resultant_peer(j->variant->name), j->ctx, B->image[i].F,
                   .home = &j->ctx->scratch};
        one.variant->prepare(&one);
        one.run(&one);
        one.collect(&one, &B->resultants);
        tri_report_progress(j->ctx, "primes", i + 1, B->count);
    }
}

static void collect(job *j, answer *a)
{
    *a = ((baseline *)j->state)->resultants;
}

void baseline_prepare(job *j)
{
    baseline *B = j->state = TRI_NEW(j->home, baseline, 1);
    *B = baseline_make(j->home, j->problem);
    j->run = run;
    j->collect = collect;
}

/* The other primes are large, and have roots of unity. */
const char *baseline_obstacle(const problem *q, const char *peer)
{
    if (problem_form_kind(q) != TO_A_PRECISION)
        return "the baseline is the resultant alone, to a given precision";
    TRI_SCOPE(q->home->ctx);
    const problem image = image_modulo(&q->home->ctx->scratch, q, q->p);
    return variant_obstacle(resultant_peer(peer), &image);
}

const char *baseline_check(problem *q, const answer *a)
{
    tri_ctx *ctx = q->home->ctx;
    TRI_SCOPE(ctx);
    const baseline B = baseline_make(tri_arena_within(&ctx->scratch), q);
    const char *fault = a->parts == B.count + 1 ? NULL : "a prime is missing";
    for (size_t i = 0; !fault && i < B.count; i++)
        fault = problem_judge(B.image + i, &(answer){.part = a->part + i + 1, .parts = 1});
    return fault;
}
