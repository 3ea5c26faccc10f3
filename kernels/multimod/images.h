/* The images of one vector modulo distinct primes, and Chinese remaindering.
 *
 * Images are only stored as they come. They are combined once, on FLINT's product tree. */

#ifndef TRI_MULTIMOD_IMAGES_H
#define TRI_MULTIMOD_IMAGES_H

#include "integer/integers.h"

typedef struct tri_image tri_image;

typedef struct {
    tri_arena *home;
    size_t n, count; /* entries, and primes */
    fmpz *modulus;   /* the product of the primes */
    const tri_image *last;

    /* For tri_images_reconstruct: a fixed combination of the entries, as far as the image `probed`,
     * and the count at which to try it again. */
    fmpz *probe, *probe_modulus;
    const tri_image *probed;
    size_t next_try;
} tri_images;

/* No images yet of n entries. They get an arena within `home`, so they may be added in any scope.
 */
tri_images *tri_images_make(tri_arena *home, size_t n);

void tri_images_add(tri_images *images, const tri_field *F, const tri_coeff *image);

/* The n integers of least absolute value that have these images, of which there is at least one. */
void tri_images_combine(const tri_images *images, fmpz *out);

/* The same for the images times an integer, unless that is NULL. */
void tri_images_combine_times(const tri_images *images, fmpz *out, const fmpz *factor);

/* tri_reconstruct on the images, cheap enough to call after each prime: it tries only when their
 * number has grown by a sixteenth, and combines them only once the probe has a small fraction. */
bool tri_images_reconstruct(tri_images *images, tri_fractions out);

#endif
