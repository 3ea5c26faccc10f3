#include "cli/print.h"

#include <string.h>

/* A list within a list is written as the reader takes it. */
static void print_entry(const json_t *entry)
{
    if (json_is_string(entry)) {
        fputs(json_string_value(entry), stdout);
    } else if (json_is_array(entry)) {
        putchar('[');
        for (size_t i = 0; i < json_array_size(entry); i++) {
            fputs(i ? ", " : "", stdout);
            print_entry(json_array_get(entry, i));
        }
        putchar(']');
    } else {
        json_dumpf(entry, stdout, JSON_ENCODE_ANY);
    }
}

/* As json_dumpf, which is slow on long numbers: it decodes each character of a string. The
 * keys are plain words. */
static void print_json(json_t *value)
{
    const char *text = json_string_value(value);
    if (json_is_array(value)) {
        putchar('[');
        for (size_t i = 0; i < json_array_size(value); i++) {
            fputs(i ? ", " : "", stdout);
            print_json(json_array_get(value, i));
        }
        putchar(']');
    } else if (json_is_object(value)) {
        putchar('{');
        for (void *first = json_object_iter(value), *at = first; at;
             at = json_object_iter_next(value, at)) {
            printf("%s\"%s\": ", at == first ? "" : ", ", json_object_iter_key(at));
            print_json(json_object_iter_value(at));
        }
        putchar('}');
    } else if (text && !text[strspn(text, "0123456789+-*/^t")]) {
        printf("\"%s\"", text);
    } else {
        json_dumpf(value, stdout, JSON_ENCODE_ANY);
    }
}

void print_report(json_t *report, bool as_json)
{
    if (as_json) {
        print_json(report);
        putchar('\n');
        return;
    }
    for (void *at = json_object_iter(report); at; at = json_object_iter_next(report, at)) {
        const json_t *value = json_object_iter_value(at);
        bool list = json_is_array(value);
        if (json_object_size(report) > 1)
            printf("# %s\n", json_object_iter_key(at));
        for (size_t i = 0; i < (list ? json_array_size(value) : 1); i++) {
            print_entry(list ? json_array_get(value, i) : value);
            putchar('\n');
        }
    }
}
