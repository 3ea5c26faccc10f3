/* The signature of a solution of two curves, by its definition (Mehrabi and Schost 2016, section 5
 * and Algorithm 3): one point at a time, in the field that it generates. */

#ifndef REFERENCE_SIGNATURE_H
#define REFERENCE_SIGNATURE_H

#include "reference/solve.h"

/* Whether each of these solutions has sigma = (m, H, n, a, K), in the coordinates x + slope y and
 * y. H and K are indices of curves. The prime exceeds the multiplicity. */
bool ref_have_signature(const ref_system *S, const ref_points *points, int64_t slope,
                        const uint64_t sigma[5]);

#endif
