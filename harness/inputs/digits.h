/* Polynomials over Z / p^N in problems and answers: digits, as in reference/padic.h. */

#ifndef HARNESS_INPUTS_DIGITS_H
#define HARNESS_INPUTS_DIGITS_H

#include "adic/padic.h"
#include "harness/job.h"

enum { MOST_DIGITS = 1 << 24 }; /* in one polynomial */

static inline size_t precision_of(const problem *q)
{
    return spec_number(&q->spec, "precision");
}

static inline const char *too_many_digits(const spec *s, double coefficients)
{
    return coefficients * (double)spec_number(s, "precision") > MOST_DIGITS
               ? "a polynomial has more than 2^24 digits"
               : NULL;
}

/* Input k, in the job's home. */
static inline tri_digits job_digits(job *j, size_t k)
{
    const word_array words = j->problem->in[k];
    const size_t N = precision_of(j->problem), n = words.length / N;
    const tri_digits copy = tri_digits_new(j->home, n, N);
    tri_digits_set(copy, (tri_digits){words.at, n, N, n});
    return copy;
}

static inline void answer_add_digits(answer *a, tri_digits poly)
{
    const size_t n = poly.length;
    tri_digits_set((tri_digits){answer_add(a, n * poly.digits), n, poly.digits, n}, poly);
}

#endif
