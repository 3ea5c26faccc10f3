/* A report as CSV. Each key of a case has a column of its own, so that a spreadsheet can plot the
 * time against it. */

#include <stdlib.h>

#include "harness/bench/results.h"
#include "harness/support/fail.h"

enum { FORMAT_VERSION = 1 };

static const char *text_of(const json_t *object, const char *member)
{
    const char *text = json_string_value(json_object_get(object, member));
    return text ? text : "";
}

/* The keys in a case's name, as an object of strings. */
static json_t *keys_of(const char *name)
{
    json_t *keys = json_object();
    for (const char *colon = name; (colon = strchr(colon, ':')); colon++) {
        const char *key = (const char *)memrchr(name, '/', (size_t)(colon - name)) + 1;
        case_name copy = {""};
        text_append(&copy, "%.*s", (int)(colon - key), key);
        json_object_set_new(keys, copy.text, json_stringn(colon + 1, strcspn(colon + 1, "/")));
    }
    return keys;
}

static void print_quoted(FILE *stream, const char *text)
{
    const char *quote = text[strcspn(text, ",\"\r\n")] ? "\"" : "";
    fputs(quote, stream);
    for (; *text; text++)
        fprintf(stream, *text == '"' ? "\"%c" : "%c", *text);
    fputs(quote, stream);
}

static void print_case(FILE *stream, const char *name, json_t *columns)
{
    case_name copy = {""};
    text_append(&copy, "%s", name);
    char *rest = copy.text;
    const char *operation_name = strsep(&rest, "/"), *variant_name = strsep(&rest, "/"), *key;
    fprintf(stream, "%s,%s,%s", name, operation_name, variant_name);
    json_t *keys = keys_of(name), *unused;
    json_object_foreach(columns, key, unused) fprintf(stream, ",%s", text_of(keys, key));
    json_decref(keys);
}

/* Of the rounds first, ..., first + count - 1; or blanks, if the case was not timed. */
static void print_times(FILE *stream, const json_t *rows, size_t first, size_t count)
{
    if (json_is_true(json_object_get(json_array_get(rows, first), "error_occurred"))) {
        fputs(",0,,,,", stream);
        return;
    }
    double *real = allocated(calloc(2 * count, sizeof *real)), *cpu = real + count;
    for (size_t i = 0; i < count; i++) {
        real[i] = json_real_value(json_object_get(json_array_get(rows, first + i), "real_time"));
        cpu[i] = json_real_value(json_object_get(json_array_get(rows, first + i), "cpu_time"));
    }
    const double middle = median(real, count); /* which sorts them */
    fprintf(stream, ",%zu,%.1f,%.1f,%.1f,%.1f", count, middle, real[0], real[count - 1],
            median(cpu, count));
    free(real);
}

void report_print_csv(const json_t *report, FILE *stream)
{
    const json_t *rows = json_object_get(report, "benchmarks");
    json_t *columns = json_object(), *unused;
    for (size_t i = 0; i < json_array_size(rows); i++)
        json_object_update_new(columns, keys_of(text_of(json_array_get(rows, i), "name")));
    const char *key;
    fputs("name,operation,variant", stream);
    json_object_foreach(columns, key, unused) fprintf(stream, ",%s", key);
    fputs(",rounds,median_ns,min_ns,max_ns,cpu_median_ns,note,cpu,format\n", stream);

    for (size_t i = 0, rounds; i < json_array_size(rows); i += rounds) {
        const json_t *row = json_array_get(rows, i);
        rounds = (size_t)json_integer_value(json_object_get(row, "repetitions"));
        print_case(stream, text_of(row, "name"), columns);
        print_times(stream, rows, i, rounds);
        fputc(',', stream);
        print_quoted(stream, text_of(row, "error_message"));
        fprintf(stream, ",%s,%d\n", text_of(json_object_get(report, "context"), "cpu"),
                FORMAT_VERSION);
    }
    json_decref(columns);
}
