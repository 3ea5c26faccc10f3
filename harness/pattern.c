#include "harness/pattern.h"

#include <fnmatch.h>
#include <stdlib.h>

#include "harness/ranges.h"
#include "harness/support/fail.h"
#include "harness/support/suggest.h"

typedef struct {
    case_name storage;
    const char *operation, *variant, *keys;
} pattern_parts;

/* Takes the next part of the text as a name, unless it is already a key. */
static const char *take_name(char **rest)
{
    if (!*rest || (*rest)[strcspn(*rest, "/:")] == ':')
        return "*";
    const char *name = strsep(rest, "/");
    return *name ? name : "*";
}

static bool split(pattern_parts *parts, const char *text, case_error *error)
{
    if (!case_copy(&parts->storage, text, error))
        return false;
    char *rest = parts->storage.text;
    parts->operation = take_name(&rest);
    parts->variant = take_name(&rest);
    parts->keys = rest ? rest : "";
    return true;
}

bool refuse_operation(const char *name, case_error *error)
{
    suggestion near = {.typed = name};
    for (const operation *const *op = operations; *op; op++)
        suggest(&near, (*op)->name);
    return case_refuse(error, TRI_BAD_INPUT, "no operation '%.80s'%s; see 'trikern list'", name,
                       near.text);
}

bool refuse_variant(const operation *op, const char *name, case_error *error)
{
    case_name known = {{0}};
    for (const variant *v = op->variants; v->name; v++)
        text_append(&known, " %s", v->name);
    suggestion near = {.typed = name};
    suggest(&near, known.text);
    return case_refuse(error, TRI_BAD_INPUT, "%s has no variant '%.80s'%s; it has:%s", op->name,
                       name, near.text, known.text);
}

bool case_parse(spec *s, const variant **v, const char *text, case_error *error)
{
    pattern_parts parts;
    if (!split(&parts, text, error))
        return false;
    *s = (spec){.operation = operation_named(parts.operation)};
    if (!s->operation)
        return refuse_operation(parts.operation, error);
    *v = variant_named(s->operation, parts.variant);
    if (!*v)
        return refuse_variant(s->operation, parts.variant, error);
    return spec_assign(s, parts.keys, error) && spec_complete(s, error);
}

bool spec_is_sized(const spec *s)
{
    bool any = false;
    for (size_t i = 0; i < key_count(s->operation); i++) {
        const case_key *key = &s->operation->keys[i];
        if (!s->values[i].given && !spec_may_omit(s, i) && key->type != KEY_PRIME)
            return false;
        any |= s->values[i].given;
    }
    return any;
}

spec spec_overlay(const spec *fixed, const char *keys)
{
    spec s = {.operation = fixed->operation};
    case_error error;
    if (!spec_assign(&s, keys, &error))
        die(EXIT_FAILED, "%s lists the case %s: %s", s.operation->name, keys, error.cause);
    for (size_t i = 0; i < MAX_KEYS; i++)
        if (fixed->values[i].given)
            s.values[i] = fixed->values[i];
    return s;
}

void selection_append(selection_list *list, const selection *chosen)
{
    if (!(list->count & (list->count - 1)))
        list->at = allocated(reallocarray(list->at, 2 * list->count + 1, sizeof *chosen));
    list->at[list->count++] = *chosen;
}

typedef struct {
    selection_list *list;
    selection unsized;
} fitting;

static bool fit_keys(const char *keys, void *data, case_error *error)
{
    const fitting *f = data;
    selection chosen = f->unsized;
    if (!spec_assign(&chosen.spec, keys, error))
        return false;
    spec whole = chosen.spec;
    if (spec_is_sized(&whole) && !spec_complete(&whole, error))
        return false;
    selection_append(f->list, &chosen);
    return true;
}

/* Appends all that the pattern names of the operation, or nothing. `chosen` gets its variants. */
static bool fit(selection_list *list, selection *chosen, const operation *op,
                const pattern_parts *parts, case_error *error)
{
    *chosen = (selection){.spec.operation = op};
    for (size_t i = 0; i < MAX_VARIANTS && op->variants[i].name; i++)
        if (!fnmatch(parts->variant, op->variants[i].name, 0))
            chosen->variants |= (uint64_t)1 << i;
    if (!chosen->variants)
        return refuse_variant(op, parts->variant, error);
    const size_t before = list->count;
    if (expand_ranges(parts->keys, fit_keys, &(fitting){list, *chosen}, error))
        return true;
    list->count = before;
    return false;
}

/* Of the refusals under a wildcard, the best is from an operation that has the variant, and next
 * one with a suggestion. */
static int helpfulness(const selection *chosen, const case_error *error)
{
    return 1 + 2 * (chosen->variants != 0) + (strstr(error->cause, "?)") != NULL);
}

bool pattern_match(selection_list *list, const char *pattern, case_error *error)
{
    size_t before = list->count;
    pattern_parts parts;
    if (!split(&parts, pattern, error))
        return false;
    refuse_operation(parts.operation, error);
    int best = 0;
    for (const operation *const *op = operations; *op; op++) {
        selection chosen;
        case_error own;
        if (fnmatch(parts.operation, (*op)->name, 0))
            continue;
        if (!fit(list, &chosen, *op, &parts, &own) && helpfulness(&chosen, &own) > best) {
            best = helpfulness(&chosen, &own);
            *error = own;
        }
    }
    return list->count > before;
}

void pattern_select(selection_list *list, const char *pattern, const char *place)
{
    case_error error;
    if (!pattern_match(list, pattern, &error))
        die(exit_status_of(error.status), "%s%.200s: %s", place, pattern, error.cause);
}
