#include "text/header.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    tri_arena *home;
    size_t count, limit;
    const char **names;
} name_list;

static bool is_listed(const name_list *list, const char *name, size_t length)
{
    for (size_t i = 0; i < list->count; i++)
        if (!strncmp(list->names[i], name, length) && !list->names[i][length])
            return true;
    return false;
}

static void add_name(name_list *list, const tri_scanner *in, const char *name, size_t length)
{
    if (list->count == list->limit)
        tri_throw_at(in->ctx, TRI_TOO_LARGE, in->place, "too many variables: the limit is %zu",
                     list->limit);
    if (length > TRI_MAX_NAME_LENGTH)
        tri_throw_at(in->ctx, TRI_TOO_LARGE, in->place, "a name passes the limit of %d characters",
                     TRI_MAX_NAME_LENGTH);
    char *copy = TRI_NEW(list->home, char, length + 1);
    memcpy(copy, name, length);
    copy[length] = 0;
    list->names[list->count++] = copy;
}

static bool ends_line(const tri_scanner *in)
{
    return in->starts_line || in->token == TRI_END;
}

static bool is_punctuation(const tri_scanner *in)
{
    return in->token >= ' ' && strchr(",;:[]{}", in->token);
}

static bool pass_to_line_end(tri_scanner *in)
{
    while (!ends_line(in) && is_punctuation(in))
        tri_scan(in);
    return ends_line(in);
}

/* A line of names is a header when a lone number follows. Several names with commas are one in any
 * case: to read them as polynomials would hide a forgotten characteristic. */
static bool has_header(tri_scanner in)
{
    size_t names = 0, commas = 0;
    do {
        if (in.token != TRI_WORD && !is_punctuation(&in))
            return false;
        commas += names && in.token == ',';
        names += in.token == TRI_WORD;
        tri_scan(&in);
    } while (!ends_line(&in));
    if (names > 1 && commas)
        return true;
    tri_scan_past(&in, '-');
    return names && tri_scan_past(&in, TRI_NUMBER) && pass_to_line_end(&in);
}

static void read_names(name_list *list, tri_scanner *in)
{
    do {
        if (in->token == TRI_WORD) {
            if (is_listed(list, in->start, tri_token_length(in)))
                TRI_REFUSE(in, "the variable '%.*s' is listed twice", tri_quoted_length(in),
                           in->start);
            add_name(list, in, in->start, tri_token_length(in));
        }
        tri_scan(in);
    } while (!ends_line(in));
}

static uint64_t read_characteristic(tri_scanner *in)
{
    const tri_scanner number = *in;
    bool integer =
        in->token == TRI_NUMBER && strspn(in->start, "0123456789") == tri_token_length(in);
    tri_scan(in);
    if (!integer || !pass_to_line_end(in))
        TRI_REFUSE(&number, "the line after the variables must hold the characteristic alone: "
                            "0, or a prime in digits");
    uint64_t p = strtoull(number.start, NULL, 10); /* saturates */
    if (p >> 62)
        tri_throw_at(in->ctx, TRI_TOO_LARGE, number.place,
                     "the characteristic passes the limit: it must be below 2^62");
    if (p && !n_is_prime(p))
        TRI_REFUSE(&number, "the characteristic %.*s is not prime", tri_quoted_length(&number),
                   number.start);
    return p;
}

/* Adds a letter with its index, if any. Beside x, the word x2 could as well be a power. */
static void imply_name(name_list *list, const tri_scanner *in, const char *name, size_t length)
{
    if (is_listed(list, name, length))
        return;
    for (size_t i = 0; i < list->count; i++) {
        const char *other = list->names[i];
        if (*other == *name && (length == 1 ? tri_is_digit(other[1]) : !other[1] && name[1] != '_'))
            TRI_REFUSE(in,
                       "'%c' with and without an index is ambiguous; write powers with '^', "
                       "or list the variables in a header",
                       *name);
    }
    add_name(list, in, name, length);
}

static int compare_names(const void *a, const void *b)
{
    return strverscmp(*(const char *const *)a, *(const char *const *)b);
}

/* Without a header the variables are the letters that stand alone or with an index, and x, y and z
 * also in products such as xy. Longer words and what looks like a function are left unknown. */
static void imply_names(name_list *list, tri_scanner in)
{
    for (; in.token != TRI_END; tri_scan(&in)) {
        if (in.token != TRI_WORD)
            continue;
        size_t length = tri_token_length(&in);
        if (strspn(in.start, "xyz") == length)
            for (const char *letter = in.start; letter < in.end; letter++)
                imply_name(list, &in, letter, 1);
        else if (strspn(in.start + 1, "_0123456789") == length - 1 && *in.end != '(')
            imply_name(list, &in, in.start, length);
    }
    if (!list->count)
        list->names[list->count++] = "x";
    qsort(list->names, list->count, sizeof *list->names, compare_names);
}

void tri_read_header(tri_system *system, tri_arena *home, tri_scanner *in,
                     const tri_read_options *options)
{
    name_list list = {home, 0, options->max_variables,
                      TRI_NEW(home, const char *, TRI_MAX_VARIABLES)};
    uint64_t p = 0;
    system->variables_place = system->characteristic_place = in->place;
    system->has_header = !options->no_header && has_header(*in);
    if (system->has_header) {
        read_names(&list, in);
        system->characteristic_place = in->place;
        p = read_characteristic(in);
    } else {
        imply_names(&list, *in);
    }
    system->ring = tri_ring_make(home, p, list.count, list.names);
}
