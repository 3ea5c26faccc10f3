/* What the operations on two polynomials and their sequence of remainders share. */

#ifndef HARNESS_INPUTS_GCDS_H
#define HARNESS_INPUTS_GCDS_H

#include "harness/inputs/products.h"
#include "harness/inputs/spans.h"
#include "poly/gcd.h"

/* The lengths are n and m. `common` plants a factor; `abnormal` does too, and has quotients of any
 * degree. */
#define GCD_KEYS(shortest, longest)                                                                \
    {"p", .type = KEY_PRIME}, {"n", .least = (shortest), .most = (longest), .tested = 400},        \
        {"m", .most = (longest), .tested = 400, .optional = true},                                 \
    {                                                                                              \
        "shape", .type = KEY_WORD, .words = "dense common abnormal", .optional = true              \
    }

#define GCD_VARIANTS(run)                                                                          \
    {"auto", run, .method = TRI_GCD_AUTO},                                                         \
        {"euclid", run, TRI_GCD_EUCLID, .obstacle = too_long_for_euclid},                          \
    {                                                                                              \
        "half-gcd", run, .method = TRI_GCD_HALF                                                    \
    }

#define GCD_VERIFY_SIZES "n:1500/shape:abnormal n:1100/shape:common n:40/m:3000 p:2/n:1200"

/* The two inputs. */
void gcd_pair_generate(problem *q);

const char *too_long_for_euclid(const problem *q);

static inline tri_gcd_method job_gcd_method(const job *j)
{
    return (tri_gcd_method)j->variant->method;
}

#endif
