/* Which statements of a script make the system.
 *
 * It is the argument of the first call that solves. Without one, it is the last ideal, or list of
 * named polynomials, that nothing uses further. Without that too, it is every value that nothing
 * uses: so the names in f1 = ..., f2 = ... are mere labels. */

#include "text/dialect/script.h"

#include <string.h>

#include "text/dialect/dialect.h"
#include "text/dialect/draft.h"

typedef struct {
    tri_source *source;
    tri_survey kind;
    tri_definitions definitions;
    tri_value *first, **last;
} script;

static bool has_token(tri_scanner in, int token)
{
    while (in.token != TRI_END && in.token != token)
        tri_scan(&in);
    return in.token == token;
}

/* `right` is the right side after substitution. */
static bool defines(const script *S, const tri_statement *s, const tri_scanner *right)
{
    /* After f = x^2 - 2, the statement f = 0 is an equation. */
    const tri_name *old = s->named ? tri_find_word(&S->definitions.values, &s->name) : NULL;
    if (old && s->sign == '=' && !has_token(*right, TRI_WORD) &&
        !((tri_value *)old->value)->is_ring && has_token(((tri_value *)old->value)->text, TRI_WORD))
        return false;
    if (!s->named || tri_surely_defines(S->source, s))
        return s->named;
    if (tri_is_unknown(S->source, &s->name) ||
        (!S->kind.solves && tri_find_word(&S->source->symbols, &s->name)))
        return false;
    return S->kind.assigns || S->kind.labels || (S->kind.is_script && tri_is_label(&s->name));
}

/* Marks the values that the statement names, and returns whether there are any. */
static bool mark_uses(const script *S, tri_scanner in, const char *end)
{
    bool any = false;
    for (; in.start < end; tri_scan(&in)) {
        const tri_name *name = tri_find_word(&S->definitions.values, &in);
        if (name)
            any = ((tri_value *)name->value)->used = true;
    }
    return any;
}

/* Whether the text is an equation or a list, rather than a polynomial. */
static bool is_list(tri_scanner in)
{
    size_t depth = 0, parentheses = 0; /* the outermost brackets, if they open the text */
    for (; in.token == '('; tri_scan(&in))
        depth = ++parentheses;
    if (tri_at_sign(&in, "[{"))
        return true;
    for (; in.token != TRI_END; tri_scan(&in)) {
        if (depth == parentheses && tri_at_sign(&in, ",;=&"))
            return true;
        depth += tri_opens(in.token);
        depth -= depth && tri_closes(in.token);
        parentheses = depth < parentheses ? depth : parentheses;
    }
    return false;
}

static tri_value *add_value(script *S, const tri_scanner *name, bool named)
{
    tri_value *value = *S->last = TRI_NEW(&name->ctx->scratch, tri_value, 1);
    *value = (tri_value){.name = *name, .named = named};
    S->last = &value->next;
    if (named) {
        tri_name *entry = tri_add_word(&S->definitions.values, name);
        if (entry->value)
            ((tri_value *)entry->value)->used = true;
        entry->value = value;
    }
    return value;
}

/* Whether the statement only shows something: print(f), dim(I), R.gens(), or a lone defined name.
 */
static bool only_asks(const script *S, const tri_statement *s, const tri_scanner *text,
                      bool defining)
{
    tri_scanner next = tri_next(&s->right);
    const bool defined = tri_find_word(&S->definitions.values, &s->right);
    if (defined && tri_scan_past(&next, '.') && tri_at_word(&next, "gens gen inject_variables"))
        return true;
    return (tri_call_at(text) == TRI_ASKS && !tri_is_unknown(S->source, text)) ||
           (!defining && !s->sign && (s->typed || (defined && next.start >= s->end)));
}

/* Returns whether the statement solves, and then leaves its equations in `text`. */
static bool read_statement(script *S, const tri_statement *s, tri_scanner *text)
{
    if (tri_is_command(&s->first) && !s->named && !tri_is_unknown(S->source, &s->first))
        return false;
    *text = tri_substitute(&S->definitions, s->right, s->end);
    const tri_declaration declaration = tri_read_declaration(S->source, s, *text);
    if (declaration) {
        mark_uses(S, s->right, s->end);
        if (declaration == TRI_RING && s->sign && !tri_find_word(&S->source->unknowns, &s->name))
            *add_value(S, &s->name, true) = (tri_value){.is_ring = true, .used = true};
        return false;
    }
    const bool defining = defines(S, s, text);
    if (!defining && s->sign)
        *text = tri_substitute(&S->definitions, s->first, s->end);
    const bool asks = only_asks(S, s, text, defining);
    const bool angled = text->token == '<';
    if (angled)
        tri_translate_tuples(text);
    const tri_call_kind call = tri_unwrap_calls(S->source, text);
    if (asks && call != TRI_SOLVES)
        return false;
    const bool built = mark_uses(S, defining ? s->right : s->first, s->end);
    if (call == TRI_SOLVES)
        return true;
    tri_value *value = add_value(S, defining ? &s->name : &s->first, defining);
    value->text = *text;
    value->parameters = s->parameters;
    value->is_ideal = angled || call >= TRI_COLLECTS || tri_at_word(&s->first, "ideal");
    value->is_list = is_list(*text);
    value->built = built;
    value->doubtful =
        s->parameters && s->sign == '=' && !value->is_list && tri_next(&s->name).token != '=';

    /* Macaulay2 has short monomials too, in the string of ideal "x2y-1". */
    S->source->short_powers |= tri_at_word(&s->right, "ideal") && S->source->unknowns.count &&
                               tri_next(&s->right).token != '(' && !S->source->has_header;
    return false;
}

