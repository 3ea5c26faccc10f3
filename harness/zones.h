/* Arrays between guard zones, which show a kernel that writes where it should not. Their words
 * have 2^word_log bytes: 4 or 8. */

#ifndef HARNESS_ZONES_H
#define HARNESS_ZONES_H

#include "harness/problem.h"

typedef enum { ZONED_INPUT, ZONED_OUTPUT } zoned_role;

typedef struct {
    void *at;
    size_t length;
    unsigned word_log;
    zoned_role role;
} zoned_array;

/* The array starts `offset` words past a cache line. */
zoned_array zoned_new(tri_arena *home, zoned_role role, size_t length, unsigned word_log,
                      size_t offset);

/* Fills the array with a word that is no coefficient of any field. */
void zoned_poison(zoned_array array);

/* These return NULL, or a fault that is valid until the next call of one of them. `name` is what
 * the fault calls the array, such as "input 0". */

/* The zones are intact, and the array still holds these words. */
const char *zoned_input_fault(zoned_array array, const uint64_t *original, const char *name);

/* The zones are intact, and the length that the kernel gave is within the array. */
const char *zoned_output_fault(zoned_array array, size_t length, const char *name);

/* The first `length` entries were written, and are at most `largest`. */
const char *zoned_entry_fault(zoned_array array, size_t length, uint64_t largest, const char *name);

#endif
