/* A file of Google Benchmark's JSON, with its rows gathered by case.
 *
 * Different benchmarks may share a name. Within a run, Google Benchmark tells them apart by their
 * family_index and per_family_instance_index. Those numbers shift when a benchmark is added or
 * filtered out, so only their order is used: the k-th of a name in one file meets the k-th in the
 * other. A file may hold several runs in a row. Those of one executable are repetitions of each
 * other, and those of different ones share no case. */

#ifndef HARNESS_COMPARE_MEASUREMENTS_H
#define HARNESS_COMPARE_MEASUREMENTS_H

#include <jansson.h>

/* Times are in seconds. */
typedef struct {
    const char *name;          /* as it is shown: with " #2" and so on after the first of a name */
    const char *own_name;      /* as the file has it */
    size_t program, rank;      /* of its executable in the file, and among its namesakes there */
    size_t ordinal, namesakes; /* from 1 among all those of its name, and how many they are */
    const char *trouble;       /* why a row had no time, or NULL */
    double *times;             /* in the file's order; NULL if it holds only aggregates */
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
    json_t *documents;
    json_t *places; /* for each name, the places of its cases by ordinal */
    json_t *labels; /* holds the names that are shown */
} measurements;

/* `clock` is "real_time" or "cpu_time", and "-" is standard input. Dies on a bad file. */
measurements measurements_read(const char *path, const char *clock);
void measurements_free(measurements *all);

/* The counterpart of a case of another file; NULL if there is none. */
const series *measurements_find(const measurements *all, const series *other);

#endif
