/* Between arrays of words, a job's arrays, and polynomials of unknown degree. */

#ifndef HARNESS_INPUTS_SPANS_H
#define HARNESS_INPUTS_SPANS_H

#include "harness/job.h"
#include "poly/span.h"
#include "reference/poly.h"

/* A copy in the storage of F. */
static inline tri_coeff *coeffs_of(tri_arena *home, const tri_field *F, const uint64_t *a, size_t n)
{
    tri_coeff *copy = tri_coeffs(home, F, n);
    tri_vec_from_words(F, copy, a, n);
    return copy;
}

static inline tri_span job_span(const job *j, size_t input)
{
    return tri_span_of(j->F, j->in[input], j->in_length[input]);
}

/* The output gets the length of the span. The harness sees if that is past its end. */
static inline void job_give_span(job *j, size_t output, tri_span a)
{
    tri_vec_copy(j->F, j->out[output], a.at, tri_min(a.length, j->problem->out_length[output]));
    j->out_length[output] = a.length;
}

static inline word_array trimmed(word_array a)
{
    return (word_array){a.at, ref_poly_length(a.at, a.length)};
}

/* Appends a part without its zeros on top. */
static inline void answer_add_trimmed(answer *a, const uint64_t *words, size_t length)
{
    length = ref_poly_length(words, length);
    memcpy(answer_add(a, length), words, length * sizeof *words);
}

#endif
