/* Rational reconstruction of a component, from the top coefficient down.
 *
 * Let U have the denominator c and the height H. Its top coefficients are short, and each shows a
 * further part of c; the long ones in the middle then come as integers. So a modulus past
 * max(c^2, H) is enough, and often one past H, where fractions of two equal halves need H^2. */

#ifndef TRI_MULTIMOD_GRADED_H
#define TRI_MULTIMOD_GRADED_H

#include "multimod/images.h"
#include "points/component.h"

/* The images of points of one shape. */
typedef struct {
    tri_modular_points shape; /* without coefficients */
    tri_images *whole;
    tri_images *digest; /* a few sums of entries, which tell cheaply when to try the whole */
    size_t next_try;
} tri_graded_images;

/* No images yet, of points with these degrees and multiplicities. */
tri_graded_images tri_graded_make(tri_arena *home, tri_modular_points shape);

/* The vector is that of tri_points_vector, with a scale that is not zero. */
void tri_graded_add(tri_graded_images *images, const tri_field *F, const tri_coeff *vector);

/* Looks for a candidate, and puts it in `home`, which is not the scratch. Cheap enough to call
 * after each prime. */
bool tri_graded_reconstruct(tri_rational_points *points, tri_arena *home,
                            tri_graded_images *images);

#endif
