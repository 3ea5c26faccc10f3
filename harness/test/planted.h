/* An operation for the harness to test itself on: out[i] = a[i] + 1, with faults planted in all
 * variants but the first two. */

#ifndef HARNESS_TEST_PLANTED_H
#define HARNESS_TEST_PLANTED_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "harness/pattern.h"
#include "harness/support/crash.h"

enum { LOW, HIGH, UNUSED };
TRI_CUTOFF(planted_rule, .name = "planted", .choices = "low high unused", .range = {1, 1000},
           .fallback = "low 777 high", .probe = "planted/threshold/n:{x}", .summary = "a test");

static void sound(job *j)
{
    for (size_t i = 0; i < j->in_length[0]; i++)
        tri_set(j->F, j->out[0], i, tri_add(j->F, tri_get(j->F, j->in[0], i), 1));
}

static void spoil(const job *j, const tri_coeff *array, size_t i)
{
    tri_set(j->F, (tri_coeff *)array, i, tri_add(j->F, tri_get(j->F, array, i), 1));
}

__attribute__((no_sanitize("address"))) static void scribble(const tri_coeff *place, int offset)
{
    ((char *)place)[offset] = 0;
}

enum {
    WRONG_VALUE,
    WRONG_FROM_37,
    WRONG_AT_LARGEST,
    WRONG_WHEN_UNALIGNED,
    WRONG_AT_THRESHOLD,
    WRONG_UNDER_CHOICE,
    WRONG_ON_SCALAR,
    WRONG_WHEN_REPEATED,
    WRONG_STATUS,
    UNREDUCED,
    OVERRUN,
    UNDERRUN,
    INPUT_OVERRUN,
    SHORT_WRITE,
    SHORT_LENGTH,
    CHANGED_INPUT,
    KEPT_SCRATCH,
    ALLOCATING,
    CRASHING,
    ENDLESS,
};

static bool gives_wrong_value(job *j, size_t n)
{
    const tri_field *F = j->F;
    bool repeated = j->state;
    j->state = j;
    switch (j->variant->method) {
    case WRONG_VALUE:
        return true;
    case WRONG_FROM_37:
        return n >= 37;
    case WRONG_AT_LARGEST:
        return F->p >> 61 && n > 8 && tri_get(F, j->in[0], 8) == F->p - 1;
    case WRONG_WHEN_UNALIGNED:
        return (uintptr_t)j->in[0] % 32;
    case WRONG_AT_THRESHOLD:
        return n == 776;
    case WRONG_UNDER_CHOICE:
        return tri_choose(F, &planted_rule, n, 0) == UNUSED;
    case WRONG_ON_SCALAR:
        return j->ctx->isa == TRI_ISA_SCALAR;
    default:
        return j->variant->method == WRONG_WHEN_REPEATED && repeated;
    }
}

static void broken(job *j)
{
    const tri_field *F = j->F;
    size_t n = j->in_length[0];
    if (!n)
        return;
    uint64_t last = tri_get(F, j->out[0], n - 1);
    sound(j);
    if (gives_wrong_value(j, n))
        spoil(j, j->out[0], n / 2);

    switch (j->variant->method) {
    case WRONG_STATUS:
        j->status = TRI_NOT_INVERTIBLE;
        break;
    case UNREDUCED:
        tri_set(F, j->out[0], 0, tri_get(F, j->out[0], 0) + F->p);
        break;
    case OVERRUN:
        scribble(tri_at(F, j->out[0], n), 0);
        break;
    case UNDERRUN:
        scribble(j->out[0], -1);
        break;
    case INPUT_OVERRUN:
        scribble(tri_at(F, j->in[0], n), 100);
        break;
    case SHORT_WRITE:
        tri_set(F, j->out[0], n - 1, last);
        break;
    case SHORT_LENGTH:
        j->out_length[0] = n - 1;
        break;
    case CHANGED_INPUT:
        spoil(j, j->in[0], n - 1);
        break;
    case KEPT_SCRATCH:
        tri_scratch(F, n);
        break;
    case ALLOCATING: {
        tri_arena own = tri_arena_make(j->ctx);
        tri_coeffs(&own, F, n);
        tri_arena_free(&own);
        break;
    }
    case CRASHING:
        __builtin_trap();
    default:
        break;
    }
}

static void generate(problem *q)
{
    problem_input(q, spec_number(&q->spec, "n"));
    problem_output(q, q->in[0].length);
}

