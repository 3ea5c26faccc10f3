/* Normal forms of polynomials in x and y modulo triangular sets, over A / m^N (Lebreton, Mehrabi
 * and Schost 2013, section 4). The degrees are not bounded by those of the sets. */

#ifndef TRI_ADIC_NORMAL_FORM_H
#define TRI_ADIC_NORMAL_FORM_H

#include "adic/tower.h"

/* plus - minus, each in rows of nx >= 1 coefficients. Either may be short, or empty. */
typedef struct {
    tri_digits plus, minus;
    size_t nx;
} tri_adic_bipoly;

/* Polynomials that are wanted at one precision. The normal form of f[k] modulo set i is written to
 * out[i count + k]. */
typedef struct {
    const tri_adic *R;
    size_t count;
    const tri_adic_bipoly *f;
    const tri_digits *out;
} tri_normal_batch;

/* Section 4.1, modulo one set. All batches share the steps, which are made at the precision of the
 * first: no other is higher. */
void tri_normal_forms_by_steps(tri_adic_set set, const tri_normal_batch *batch, size_t batches);

/* Section 4.2, modulo several. Sets whose U are not coprime modulo m are taken one by one. */
void tri_normal_forms(const tri_adic_set *set, size_t sets, const tri_normal_batch *batch,
                      size_t batches);

/* By Horner's rule in y^n. */
void tri_normal_form_horner(const tri_adic *R, tri_digits out, tri_adic_set set, tri_adic_bipoly f);

#endif
