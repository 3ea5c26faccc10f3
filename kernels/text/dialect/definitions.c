/* A defined name is replaced by the text of its value: in parentheses if that is a polynomial, and
 * in square brackets if it is an equation or a list. The rarer ways to write a call are brought to
 * the usual one on the way: I.variety(), R.ideal(f, g), ideal<R | f, g>, and "solve f for x". */

#include <string.h>

#include "text/dialect/draft.h"
#include "text/dialect/script.h"

typedef struct {
    tri_definitions *definitions;
    tri_draft draft;
    tri_scanner in;
    const char *end;
    uint64_t squares; /* a bit for each open bracket, the innermost lowest: whether it is '[' */
    size_t unclosed;  /* calls that had no parenthesis, and take the rest of the statement */
    bool angled;      /* within ideal< > */
} copier;

static tri_value *value_at(const copier *c, const tri_scanner *in)
{
    const tri_name *name = tri_find_word(&c->definitions->values, in);
    return name ? name->value : NULL;
}

static void copy_value(copier *c, const tri_value *value, const tri_scanner *name)
{
    const size_t length = strlen(value->text.start);
    if (length > c->definitions->budget)
        tri_throw_at(name->ctx, TRI_TOO_LARGE, name->place,
                     "with the values of its names written out, the text would pass the limit of "
                     "%zu MiB",
                     TRI_MAX_GROWTH >> 20);
    c->definitions->budget -= length;
    tri_copy_as(&c->draft, name, value->is_list ? " [" : " (");
    tri_copy_until(&c->draft, value->text, NULL);
    tri_append(&c->draft, value->is_list ? "]" : ")", 1, c->draft.place);
}

/* Each of these starts at a defined name, and passes it. */
static void replace_ring(copier *c)
{
    const tri_scanner next = tri_next(&c->in);
    if (tri_at_sign(&next, ",|.") || (next.token == '*' && tri_opens(tri_next(&next).token)))
        c->in = next;
    else
        tri_copy(&c->draft, &c->in);
    tri_scan(&c->in);
}

static void replace_value(copier *c, const tri_value *value)
{
    const tri_scanner name = c->in;
    tri_scan(&c->in);
    if (value->parameters && c->in.start == name.end && tri_at_sign(&c->in, "([")) {
        const char *arguments = tri_read_parameters(&c->in);
        if (!arguments || strcmp(arguments, value->parameters) != 0)
            TRI_REFUSE(&name, "'%s' can be used only with the arguments of its definition",
                       tri_quote(&name));
    }
    const tri_scanner method = tri_next(&c->in);
    if (c->in.token != '.' || method.token != TRI_WORD || *method.end != '(') {
        copy_value(c, value, &name);
        return;
    }
    c->in = tri_next(&method);
    tri_copy(&c->draft, &method);
    tri_copy(&c->draft, &c->in);
    c->squares <<= 1;
    copy_value(c, value, &name);
    tri_scan(&c->in);
    if (c->in.token != ')')
        tri_insert(&c->draft, &c->in, ",");
}

/* An entry of a list, or a value of a function, would otherwise pass for an unknown. */
static void refuse_entry(const copier *c)
{
    const tri_scanner *in = &c->in;
    size_t length = 0;
    while (length < tri_token_length(in) && !tri_is_index_sign(in->start[length]))
        length++;
    if (length < tri_token_length(in) && tri_find_name(&c->definitions->values, in->start, length))
        TRI_REFUSE(in, "'%s' is a part of something defined; write it out", tri_quote(in));
}

/* Whether a call at the head of a statement has no parenthesis around all of its arguments. */
static bool takes_rest(const tri_scanner *first, const char *end)
{
    tri_scanner after = *first;
    if (first->token != '(')
        return first->start < end && (tri_starts_operand(first->token) || first->token == '-');
    if (first->start[-1] != ' ')
        return false;
    tri_scan_group(&after);
    return after.start < end && after.token != '.';
}

/* Sage writes an ideal as (f, g) * R. */
static bool ends_with_ring(const copier *c)
{
    const tri_scanner name = tri_next(&c->in);
    const tri_value *value = value_at(c, &name);
    return value && value->is_ring && tri_next(&name).start >= c->end;
}

static void copy_token(copier *c, bool leading)
{
    const tri_scanner *in = &c->in;
    if (in->token == TRI_WORD && tri_call_at(in)) {
        const tri_scanner next = tri_next(in);
        tri_copy(&c->draft, in);
        if (next.token == '<' || (leading && takes_rest(&next, c->end))) {
            tri_append(&c->draft, "(", 1, next.place);
            c->angled = next.token == '<';
            c->unclosed += !c->angled;
            c->in = c->angled ? next : *in;
        }
    } else if (c->angled && in->token == '>') {
        tri_copy_as(&c->draft, in, ")");
        c->angled = false;
    } else if (in->token == '*' && ends_with_ring(c)) {
        tri_scan(&c->in);
    } else if (c->unclosed && tri_at_word(in, "for")) {
        tri_copy_as(&c->draft, in, ",");
    } else {
        if (in->token == TRI_WORD)
            refuse_entry(c);
        tri_copy(&c->draft, in);
    }
    if (tri_opens(in->token))
        c->squares = c->squares << 1 | (in->token == '[');
    else if (tri_closes(in->token))
        c->squares >>= 1;
    tri_scan(&c->in);
}

tri_scanner tri_substitute(tri_definitions *definitions, tri_scanner in, const char *end)
{
    copier c = {.definitions = definitions, .draft = tri_draft_make(&in), .in = in, .end = end};
    bool leading = true, after_operand = false, after_value = false;
    for (c.in.starts_line = false; c.in.start < end && c.in.token != TRI_END;) {
        const tri_value *value = value_at(&c, &c.in);
        const int token = c.in.token;

        /* MATLAB and Julia write a vector as [f g], or with one entry on each line. */
        if ((c.squares & 1) && after_operand && tri_starts_operand(token) &&
            (c.in.starts_line ||
             (c.in.start[-1] == ' ' && (definitions->blanks_separate || (value && after_value)))))
            tri_insert(&c.draft, &c.in, ",");
        const bool call = !value && tri_call_at(&c.in);
        if (!value)
            copy_token(&c, leading);
        else if (value->is_ring)
            replace_ring(&c);
        else
            replace_value(&c, value);
        leading &= call;
        after_value = value && !value->is_ring;
        after_operand = value ? after_value : tri_ends_operand(token);
    }
    while (c.unclosed--)
        tri_insert(&c.draft, &in, ")");
    return tri_draft_finish(&c.draft);
}
