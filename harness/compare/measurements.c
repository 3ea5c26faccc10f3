#include "harness/compare/measurements.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "harness/support/fail.h"
#include "harness/support/input.h"
#include "harness/timing.h"

/* Google Benchmark writes NaN and Infinity, which JSON lacks. Each becomes an empty array of the
 * same width: no number, and no shift in the columns of later errors. */
static void blank_non_numbers(char *text)
{
    bool quoted = false;
    for (char *c = text; *c; c++) {
        if (quoted && *c == '\\' && c[1]) {
            c++;
        } else if (*c == '"') {
            quoted = !quoted;
        } else if (!quoted && isalpha((unsigned char)c[*c == '-'])) {
            char *end;
            if (isfinite(strtod(c, &end)))
                continue;
            memset(c, ' ', (size_t)(end - c));
            *c = '[';
            end[-1] = ']';
        }
    }
}

static json_t *load(const char *path)
{
    const source_text file = source_load_plain(path);
    char *text = file.bytes;
    if (!file.size)
        die(EXIT_BAD_INPUT, "%s:1:1: the file is empty", path);

    blank_non_numbers(text);
    json_error_t error;
    json_t *root = json_loadb(text, file.size, JSON_DECODE_INT_AS_REAL, &error);
    free(text);
    if (!root)
        die(EXIT_BAD_INPUT, "%s:%d:%d: %s: %s", path, error.line, error.column,
            (size_t)error.position >= file.size ? "the file is cut short" : "not JSON", error.text);
    return root;
}

static const char *text_of(const json_t *row, const char *key, const char *fallback)
{
    const char *text = json_string_value(json_object_get(row, key));
    return text ? text : fallback;
}

static double number_of(const json_t *row, const char *key)
{
    const json_t *value = json_object_get(row, key);
    return json_is_number(value) ? json_number_value(value) : NAN;
}

/* 0 for an unknown unit. */
static double seconds_in(const char *unit)
{
    static const char *const units[] = {"s", "ms", "us", "ns"};
    for (int i = 0; i < 4; i++)
        if (!strcmp(unit, units[i]))
            return pow(1000, -i);
    return 0;
}

series *measurements_find(const measurements *all, const char *name)
{
    const json_t *place = json_object_get(all->index, name);
    return place ? &all->at[json_integer_value(place)] : NULL;
}

static series *series_named(measurements *all, const char *name)
{
    const json_t *place = json_object_get(all->index, name);
    if (place)
        return &all->at[json_integer_value(place)];
    json_object_set_new(all->index, name, json_integer((json_int_t)all->count));
    all->at[all->count] = (series){name, .aggregate = {NAN, NAN, NAN, NAN}};
    return &all->at[all->count++];
}

/* The kind of aggregate that the row holds, or NULL for a repetition. In the files of early
 * versions only the end of the name tells; such a row gains the run_name that it lacks. */
static const char *aggregate_kind(json_t *row, const char *name)
{
    static const char *const kinds[] = {"mean", "median", "stddev", "cv", "BigO", "RMS", NULL};
    const char *given = text_of(row, "aggregate_name", NULL), *end = strrchr(name, '_');
    if (!strcmp(text_of(row, "run_type", ""), "iteration"))
        return NULL;
    for (const char *const *kind = kinds; *kind && end; kind++)
        if (!strcmp(end + 1, *kind) && !json_object_get(row, "run_name")) {
            json_object_set_new(row, "run_name", json_stringn(name, (size_t)(end - name)));
            return *kind;
        }
    return given;
}

static void add_time(series *s, double time)
{
    if (!(time > 0 && isfinite(time))) {
        s->trouble = "its time is not a positive number";
        return;
    }
    if (!(s->count & (s->count - 1)))
        s->times = allocated(reallocarray(s->times, 2 * s->count + 1, sizeof *s->times));
    s->times[s->count++] = time;
}

/* NULL, or what is wrong with the row. */
static const char *add_row(measurements *all, json_t *row, const char *clock)
{
    const char *name = text_of(row, "name", NULL);
    if (!name)
        return "it has no name";
    const char *kind = aggregate_kind(row, name);
    if (kind && strcmp(kind, "mean") != 0 && strcmp(kind, "median") != 0 &&
        strcmp(kind, "stddev") != 0)
        return NULL;

    series *s = series_named(all, text_of(row, "run_name", name));
    if (json_is_true(json_object_get(row, "error_occurred")) ||
        json_is_true(json_object_get(row, "skipped"))) {
        s->trouble = text_of(row, "error_message", text_of(row, "skip_message", "an error"));
        return NULL;
    }
    double unit = seconds_in(text_of(row, "time_unit", "ns"));
    if (unit == 0)
        return "its time_unit is not s, ms, us or ns";
    if (!json_object_get(row, clock) || json_is_string(json_object_get(row, clock)))
        return "it has no time, as a number";

    double time = number_of(row, clock) * unit;
    if (!kind) {
        add_time(s, time);
    } else if (!strcmp(kind, "mean")) {
        s->aggregate.mean = time;
        s->aggregate.repetitions = number_of(row, "repetitions");
    } else if (!strcmp(kind, "median")) {
        s->aggregate.median = time;
    } else {
        s->aggregate.deviation = time;
    }
    return NULL;
}

static void summarise(series *s)
{
    if (s->count) {
        s->sorted = allocated(calloc(s->count, sizeof *s->sorted));
        memcpy(s->sorted, s->times, s->count * sizeof *s->sorted);
        s->typical = median(s->sorted, s->count);
        return;
    }
    s->typical = s->aggregate.median > 0 ? s->aggregate.median : s->aggregate.mean;
    double repetitions = s->aggregate.repetitions;
    if (s->aggregate.mean > 0 && s->aggregate.deviation >= 0 && repetitions >= 1)
        s->count = (size_t)fmin(repetitions, 1e9);
    else if (s->typical > 0)
        s->count = 1; /* without their spread, repetitions tell no more than one does */
    else if (!s->trouble)
        s->trouble = "its aggregates hold no time";
}

measurements measurements_read(const char *path, const char *clock)
{
    measurements all = {.root = load(path), .index = json_object()};
    json_t *rows = json_object_get(all.root, "benchmarks");
    if (!json_is_array(rows))
        die(EXIT_BAD_INPUT, "%s:1:1: not Google Benchmark's JSON: no array \"benchmarks\"", path);
    if (json_is_true(json_object_get(json_object_get(all.root, "context"), "incomplete")))
        warning("%s: its run ended early, so cases are missing", path);
    all.at = allocated(calloc(json_array_size(rows) + 1, sizeof *all.at));
    for (size_t i = 0; i < json_array_size(rows); i++) {
        const char *fault = add_row(&all, json_array_get(rows, i), clock);
        if (fault)
            die(EXIT_BAD_INPUT, "%s: row %zu of \"benchmarks\": %s", path, i + 1, fault);
    }
    for (size_t i = 0; i < all.count; i++)
        summarise(&all.at[i]);
    return all;
}

void measurements_free(measurements *all)
{
    for (size_t i = 0; i < all->count; i++) {
        free(all->at[i].times);
        free(all->at[i].sorted);
    }
    free(all->at);
    json_decref(all->index);
    json_decref(all->root);
}
