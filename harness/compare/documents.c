#include "harness/compare/documents.h"

#include <ctype.h>
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "harness/support/fail.h"
#include "harness/support/input.h"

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

typedef struct {
    const char *next, *end;
    int line, column; /* of `next`, from 1 */
} cursor;

/* Columns count characters, as jansson's do, so UTF-8's continuation bytes take none. */
static void skip(cursor *c, size_t bytes)
{
    for (; bytes--; c->next++) {
        c->line += *c->next == '\n';
        c->column = *c->next == '\n' ? 1 : c->column + ((*c->next & 0xc0) != 0x80);
    }
}

static json_t *next_document(cursor *c, const char *path)
{
    const size_t left = (size_t)(c->end - c->next);
    json_error_t error;
    json_t *document =
        json_loadb(c->next, left, JSON_DECODE_INT_AS_REAL | JSON_DISABLE_EOF_CHECK, &error);
    if (!document)
        die(EXIT_BAD_INPUT, "%s:%d:%d: %s: %s", path, c->line + error.line - 1,
            error.column + (error.line == 1 ? c->column - 1 : 0),
            (size_t)error.position >= left ? "the file is cut short" : "not JSON", error.text);
    if (!json_is_array(json_object_get(document, "benchmarks")))
        die(EXIT_BAD_INPUT, "%s:%d:%d: not Google Benchmark's JSON: no array \"benchmarks\"", path,
            c->line, c->column);
    skip(c, (size_t)error.position);
    return document;
}

json_t *documents_read(const char *path)
{
    const source_text file = source_load_plain(path);
    blank_non_numbers(file.bytes);
    json_t *documents = json_array();
    cursor c = {file.bytes, file.bytes + file.size, 1, 1};
    while (skip(&c, strspn(c.next, " \t\r\n")), c.next < c.end)
        json_array_append_new(documents, next_document(&c, path));
    free(file.bytes);
    if (!json_array_size(documents))
        die(EXIT_BAD_INPUT, "%s:1:1: the file is empty", path);
    return documents;
}