static void warn_left_out(tri_source *source, const tri_value *value)
{
    tri_warn(source, value->name.place,
             "%s%s%s was left out of the system; to add it, put it in one list with the others",
             value->named ? "'" : "this statement", value->named ? tri_quote(&value->name) : "",
             value->named ? "'" : "");
}

/* An unused vars = [x, y] lists the unknowns. */
static void take_unknowns(script *S)
{
    for (tri_value *v = S->first; v; v = v->next) {
        if (v->used || !v->named || !v->is_list || v->is_ideal || v->built ||
            !tri_is_list_of_names(v->text, NULL))
            continue;
        v->used = true;
        for (tri_scanner in = v->text; in.token != TRI_END; tri_scan(&in))
            if (in.token == TRI_WORD)
                tri_add_word(&S->source->symbols, &in);
    }
}

static tri_scanner unused_values(script *S)
{
    take_unknowns(S);
    const tri_value *chosen = NULL;
    for (const tri_value *v = S->first; v; v = v->next)
        if (!v->used && (v->is_ideal || (v->built && v->is_list && !has_token(v->text, '='))))
            chosen = v;
    S->source->called = chosen && chosen->is_ideal;
    tri_draft draft = tri_draft_make(&S->source->in);
    for (const tri_value *v = S->first; v; v = v->next) {
        if (v->used)
            continue;
        if (v->named && tri_find_word(&S->source->unknowns, &v->name))
            TRI_REFUSE(&v->name,
                       "'%s' is an unknown, and cannot be defined; for an equation, write '='",
                       tri_quote(&v->name));
        if (v->text.token == TRI_END)
            TRI_REFUSE(&v->name, "'%s' has no value", tri_quote(&v->name));
        if (v->named && !v->is_ideal && !has_token(v->text, TRI_WORD)) {
            if (!tri_at_word(&v->name, "Digits printlevel"))
                warn_left_out(S->source, v);
            continue;
        }
        if (chosen && v != chosen && (v->named || v->is_ideal)) {
            if (v->named || !v->built)
                warn_left_out(S->source, v);
            continue;
        }
        if (v->doubtful && !draft.length)
            tri_warn(S->source, v->name.place,
                     "'%s' was read as a label, and its right side as equal to 0; a polynomial has "
                     "no functions",
                     tri_quote(&v->name));
        if (draft.length)
            tri_insert(&draft, &v->name, ",");
        tri_copy_until(&draft, v->text, NULL);
    }
    return tri_draft_finish(&draft);
}

/* What a call leaves aside must not be something that would have changed its equations. */
static void check_left_aside(const script *S, tri_scanner rest)
{
    for (const tri_value *v = S->first; v; v = v->next) {
        if (!v->named && !v->is_ring && !v->is_ideal)
            TRI_REFUSE(&v->name, "this statement is not understood, and the call to solve does not "
                                 "use it; delete it");
    }
    for (; rest.token != TRI_END; tri_scan(&rest))
        if (tri_call_at(&rest) == TRI_SOLVES && tri_next(&rest).token == '(') {
            tri_warn(S->source, rest.place,
                     "only the first call to solve was read; for this one, delete the other");
            break;
        }
}

static void check_definitions(const script *S)
{
    for (tri_scanner in = S->source->in; in.token != TRI_END; tri_scan(&in))
        if (tri_find_word(&S->definitions.values, &in))
            TRI_REFUSE(&in, "'%s' is used before it is defined", tri_quote(&in));
    for (const tri_value *v = S->first; v && !S->source->p; v = v->next)
        for (tri_scanner in = v->text; !v->is_ring && in.token != TRI_END; tri_scan(&in))
            if (tri_at_word(&in, "GF FiniteField GaloisField Zmod")) {
                tri_warn(S->source, in.place,
                         "no ring uses this field, so the system was read over Q; a header can "
                         "give a prime");
                return;
            }
}

void tri_read_script(tri_source *source)
{
    script S = {.source = source, .kind = tri_survey_text(source), .last = &S.first};
    if (!S.kind.is_script)
        return;
    S.definitions.blanks_separate = S.kind.matlab;
    S.definitions.budget = TRI_MAX_GROWTH + 4 * strlen(source->in.start);
    tri_scanner in = source->in, equations;
    bool solved = false;
    for (tri_statement s; !solved && tri_next_statement(&s, &in, &source->unknowns);)
        solved = read_statement(&S, &s, &equations);
    if (solved)
        check_left_aside(&S, in);
    source->in = solved ? equations : unused_values(&S);
    source->called |= solved;
    check_definitions(&S);
}
