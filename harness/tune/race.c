#include "harness/tune/race.h"

#include <inttypes.h>
#include <math.h>
#include <time.h>

#include "core/cpu.h"
#include "harness/rules.h"
#include "harness/support/fail.h"
#include "harness/support/progress.h"
#include "harness/timing.h"

enum { CONTESTANTS = MAX_CHOICES + 1 };

/* Smaller gaps come from where the data happen to lie, and do not repeat. */
static const double LEAST_NOISE = 0.02;

const uint64_t kind_primes[TRI_KINDS] = {
    [TRI_KIND_FFT30] = 962592769,           /* 459 * 2^21 + 1 */
    [TRI_KIND_ANY30] = 1073741789,          /* 2^30 - 35 */
    [TRI_KIND_FFT50] = 1108307720798209,    /* 63 * 2^44 + 1 */
    [TRI_KIND_ANY50] = 140737488355213,     /* 2^47 - 115 */
    [TRI_KIND_ANY62] = 1152921504606846883, /* 2^60 - 93 */
};

double clock_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

case_name probe_of_kind(const tri_cutoff *cutoff, tri_kind kind, uint32_t x, uint32_t y)
{
    case_name name = probe_case(cutoff->probe, x, y);
    text_append(&name, "/p:%" PRIu64, kind_primes[kind]);
    return name;
}

timings compare_rounds(const timings *rounds, int count)
{
    timings result = {0};
    double values[MAX_ROUNDS];
    for (int i = 0; i < CONTESTANTS; i++) {
        for (int round = 0; round < count; round++)
            values[round] = rounds[round].seconds[i];
        result.seconds[i] = median(values, (size_t)count);
    }

    int leader = fastest(&result, CONTESTANTS);
    for (int i = 0; i < CONTESTANTS; i++) {
        if (isinf(result.seconds[i]))
            continue;
        for (int round = 0; round < count; round++)
            values[round] = log(rounds[round].seconds[i] / rounds[round].seconds[leader]);
        double gap = median(values, (size_t)count);
        result.seconds[i] = result.seconds[leader] * exp(gap);

        /* Two standard errors. That of a median is 1.25 sigma / sqrt(count), and sigma is 1.48
         * median deviations. */
        for (int round = 0; round < count; round++)
            values[round] = fabs(values[round] - gap);
        double error = 1.25 * 1.48 * median(values, (size_t)count) / sqrt(count);
        result.noise[i] = fmax(2 * error, LEAST_NOISE);
    }
    return result;
}

typedef struct {
    const tri_rule *rule;
    job *job; /* NULL if it does not take part */
    uint64_t calls;
} contestant;

/* CPU time leaves out what other processes took, but some systems count it in coarse ticks. */
static double time_turn(const contestant *c)
{
    sample s = time_calls(c->job, c->calls);
    return fmax(s.cpu > 0 ? fmin(s.cpu, s.real) : s.real, 1e-10);
}

/* Every second round runs backwards. Slow cases get three rounds, and others at least seven. */
static timings run_rounds(const contestant *field, tri_rule *in_force, double seconds)
{
    timings rounds[MAX_ROUNDS];
    int count = 0;
    double start = clock_seconds();
    while (count < 3 ||
           (count < MAX_ROUNDS && clock_seconds() - start < (count < 7 ? 4 * seconds : seconds))) {
        for (int turn = 0; turn < CONTESTANTS; turn++) {
            int i = count % 2 ? CONTESTANTS - 1 - turn : turn;
            rounds[count].seconds[i] = INFINITY;
            if (field[i].job) {
                *in_force = *field[i].rule;
                rounds[count].seconds[i] = time_turn(&field[i]);
            }
        }
        count++;
    }
    return compare_rounds(rounds, count);
}

void race_on(race *r, const rule_place *place, problem *q, const variant *v)
{
    tri_rule *in_force = rule_in_force(place->ctx, place->cutoff, place->kind), before = *in_force;
    int count = 0;
    for (int i = 0; i < CONTESTANTS; i++)
        count += r->rules[i].bands > 0;
    double slice = fmin(fmax(r->seconds / (15 * count), 5e-5), 2e-3);

    contestant field[CONTESTANTS] = {0};
    for (int i = 0; i < CONTESTANTS; i++) {
        if (!r->rules[i].bands)
            continue;
        *in_force = r->rules[i]; /* preparation reads it too */
        job *j = job_new(q, v, place->ctx, 0);
        job_poison(j);
        field[i] = (contestant){&r->rules[i], j, calls_lasting(j, slice)};
        const char *fault = job_inspect(j, q);
        if (fault) {
            tri_word choice =
                tri_word_at(place->cutoff->choices, tri_rule_choice(in_force, r->x, r->y));
            die(EXIT_FAILED, "%s on %s, when %s chooses %.*s: %s",
                spec_name(&q->spec, v->name).text, tri_isa_name(place->ctx->isa),
                place->cutoff->name, (int)choice.length, choice.start, fault);
        }
    }
    r->times = run_rounds(field, in_force, r->seconds);

    *in_force = before;
    for (int i = 0; i < CONTESTANTS; i++)
        if (field[i].job)
            job_free(field[i].job);
}

bool run_race(race *r, void *track)
{
    const rule_place *place = track;
    double start = clock_seconds();
    case_name name = probe_of_kind(place->cutoff, place->kind, r->x, r->y);
    spec s;
    const variant *v;
    case_error error;
    if (!case_parse(&s, &v, name.text, &error)) {
        /* A faulty declaration must not cost the work on the others. */
        static const tri_cutoff *reported;
        if (error.status == TRI_BAD_INPUT && reported != place->cutoff) {
            warning("the probe of %s, %s: %s", place->cutoff->name, name.text, error.cause);
            reported = place->cutoff;
        }
        return false;
    }
    progress("%s, %s: %s", tri_isa_name(place->ctx->isa), place->cutoff->name, name.text);

    problem *q = problem_new(place->ctx, &s, 1, FILL_RANDOM);
    bool applies = !variant_obstacle(v, q);
    if (applies)
        race_on(r, place, q, v);
    problem_free(q);
    r->spent = clock_seconds() - start;
    return applies;
}
