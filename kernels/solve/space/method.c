/* Both methods need about as many digits, so we compare what one digit costs. For Chinese
 * remaindering that is a replay. For lifting it is some transforms of polynomials with one
 * coefficient for each point.
 *
 * The grade of a system is the logarithm of that ratio, to the base 2. Its origin is such that
 * Katsura's system in n variables has about the grade n, which lets `tune` measure the rule. */

#include "solve/space/method.h"

#include <math.h>

enum { CRT, LIFT };
TRI_CUTOFF(method_rule, .name = "solve-space", .choices = "crt lift", .range = {6, 10},
           .fallback = "crt 9 lift", .probe = "solve/auto/family:katsura/n:{x}", .stage = 10,
           .slow = true,
           .summary = "solutions over Q in three or more variables, by the grade of the system");

enum {
    GRADE_AT_EQUAL_COUNTS = 2,
    EVALUATIONS = 3,             /* the precisions of all steps add up to so many times the last */
    TRANSFORMS_PER_VARIABLE = 40 /* in the linear systems, the change of form and the numerators */
};

/* Without a program, this bounds the cost of any from below. */
static double transforms_per_digit(tri_ctx *ctx, size_t n, const tri_program *P)
{
    const double linear = (double)(n * (TRANSFORMS_PER_VARIABLE + n));
    if (!P)
        return linear;
    return linear + EVALUATIONS * tri_program_cost(ctx, P, 0, P->equations_length) +
           tri_program_cost(ctx, P, P->equations_length, P->length);
}

/* Multiple points need replays in any case, and about as many as their share of the points. Ranks
 * share the replays, but not a lifting. */
static bool lifting_pays(const tri_space_start *S, const tri_program *P)
{
    const double simple = (double)(S->first.points.at->U.length - 1);
    const double spared =
        fmax(0, 2 - (double)S->first.distinct / simple) / fmax(S->F->ctx->ranks.count, 1);
    const double vectors = simple / S->F->lanes;
    const double ratio = spared * tri_groebner_replay_work(S->F, S->first.trace) /
                         (vectors * transforms_per_digit(S->F->ctx, S->R->variables, P));
    const double grade = ratio > 0 ? round(log2(ratio)) + GRADE_AT_EQUAL_COUNTS : 0;
    return tri_choose(S->F, &method_rule, (size_t)fmax(grade, 0), 0) == LIFT;
}

const tri_program *tri_choose_lifting(tri_driver *driver, const tri_space_start *S,
                                      tri_solve_method method)
{
    if (method != TRI_SOLVE_AUTO)
        return method == TRI_SOLVE_LIFT ? tri_lifting_program(driver, S) : NULL;
    const tri_program *program = lifting_pays(S, NULL) ? tri_lifting_program(driver, S) : NULL;
    return program && lifting_pays(S, program) ? program : NULL;
}