static bool reference(problem *q, answer *right)
{
    if (q->in[0].length > 1000)
        return false;
    uint64_t *out = answer_add(right, q->in[0].length);
    for (size_t i = 0; i < q->in[0].length; i++)
        out[i] = (q->in[0].at[i] + 1) % q->p;
    return true;
}

static const char *check(problem *q, const answer *a)
{
    for (size_t i = 0; i < q->in[0].length; i++)
        if ((a->part[0].at[i] + q->p - 1) % q->p != q->in[0].at[i])
            return "the check fails";
    return NULL;
}

static const char *odd_primes_only(const problem *q)
{
    return q->p == 2 ? "p must be odd" : NULL;
}

/* Peers have no arrays, and these ones only pretend to work. */
static void peer(job *j)
{
    if (j->variant->method == CRASHING)
        __builtin_trap();
    if (j->variant->method == ENDLESS)
        pause();
}

static void collect_from_peer(job *j, answer *a)
{
    problem copy = *j->problem;
    reference(&copy, a);
    a->part[0].at[0] ^= j->variant->method == WRONG_FROM_37;
}

static const variant planted_variants[] = {
    {"auto", .run = sound},
    {"odd", .run = sound, .obstacle = odd_primes_only},
    {"value", .run = broken, .method = WRONG_VALUE},
    {"from-37", .run = broken, .method = WRONG_FROM_37},
    {"largest", .run = broken, .method = WRONG_AT_LARGEST},
    {"unaligned", .run = broken, .method = WRONG_WHEN_UNALIGNED},
    {"threshold", .run = broken, .method = WRONG_AT_THRESHOLD},
    {"choice", .run = broken, .method = WRONG_UNDER_CHOICE},
    {"scalar", .run = broken, .method = WRONG_ON_SCALAR},
    {"repeated", .run = broken, .method = WRONG_WHEN_REPEATED},
    {"status", .run = broken, .method = WRONG_STATUS},
    {"unreduced", .run = broken, .method = UNREDUCED},
    {"overrun", .run = broken, .method = OVERRUN},
    {"underrun", .run = broken, .method = UNDERRUN},
    {"input-overrun", .run = broken, .method = INPUT_OVERRUN},
    {"short-write", .run = broken, .method = SHORT_WRITE},
    {"short-length", .run = broken, .method = SHORT_LENGTH},
    {"changed-input", .run = broken, .method = CHANGED_INPUT},
    {"kept-scratch", .run = broken, .method = KEPT_SCRATCH},
    {"allocating", .run = broken, .method = ALLOCATING},
    {"crashing", .run = broken, .method = CRASHING},
    {"peer-wrong", .run = peer, .method = WRONG_FROM_37, .collect = collect_from_peer,
     .peer = true},
    {"peer-crashing", .run = peer, .method = CRASHING, .collect = collect_from_peer, .peer = true},
    {"peer-endless", .run = peer, .method = ENDLESS, .collect = collect_from_peer, .peer = true},
    {0},
};

static const operation planted = {
    .name = "planted",
    .keys = {{"p", .type = KEY_PRIME}, {"n", .most = 10000, .tested = 70}},
    .variants = planted_variants,
    .generate = generate,
    .reference = reference,
    .check = check,
};

static selection planted_case(const char *variant_name, const char *keys)
{
    spec open = {.operation = &planted};
    const variant *v = variant_named(&planted, variant_name);
    assert_non_null(v);
    return (selection){spec_overlay(&open, keys),
                       .variants = (uint64_t)1 << (v - planted_variants)};
}

/* Asserts that the work ends its process with status 1, and says this on standard error. */
static void assert_fatal(void (*work)(const selection *), selection chosen, const char *message)
{
    FILE *errors = tmpfile();
    fflush(NULL);
    pid_t child = fork();
    if (!child) {
        dup2(fileno(errors), STDERR_FILENO);
        signal(SIGILL, SIG_DFL); /* cmocka's handler */
        report_crashes();
        work(&chosen);
        _exit(0);
    }
    int status;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_true(WIFEXITED(status));
    assert_int_equal(WEXITSTATUS(status), 1);

    char text[4096] = {0};
    assert_true(pread(fileno(errors), text, sizeof text - 1, 0) > 0);
    assert_non_null(strstr(text, message));
    fclose(errors);
}

#endif
