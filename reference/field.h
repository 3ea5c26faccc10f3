/* The reference: schoolbook methods that share no code with the kernels, and can be checked by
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

/* The sum of the a_i b_i: the value of a form at an element. */
uint64_t ref_dot(uint64_t p, const uint64_t *a, const uint64_t *b, size_t n);

/* n objects, all zero, for the caller to free. Ends the program if there is no memory. */
void *ref_allocate(size_t n, size_t size) __attribute__((returns_nonnull));

static inline uint64_t *ref_zeros(size_t n)
{
    return ref_allocate(n, sizeof(uint64_t));
}

#endif
