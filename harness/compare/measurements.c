#include "harness/compare/measurements.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "harness/compare/documents.h"
#include "harness/support/fail.h"
#include "harness/timing.h"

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

const series *measurements_find(const measurements *all, const series *other)
{
    const json_t *places = json_object_get(all->places, other->own_name);
    const json_t *place = json_array_get(places, other->ordinal - 1);
    return place ? &all->at[json_integer_value(place)] : NULL;
}

/* The case, which is added if it is new. The places of a name stay sorted by program and rank. */
static series *series_of(measurements *all, const char *name, size_t program, size_t rank)
{
    if (!json_object_get(all->places, name))
        json_object_set_new(all->places, name, json_array());
    json_t *places = json_object_get(all->places, name);
    size_t i = 0;
    for (; i < json_array_size(places); i++) {
        series *s = &all->at[json_integer_value(json_array_get(places, i))];
        if (s->program == program && s->rank == rank)
            return s;
        if (s->program > program || (s->program == program && s->rank > rank))
            break;
    }
    json_array_insert_new(places, i, json_integer((json_int_t)all->count));
    all->at[all->count] = (series){name, name, program, rank, .aggregate = {NAN, NAN, NAN, NAN}};
    return &all->at[all->count++];
}

/* Gives the row a run_name, and leaves it an aggregate_name only if it is no repetition. In the
 * files of early versions only the end of the name tells. */
static void modernise(json_t *row, const char *name)
{
    static const char *const kinds[] = {"mean", "median", "stddev", "cv", "BigO", "RMS", NULL};
    const bool repetition = !strcmp(text_of(row, "run_type", ""), "iteration");
    if (repetition)
        json_object_del(row, "aggregate_name");
    if (text_of(row, "run_name", NULL))
        return;
    const char *end = strrchr(name, '_');
    size_t length = strlen(name);
    for (const char *const *kind = kinds; *kind && end && !repetition; kind++)
        if (!strcmp(end + 1, *kind)) {
            json_object_set_new(row, "aggregate_name", json_string(*kind));
            length = (size_t)(end - name);
        }
    json_object_set_new(row, "run_name", json_stringn(name, length));
}

static bool is_used(const json_t *row)
{
    const char *kind = text_of(row, "aggregate_name", NULL);
    return !kind || !strcmp(kind, "mean") || !strcmp(kind, "median") || !strcmp(kind, "stddev");
}

/* It rises in the order in which the program registered its benchmarks; 0 if the row has none. */
static double registration(const json_t *row)
{
    const double most = 0x1p26;
    return fmin(fmax(number_of(row, "family_index"), 0), most) * most +
           fmin(fmax(number_of(row, "per_family_instance_index"), 0), most);
}

/* Of the registrations of the row's name, how many come before its own. That is added to the
 * sorted list if it is new. */
static size_t rank_of(json_t *registrations, const json_t *row)
{
    const char *name = text_of(row, "run_name", "");
    if (!json_object_get(registrations, name))
        json_object_set_new(registrations, name, json_array());
    json_t *list = json_object_get(registrations, name);
    size_t rank = 0;
    while (rank < json_array_size(list) &&
           json_real_value(json_array_get(list, rank)) < registration(row))
        rank++;
    if (rank == json_array_size(list) ||
        json_real_value(json_array_get(list, rank)) > registration(row))
        json_array_insert_new(list, rank, json_real(registration(row)));
    return rank;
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
static const char *add_row(series *s, const json_t *row, const char *clock)
{
    const char *kind = text_of(row, "aggregate_name", NULL);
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

static const char *executable_of(const measurements *all, size_t document)
{
    const json_t *context = json_object_get(json_array_get(all->documents, document), "context");
    return text_of(context, "executable", NULL);
}

/* The first document of the same executable. Aggregates cannot be pooled, so a document without
 * repetitions stands alone. */
static size_t program_of(const measurements *all, size_t document, bool has_repetitions)
{
    const char *own = executable_of(all, document);
    for (size_t i = 0; own && has_repetitions && i < document; i++)
        if (executable_of(all, i) && !strcmp(executable_of(all, i), own))
            return i;
    return document;
}

__attribute__((noreturn)) static void refuse_row(const char *path, size_t document, size_t row,
                                                 const char *fault)
{
    if (document)
        die(EXIT_BAD_INPUT, "%s: document %zu, row %zu of \"benchmarks\": %s", path, document + 1,
            row + 1, fault);
    die(EXIT_BAD_INPUT, "%s: row %zu of \"benchmarks\": %s", path, row + 1, fault);
}

/* Rows may be shuffled, so the ranks are known only after a first pass. */
static void add_document(measurements *all, size_t document, const char *path, const char *clock)
{
    const json_t *root = json_array_get(all->documents, document);
    if (json_is_true(json_object_get(json_object_get(root, "context"), "incomplete")))
        warning("%s: its run ended early, so cases are missing", path);
    json_t *rows = json_object_get(root, "benchmarks"), *registrations = json_object(), *row;
    bool has_repetitions = false;
    size_t i;
    json_array_foreach(rows, i, row)
    {
        if (!text_of(row, "name", NULL))
            refuse_row(path, document, i, "it has no name");
        modernise(row, text_of(row, "name", NULL));
        has_repetitions |= !json_object_get(row, "aggregate_name");
        if (is_used(row))
            rank_of(registrations, row);
    }

    const size_t program = program_of(all, document, has_repetitions);
    json_array_foreach(rows, i, row)
    {
        if (!is_used(row))
            continue;
        series *s =
            series_of(all, text_of(row, "run_name", ""), program, rank_of(registrations, row));
        const char *fault = add_row(s, row, clock);
        if (fault)
            refuse_row(path, document, i, fault);
    }
    json_decref(registrations);
}

static void number_namesakes(measurements *all, const json_t *places)
{
    for (size_t i = 0; i < json_array_size(places); i++) {
        series *s = &all->at[json_integer_value(json_array_get(places, i))];
        s->ordinal = i + 1;
        s->namesakes = json_array_size(places);
        if (i) {
            json_t *label = json_sprintf("%s #%zu", s->own_name, s->ordinal);
            json_array_append_new(all->labels, label);
            s->name = json_string_value(label);
        }
    }
}

measurements measurements_read(const char *path, const char *clock)
{
    measurements all = {
        .documents = documents_read(path), .places = json_object(), .labels = json_array()};
    size_t rows = 0;
    for (size_t i = 0; i < json_array_size(all.documents); i++)
        rows += json_array_size(json_object_get(json_array_get(all.documents, i), "benchmarks"));
    all.at = allocated(calloc(rows + 1, sizeof *all.at));
    for (size_t i = 0; i < json_array_size(all.documents); i++)
        add_document(&all, i, path, clock);
    const char *name;
    json_t *places;
    json_object_foreach(all.places, name, places) number_namesakes(&all, places);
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
    json_decref(all->labels);
    json_decref(all->places);
    json_decref(all->documents);
}
