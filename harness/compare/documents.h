/* The JSON documents of a file, as Google Benchmark writes them. */

#ifndef HARNESS_COMPARE_DOCUMENTS_H
#define HARNESS_COMPARE_DOCUMENTS_H

#include <jansson.h>

/* An array of one or more, each with an array "benchmarks". All numbers are reals, and NaN and
 * Infinity are empty arrays. "-" is standard input. Dies on a bad file. */
json_t *documents_read(const char *path);

#endif
