/* The choice between Chinese remaindering and lifting. For each digit of the answer, the first
 * takes some d^4 operations in the lanes, and the second some d^2.5 log d with a far larger
 * constant. */

#include "nonsingular/nonsingular.h"

enum { CRT, LIFT };
TRI_CUTOFF(method_rule, .name = "nonsingular", .choices = "crt lift", .range = {16, 128},
           .fallback = "crt", .probe = "nonsingular/auto/d:{x}/precision:16", .stage = 10,
           .slow = true, .summary = "from F_p to Q, by the total degree of the curves");

tri_small_form tri_nonsingular_auto(tri_arena *home, const tri_curves *curves,
                                    const uint64_t *first, size_t count)
{
    const bool lifts = tri_curves_choose(home->ctx, &method_rule, curves, first, count) == LIFT;
    return (lifts ? tri_nonsingular_lift : tri_nonsingular_crt)(home, curves, first, count);
}

tri_small_form tri_modular_auto(tri_arena *home, const tri_curves *curves, uint64_t p,
                                size_t precision)
{
    const bool lifts = tri_curves_choose(home->ctx, &method_rule, curves, &p, 1) == LIFT;
    return (lifts ? tri_modular_lift : tri_modular_crt)(home, curves, p, precision);
}
