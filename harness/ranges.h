/* Lists and ranges among the keys of a pattern.
 *
 * `n:64,100` names two values. `n:64..512` doubles the first for as long as it does not pass the
 * last, and `n:100..400+100` adds. Degrees move together: `d:4x8..16x32` is 4x8, 8x16 and 16x32.
 * A list may hold ranges. Where several keys have them, every combination is named. */

#ifndef HARNESS_RANGES_H
#define HARNESS_RANGES_H

#include "harness/case.h"

enum { MAX_COMBINATIONS = 2000 };

typedef bool keys_visitor(const char *keys, void *data, case_error *error);

/* Visits "key:value/..." for each combination, the last key running fastest. False as soon as a
 * range is malformed or a visit returns false. */
bool expand_ranges(const char *keys, keys_visitor *visit, void *data, case_error *error);

#endif
