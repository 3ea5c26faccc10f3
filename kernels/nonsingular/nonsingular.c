/* The choice between Chinese remaindering and lifting. For each digit of the answer, the first
 * takes some d^4 operations in the lanes, and the second some d^2.5 log d with a far larger
 * constant. */

#include "nonsingular/nonsingular.h"

#include <unistd.h>

#include "bivariate/generic_shape.h"

enum { CRT, LIFT };
TRI_CUTOFF(method_rule, .name = "nonsingular", .choices = "crt lift", .range = {180, 440},
           .fallback = "crt 340 lift", .probe = "nonsingular/auto/d:{x}/precision:8", .stage = 10,
           .slow = true, .summary = "from F_p to Q, by the total degree of the curves");

/* The cut-off holds for curves whose degrees in y are both near the total one; lower ones make the
 * resultants far cheaper. And lifting holds all its baby steps at the full precision, which takes
 * some 60 times the memory of the answer. That may be half of the machine's. */
static bool suits_lifting(const tri_curves *curves, size_t digits)
{
    enum { BYTES_PER_DIGIT = 1024 }; /* for each solution */
    const size_t d = tri_curves_degree(curves);
    const double memory = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    return 4 * curves->f.ny * curves->g.ny >= 3 * d * d &&
           (double)tri_curves_bezout(curves) * (double)digits * BYTES_PER_DIGIT <= memory / 2;
}

tri_small_form tri_nonsingular_auto(tri_arena *home, const tri_curves *curves,
                                    const uint64_t *first, size_t count)
{
    const bool lifts =
        tri_curves_choose(home->ctx, &method_rule, curves, first, count) == LIFT &&
        tri_curves_bezout(curves) &&
        suits_lifting(curves, tri_generic_height(home->ctx, curves) / TRI_WIDE_PRIMES + 1);
    return (lifts ? tri_nonsingular_lift : tri_nonsingular_crt)(home, curves, first, count);
}

tri_small_form tri_modular_auto(tri_arena *home, const tri_curves *curves, uint64_t p,
                                size_t precision)
{
    const bool lifts = tri_curves_choose(home->ctx, &method_rule, curves, &p, 1) == LIFT &&
                       suits_lifting(curves, precision);
    return (lifts ? tri_modular_lift : tri_modular_crt)(home, curves, p, precision);
}
