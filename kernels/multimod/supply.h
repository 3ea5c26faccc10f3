/* The images of one vector modulo the primes of a stream, made ahead by all threads and ranks.
 *
 * They are handed out in the order of the stream, which moves on only as they are. So what the
 * caller sees does not depend on how many were made ahead. */

#ifndef TRI_MULTIMOD_SUPPLY_H
#define TRI_MULTIMOD_SUPPLY_H

#include "field/field.h"
#include "field/primes.h"

/* The image over F, in the scratch memory; or NULL if this prime does not give it. It is called
 * within a task of core/parallel.h. */
typedef const tri_coeff *tri_imager(const tri_field *F, const void *data);

typedef struct {
    tri_arena *store; /* of the batch */
    tri_primes *primes;
    tri_imager *image;
    const void *data;
    size_t entries, work;      /* of one image */
    size_t taken, next, count; /* images in all; and in the batch */
    tri_primes *streams;       /* as they are after each prime of the batch */
    uint64_t *moduli;
    const uint64_t *records;
} tri_supply;

/* `degree` bounds the number of points that are behind an image, and so its cost. The supply lasts
 * as long as this point of `home`, and may be used in any scope. */
tri_supply tri_supply_make(tri_arena *home, tri_primes *primes, size_t entries, size_t degree,
                           tri_imager *image, const void *data);

/* Drops what was made ahead: from now on the imager gives another vector. */
void tri_supply_restart(tri_supply *S, size_t entries);

/* Makes the next prime's field in the scratch memory, and returns what the imager made of it, which
 * lasts until the next call. The caller expects to take between `least` and `most` primes, with
 * this one. */
const tri_coeff *tri_supply_next(tri_supply *S, const tri_field **F, size_t least, size_t most);

/* How many more primes of the stream bring a modulus from `bits` to `wanted` bits; at least one. */
static inline size_t tri_supply_needs(const tri_supply *S, size_t bits, size_t wanted)
{
    return (wanted - tri_min(bits, wanted)) / (S->primes->bits - 1) + 1;
}

#endif
