/* Transposed products, modulo a tower of any number of variables.
 *
 * A linear form is stored like an element: as its values at the monomials. So its value at an
 * element is their tri_vec_dot. The form b . l takes the value l(a b) at a. */

#ifndef TRI_TOWER_TRANSPOSED_H
#define TRI_TOWER_TRANSPOSED_H

#include "tower/tower.h"

/* b . form. The output may be an input. */
void tri_tower_mulmod_transposed(const tri_tower *T, tri_coeff *out, const tri_coeff *b,
                                 const tri_coeff *form);

/* The same for a row of count >= 1 elements. The output may overlap the inputs. */
void tri_tower_mulmod_transposed_row(const tri_tower *T, tri_coeff *out, const tri_coeff *b,
                                     size_t count, const tri_coeff *form);

/* Elements that serve in many transposed products. Those with one form share most of the work. */

typedef struct tri_transposer tri_transposer;

/* For a row of `count` elements, which are not read again. */
tri_transposer *tri_transposer_make(tri_arena *home, const tri_tower *T, const tri_coeff *b,
                                    size_t count);

/* Sets the form, which is not read again. */
void tri_transposer_load(tri_transposer *transposer, const tri_coeff *form);

/* b_i . form */
void tri_transposer_apply(const tri_transposer *transposer, tri_coeff *out, size_t i);

#endif
