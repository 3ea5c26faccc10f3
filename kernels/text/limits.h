/* The limits of the reader; docs/guide/input.md states them. */

#ifndef TRI_TEXT_LIMITS_H
#define TRI_TEXT_LIMITS_H

#include <stdint.h>

#define TRI_MAX_FILE_BYTES ((size_t)1 << 28)
#define TRI_MAX_NESTING 10000
#define TRI_MAX_INNER_CALLS 16 /* of exponents in exponents, and of calls in calls */
#define TRI_MAX_DERIVATIVES 1000
#define TRI_MAX_WARNINGS 8
#define TRI_MAX_NAME_LENGTH 64
#define TRI_MAX_POLYNOMIALS ((size_t)1 << 22)
#define TRI_MAX_DEGREE ((uint64_t)1 << 62) /* also of any exponent */

#ifndef TRI_FUZZING
#define TRI_MAX_GROWTH ((size_t)1 << 24) /* characters that definitions may add to a text */
#define TRI_MAX_TERMS ((size_t)1 << 24)
#define TRI_MAX_COEFFICIENT_BITS ((uint64_t)1 << 25) /* numerator and denominator together */
#define TRI_MAX_EXPANDED_BITS ((uint64_t)1 << 34)    /* all polynomials of a file */
#else
/* So low that whatever is within them is read in milliseconds. */
#define TRI_MAX_GROWTH ((size_t)1 << 12)
#define TRI_MAX_TERMS ((size_t)1 << 10)
#define TRI_MAX_COEFFICIENT_BITS ((uint64_t)1 << 11)
#define TRI_MAX_EXPANDED_BITS ((uint64_t)1 << 20)
#endif

#endif
