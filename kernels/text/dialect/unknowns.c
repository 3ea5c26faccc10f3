/* A list of unknowns after the equations, as in {x^2 == 2, x y == 1}, {x, y}. A lone name is a
 * polynomial too, so the list must look unlike what precedes it, or name every unknown. */

#include <string.h>

#include "text/dialect/dialect.h"
#include "text/dialect/draft.h"
#include "text/word.h"

typedef struct {
    tri_scanner start; /* of the names, or of their bracket */
    size_t items;      /* polynomials and lists before them */
    bool bracketed;
    bool apart; /* they follow a list, or start a line that no separator precedes */
} tail;

static bool ends_item(const tri_scanner *in)
{
    return in->token == TRI_END || in->starts_line || tri_at_sign(in, ",;:");
}

/* Whether the bracket holds distinct names, with commas between them. */
static bool holds_names(tri_scanner in)
{
    do {
        tri_scan(&in);
        if (!tri_scan_past(&in, TRI_WORD))
            return false;
    } while (in.token == ',');
    return tri_closes(in.token);
}

/* The last item, if it is a list of names; or the last items that are lone names. */
static bool find_tail(tail *found, tri_scanner in)
{
    bool open = false, apart = false;
    for (size_t items = 0; in.token != TRI_END; items++) {
        const tri_scanner first = in;
        tri_scan_group(&in);
        const bool whole = ends_item(&in), list = whole && tri_at_sign(&first, "[{(");
        if (whole && open && found->bracketed && tri_at_word(&first, "Reals Complexes")) {
            tri_blank(first.start, first.end);
        } else if (list && holds_names(first)) {
            *found = (tail){first, items, true, apart};
            open = true;
        } else if (whole && first.token == TRI_WORD) {
            if (!open || found->bracketed)
                *found = (tail){first, items, false, apart};
            open = true;
        } else {
            open = false;
        }
        apart = list;
        for (int before = ','; !ends_item(&in) || (in.starts_line && in.token != TRI_END &&
                                                   before != ',' && !tri_ends_operand(before));
             tri_scan_group(&in))
            before = tri_opens(in.token) ? ')' : in.token;
        apart |= in.starts_line && in.token == TRI_WORD && tri_next(&in).token == ',';
        while (tri_at_sign(&in, ",;:"))
            tri_scan(&in);
    }
    return open && found->items;
}

/* Whether each word before `end` is a product of the names. */
static bool covers(const tri_names *names, tri_scanner in, const char *end)
{
    unsigned char variables[TRI_MAX_NAME_LENGTH];
    size_t count;
    for (; in.start < end; tri_scan(&in))
        if (in.token == TRI_WORD && !tri_at_word(&in, "diff") &&
            !tri_split_word(names, variables, &count, &in))
            return false;
    return true;
}

static bool may_end_with_name(const char *text)
{
    const char *end = text + strlen(text);
    while (end > text && strchr(" \n,;:)]}", end[-1]))
        end--;
    const char *word = end;
    while (tri_is_in_word(word[-1]))
        word--;
    return word < end && strchr("\n,;:([{", tri_character_before(word));
}

void tri_read_last_unknowns(tri_source *source)
{
    tail last = {0};
    if (source->called || !may_end_with_name(source->in.start) || !find_tail(&last, source->in))
        return;
    tri_names names = {0};
    for (tri_scanner in = last.start; in.token != TRI_END; tri_scan(&in))
        if (in.token == TRI_WORD) {
            if (tri_find_word(&names, &in))
                return;
            tri_declare(&names, &in, in.start, tri_token_length(&in));
        }
    const bool declared = source->unknowns.count;
    const bool complete =
        names.count <= TRI_MAX_RING_VARIABLES && covers(&names, source->in, last.start.start);
    const bool equations =
        memchr(source->in.start, '=', (size_t)(last.start.start - source->in.start));
    const bool certain = last.bracketed && equations;
    if (certain || (complete && !declared && (last.bracketed || last.apart || equations))) {
        if (!certain)
            tri_warn(
                source, last.start.place,
                "this was read as the list of unknowns; for equations, write '= 0' after each");
        *last.start.start = 0;
        source->unknowns = declared ? source->unknowns : names;
    } else if (complete && (last.bracketed ? last.items == 1 : !declared && names.count > 1)) {
        tri_warn(
            source, last.start.place,
            "each of these names was read as an equation; if they list the unknowns, delete them");
    }
}

/* In solve(F, x), the unknowns may be x[1] and x[2]. They are then found in the equations. */
void tri_drop_vector_unknowns(tri_source *source)
{
    tri_names *unknowns = &source->unknowns;
    if (source->has_header || !unknowns->count)
        return;
    bool vector = false;
    for (tri_scanner in = source->in; in.token != TRI_END; tri_scan(&in)) {
        if (in.token != TRI_WORD || tri_find_word(unknowns, &in))
            continue;
        const size_t stem = tri_stem_length(in.start, tri_token_length(&in));
        vector |= tri_find_name(unknowns, in.start, stem) != NULL;
    }
    if (vector)
        *unknowns = (tri_names){0};
}
