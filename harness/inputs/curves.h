/* Pairs of plane curves over F_p, as the first two inputs of a problem.
 *
 * The key d bounds their total degree, and `xdegree` their degree in x. Both have rows of
 * 1 + min(d, xdegree) coefficients, one row for each power of y. */

#ifndef HARNESS_INPUTS_CURVES_H
#define HARNESS_INPUTS_CURVES_H

#include "bivariate/bipoly.h"
#include "harness/operation.h"
#include "reference/bivariate.h"

typedef enum {
    CURVES_DENSE,
    CURVES_UNEQUAL,    /* any degrees in y, 0 too; at times a curve is zero */
    CURVES_ASYMPTOTES, /* the leading coefficients in y split, and may share roots */
    CURVES_GAPS,       /* polynomials in a power of y: every remainder drops by several degrees */
    CURVES_CLOSE,  /* the difference has a low degree in y, and its leading coefficient splits */
    CURVES_COMMON, /* a common factor */
} curves_shape;

enum { LARGEST_CURVE_DEGREE = 1 << 24 };

/* The keys after p; verify draws degrees up to `largest`. */
#define CURVE_KEYS(largest)                                                                        \
    {"d", .most = LARGEST_CURVE_DEGREE, .tested = (largest)},                                      \
        {"xdegree", .most = LARGEST_CURVE_DEGREE, .tested = (largest), .optional = true},          \
    {                                                                                              \
        "shape", .type = KEY_WORD, .words = "dense unequal asymptotes gaps close common",          \
                 .optional = true                                                                  \
    }

/* The length of a row. */
size_t curve_width(const spec *s);

/* The bound on the length of the resultant that follows from the keys. */
size_t curves_resultant_length(const spec *s);

/* Refuses more than 2^24 coefficients in a curve or in the resultant. */
const char *curves_obstacle(const spec *s);

void curves_generate(problem *q);

static inline ref_bipoly problem_curve(const problem *q, size_t which)
{
    const size_t nx = curve_width(&q->spec);
    return (ref_bipoly){q->in[which].at, nx, q->in[which].length / nx};
}

static inline tri_bipoly job_curve(const job *j, size_t which)
{
    const ref_bipoly box = problem_curve(j->problem, which);
    return (tri_bipoly){j->in[which], box.nx, box.ny};
}

#endif
