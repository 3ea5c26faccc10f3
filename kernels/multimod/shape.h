/* An answer over Q as the driver sees it: a vector of fractions, which is cut into blocks.
 *
 * The sizes of the blocks are its shape. An unlucky prime mostly shows another shape than Q does,
 * and that is how its image is kept apart from the others. */

#ifndef TRI_MULTIMOD_SHAPE_H
#define TRI_MULTIMOD_SHAPE_H

#include "integer/integers.h"

/* `rows` polynomials of `degree` coefficients each, which share most of their denominator. They are
 * reconstructed from the last entry down, so the shortest fractions should come last. */
typedef struct {
    size_t degree, rows;
    size_t label; /* any further number that tells shapes apart, such as a multiplicity */
} tri_block;

static inline size_t tri_block_entries(tri_block block)
{
    return block.degree * block.rows;
}

typedef struct {
    size_t count;
    tri_block *block;
    size_t entries; /* in all blocks */
} tri_shape;

/* An empty shape, with room for so many blocks. */
static inline tri_shape tri_shape_make(tri_arena *home, size_t room)
{
    return (tri_shape){0, TRI_NEW(home, tri_block, room), 0};
}

static inline void tri_shape_append(tri_shape *shape, tri_block block)
{
    shape->block[shape->count++] = block;
    shape->entries += tri_block_entries(block);
}

/* A copy that lasts as long as `home`. */
tri_shape tri_shape_keep(tri_arena *home, tri_shape shape);

bool tri_shape_equal(tri_shape a, tri_shape b);

/* The answer modulo one prime. */
typedef struct {
    const tri_field *F;
    tri_shape shape;
    const tri_coeff *entries;

    /* 1, or the image of an integer that is likely to clear the denominators. If it does, half as
     * many primes are needed. */
    uint64_t scale;

    /* An unlucky prime may show this very shape, with wrong entries. */
    bool doubtful;
} tri_image;

/* A possible answer over Q. */
typedef struct {
    tri_shape shape;
    tri_fractions *block; /* their numerators lie end to end; they need not be in lowest terms */
    fmpz *modulus;        /* it agrees with the images modulo this */
    bool proved;
} tri_candidate;

/* With entries that are zero. The shape is not copied. */
tri_candidate tri_candidate_make(tri_arena *home, tri_shape shape);

/* The bit length of its largest numerator or denominator. */
size_t tri_candidate_bits(const tri_candidate *candidate);

#endif
