#include "harness/ranges.h"

#include <inttypes.h>
#include <string.h>

#include "harness/support/options.h"

typedef struct {
    keys_visitor *visit;
    void *data;
    case_error *error;
    size_t visits;
} expansion;

/* A number, or degrees. */
typedef struct {
    uint64_t at[TRI_MAX_VARIABLES];
    size_t count;
} tuple;

typedef struct {
    tuple next, last;
    uint64_t step; /* 0 to double */
} range;

static bool read_tuple(const char **text, tuple *t)
{
    for (t->count = 0; t->count < TRI_MAX_VARIABLES && read_digits(text, &t->at[t->count]);
         ++*text) {
        t->count++;
        if (**text != 'x')
            return true;
    }
    return false;
}

static bool skip(const char **text, const char *mark)
{
    const bool found = !strncmp(*text, mark, strlen(mark));
    *text += found ? strlen(mark) : 0;
    return found;
}

static bool read_range(range *r, const char *text)
{
    r->step = 0;
    return read_tuple(&text, &r->next) && skip(&text, "..") && read_tuple(&text, &r->last) &&
           r->next.count == r->last.count &&
           (!skip(&text, "+") || (read_digits(&text, &r->step) && r->step)) && !*text;
}

/* Moves on each entry whose two ends differed; false once one would pass its end. */
static bool advance(range *r, const tuple *first)
{
    bool moved = false;
    for (size_t i = 0; i < first->count; i++) {
        uint64_t *entry = &r->next.at[i];
        const uint64_t step = r->step ? r->step : *entry + !*entry;
        if (first->at[i] == r->last.at[i])
            continue;
        if (step > r->last.at[i] - *entry)
            return false;
        *entry += step;
        moved = true;
    }
    return moved;
}

/* `done` holds the keys that have one value each, and `rest` the others. */
static bool expand(expansion *e, case_name done, const char *rest);

/* Here `done` ends with the name of the range's key. */
static bool expand_range(expansion *e, const case_name *done, const char *text, const char *rest)
{
    range r;
    if (!read_range(&r, text))
        return case_refuse(e->error, TRI_BAD_INPUT,
                           "'%.80s' is not a range, such as 64..4096, 100..900+200 or 4x4..32x32",
                           text);
    const tuple first = r.next;
    for (size_t i = 0; i < first.count; i++)
        if (first.at[i] > r.last.at[i])
            return case_refuse(e->error, TRI_BAD_INPUT, "the range %.80s runs backwards", text);
    do {
        case_name longer = *done;
        for (size_t i = 0; i < first.count; i++)
            text_append(&longer, "%s%" PRIu64, i ? "x" : "", r.next.at[i]);
        if (!expand(e, longer, rest))
            return false;
    } while (advance(&r, &first));
    return true;
}

static bool expand(expansion *e, case_name done, const char *rest)
{
    rest += strspn(rest, "/");
    if (!*rest && ++e->visits > MAX_COMBINATIONS)
        return case_refuse(e->error, TRI_TOO_LARGE, "a pattern names at most %d sizes",
                           MAX_COMBINATIONS);
    if (!*rest)
        return e->visit(done.text, e->data, e->error);

    const size_t length = strcspn(rest, "/"), name = strcspn(rest, ":/") + 1;
    text_append(&done, "%s%.*s", *done.text ? "/" : "", (int)(name > length ? length : name), rest);
    if (name > length)
        return expand(e, done, rest + length); /* the visitor judges a part without a value */

    case_name values = {""};
    text_append(&values, "%.*s", (int)(length - name), rest + name);
    for (char *list = values.text; list;) {
        const char *value = strsep(&list, ",");
        case_name longer = done;
        text_append(&longer, "%s", value);
        if (!(strstr(value, "..") ? expand_range(e, &done, value, rest + length)
                                  : expand(e, longer, rest + length)))
            return false;
    }
    return true;
}

bool expand_ranges(const char *keys, keys_visitor *visit, void *data, case_error *error)
{
    return expand(&(expansion){visit, data, error, 0}, (case_name){""}, keys);
}
