/* The images of one shape modulo distinct primes, and Chinese remaindering.
 *
 * Combining all entries, on FLINT's product tree, is costly. So images are only stored as they
 * come. Beside them we keep the digest: a few sums of their entries, which are combined prime by
 * prime. Once those sums are small fractions, the entries are likely to be too. */

#ifndef TRI_MULTIMOD_IMAGES_H
#define TRI_MULTIMOD_IMAGES_H

#include "multimod/shape.h"

typedef struct tri_stored_image tri_stored_image;

typedef struct {
    tri_arena *home;
    tri_shape shape;
    bool graded;  /* the digest has many sums for each block, and not one */
    size_t count; /* of primes */
    double bits;  /* at most log2 of their product */
    const tri_stored_image *last;

    /* The sums, then the scale, then their modulus; as far as the image `digested`. */
    fmpz *digest;
    size_t sums;
    const tri_stored_image *digested;
    size_t next_try; /* the count at which to look at them again */
} tri_images;

/* No images yet. Their arena may be used in any scope, so it is not the scratch. */
tri_images tri_images_make(tri_arena *home, tri_shape shape, bool graded);

/* What a prime adds to `bits`: a little less than log2 p, so that the rounding of the sum cannot
 * take it past the truth. */
double tri_prime_bits(uint64_t p);

/* An image as words: its entries times its scale, and then the scale. */
void tri_image_to_words(uint64_t *words, const tri_image *image);
void tri_images_add(tri_images *images, uint64_t p, const uint64_t *words);

/* The fractions with this denominator, whose numerators are of least absolute value. */
void tri_images_combine(const tri_images *images, tri_candidate *out, const fmpz_t denominator);

/* Looks for small fractions. This is cheap enough to call after each prime: it tries only when the
 * primes have grown by a sixteenth, and combines them only once the digest has small fractions. */
bool tri_images_reconstruct(tri_images *images, tri_candidate *out);

void tri_multiply_primes(fmpz_t product, const uint64_t *primes, size_t count);

#endif
