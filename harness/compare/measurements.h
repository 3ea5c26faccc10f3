/* A file of Google Benchmark's JSON, with its rows gathered by case. */

#ifndef HARNESS_COMPARE_MEASUREMENTS_H
#define HARNESS_COMPARE_MEASUREMENTS_H

#include <jansson.h>

/* Times are in seconds. */
typedef struct {
    const char *name;
    const char *trouble; /* why a row had no time, or NULL */
    double *times;       /* in the file's order; NULL if it holds only aggregates */
    double *sorted;
    size_t count;   /* of repetitions; 0 if the case was not timed */
    double typical; /* the median, or the mean where only that is known */

    struct {
        double mean, median, deviation, repetitions; /* NaN if absent */
    } aggregate;
} series;

typedef struct {
    series *at; /* in the order of the file */
    size_t count;
    json_t *root, *index; /* the document; each name's place */
} measurements;

/* `clock` is "real_time" or "cpu_time", and "-" is standard input. Dies on a bad file. */
measurements measurements_read(const char *path, const char *clock);
void measurements_free(measurements *all);

/* NULL if there is none. */
series *measurements_find(const measurements *all, const char *name);

#endif
