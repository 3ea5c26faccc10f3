/* The reference: schoolbook solvers that share no code with the kernels, and can be checked by
 * eye. An element of F_p is a uint64_t in [0, p), for a prime p < 2^63. Outputs do not overlap
 * inputs. */

#ifndef REFERENCE_FIELD_H
#define REFERENCE_FIELD_H

#include <stddef.h>
#include <stdint.h>

static inline uint64_t ref_add(uint64_t p, uint64_t a, uint64_t b)
{
    return (a + b) % p;
}

static inline uint64_t ref_sub(uint64_t p, uint64_t a, uint64_t b)
{
    return (a + p - b) % p;
}

static inline uint64_t ref_mul(uint64_t p, uint64_t a, uint64_t b)
{
    return (uint64_t)((unsigned __int128)a * b % p);
}

/* sum + a b */
static inline uint64_t ref_addmul(uint64_t p, uint64_t sum, uint64_t a, uint64_t b)
{
    return (uint64_t)((sum + (unsigned __int128)a * b) % p);
}

uint64_t ref_pow(uint64_t p, uint64_t a, uint64_t exponent);

/* a is not zero. */
uint64_t ref_inv(uint64_t p, uint64_t a);

/* n zeros, for the caller to free. Ends the program if there is no memory. */
uint64_t *ref_zeros(size_t n) __attribute__((returns_nonnull));

#endif
