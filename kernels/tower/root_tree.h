/* Evaluation at d series and interpolation, through their subproduct tree over R = K[eta] / eta^r.
 * Each costs O(M(d r) log d), as Proposition 4 of Li, Moreno Maza and Schost 2009 assumes.
 *
 * Both work in place on a line: the series 0, step, ..., (d - 1) step of an array. */

#ifndef TRI_TOWER_ROOT_TREE_H
#define TRI_TOWER_ROOT_TREE_H

#include "tower/deform.h"

/* For roots alpha_j, with M the product of the X - alpha_j; r is their precision. The weights w_j
 * are copied; they may be NULL if the tree is not to interpolate. */
const tri_root_tree *tri_root_tree_make(tri_arena *home, const tri_field *F, tri_series roots,
                                        const tri_series *weights);

/* From the coefficients of a polynomial to its values. */
void tri_root_tree_eval(const tri_root_tree *tree, tri_series line, size_t step);

/* From values c_j to the coefficients of the sum of the c_j w_j M / (X - alpha_j). */
void tri_root_tree_interp(const tri_root_tree *tree, tri_series line, size_t step);

#endif
