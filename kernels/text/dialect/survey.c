/* A first look at the statements: whether the text is a script at all, and what name = value means
 * in it. Without any sign of a program, it is an equation, unless all of them look like labels. */

#include <string.h>

#include "text/dialect/dialect.h"
#include "text/dialect/draft.h"
#include "text/dialect/script.h"
#include "text/word.h"

bool tri_starts_script(const tri_scanner *in)
{
    return tri_is_command(in) || tri_is_declaring(in) || tri_call_at(in) || tri_at_word(in, "poly");
}

bool tri_is_unknown(const tri_source *source, const tri_scanner *in)
{
    unsigned char variables[TRI_MAX_NAME_LENGTH];
    size_t count;
    return source->unknowns.count <= TRI_MAX_RING_VARIABLES &&
           tri_split_word(&source->unknowns, variables, &count, in);
}

static bool ends_with_zero(const tri_statement *s)
{
    const char *end = s->end;
    while (end[-1] == ' ' || end[-1] == '\n')
        end--;
    return end[-1] == '0' && tri_character_before(end - 1) == '=';
}

bool tri_surely_defines(const tri_source *source, const tri_statement *s)
{
    if (!s->named || s->sign != '=' || s->typed || s->parameters)
        return s->named;
    if (tri_is_unknown(source, &s->name))
        return false;
    const bool doubled =
        s->equates && memmem(s->right.start, (size_t)(s->end - s->right.start), "==", 2);
    tri_scanner after = s->right;
    tri_scan_group(&after);

    /* f = x^2 - 2 = 0 has a label, but p = q = 1 has none. */
    const bool labelled = s->equates && tri_is_label(&s->name) &&
                          (tri_token_length(&s->name) > 1 || ends_with_zero(s));
    return doubled || labelled ||
           (tri_at_sign(&s->right, "[{<") && (after.start == s->end || s->right.token == '<'));
}

/* A plain list of polynomials has no sign of assignment, and no two letters in a row. */
static bool may_be_script(const char *text)
{
    for (const char *at = text; *at; at++)
        if (*at == '=' || *at == ':' || (tri_is_latin(at[0]) && tri_is_latin(at[1])))
            return true;
    return false;
}

static void note_keyword(tri_survey *found, const tri_scanner *in)
{
    const tri_scanner next = tri_next(in);
    if (!tri_starts_operand(next.token) && next.token != '<' && !tri_is_command(in) &&
        !tri_at_word(in, "ZZ"))
        return;
    found->is_script = true;
    found->assigns |= tri_call_at(in) != TRI_KEEPS;
    found->solves |= tri_call_at(in) == TRI_SOLVES;
    found->matlab |= tri_at_word(in, "syms vpasolve");
}

/* The statements of the form name = polynomial, and the words outside their left sides. */
typedef struct {
    size_t statements, labels, inner_labels;
    tri_names left_sides, inner_words;
} statement_counts;

static void note_statement(tri_survey *found, statement_counts *c, const tri_source *source,
                           const tri_statement *s)
{
    bool worded = false;
    for (tri_scanner in = s->first; in.start < s->end; tri_scan(&in)) {
        if (in.token != TRI_WORD)
            continue;
        if (!s->named || in.start >= s->right.start) {
            worded = true;
            c->inner_labels += tri_is_label(&in);
            tri_add_word(&c->inner_words, &in);
        }
        if (tri_token_length(&in) > 1 && !tri_is_unknown(source, &in) && tri_starts_script(&in))
            note_keyword(found, &in);
    }
    c->statements++;
    if (!s->named)
        return;
    if (worded && !tri_is_unknown(source, &s->name) && !tri_find_word(&c->left_sides, &s->name)) {
        c->labels += tri_is_label(&s->name);
        tri_add_word(&c->left_sides, &s->name);
    } else {
        tri_add_word(&c->inner_words, &s->name);
    }
}

/* A name that occurs only as a left side may have been meant as a label. */
static void question_left_sides(tri_source *source, const statement_counts *c)
{
    const bool all_alike = c->statements > 1 && c->left_sides.count == c->statements;
    for (size_t i = 0; i < c->left_sides.count && !source->unknowns.count; i++) {
        const tri_name *name = c->left_sides.at + i;
        const bool plain = strchr("xyz", *name->text);
        if (tri_find_name(&c->inner_words, name->text, name->length) ||
            !(tri_is_label_name(name->text, name->length) || (all_alike && !plain)))
            continue;
        tri_warn(source, name->place,
                 "'%s' was read as an unknown; for a label, write ':=', or list the variables in a "
                 "header",
                 tri_spell(&source->in.ctx->scratch, name->text, name->length));
        return;
    }
}

tri_survey tri_survey_text(tri_source *source)
{
    tri_survey found = {0};
    if (!may_be_script(source->in.start))
        return found;
    statement_counts c = {0};
    bool maple = false; /* there, '=' always makes an equation */
    tri_scanner in = source->in;
    for (tri_statement s; tri_next_statement(&s, &in, &source->unknowns);) {
        note_statement(&found, &c, source, &s);
        const bool sure = tri_surely_defines(source, &s);
        found.is_script |= sure || s.typed;
        found.assigns |= sure && s.sign == '=' && !s.parameters;
        found.matlab |= sure && s.parameters && tri_next(&s.first).token == '=';
        maple |= (s.sign == TRI_ASSIGN && !s.parameters) || s.sign == ':';
    }
    found.assigns &= !maple;
    if (found.is_script)
        return found;
    found.is_script = found.labels = c.labels && c.labels == c.statements && !c.inner_labels;
    if (found.labels)
        tri_warn(source, c.left_sides.at->place,
                 "'%s' was read as a label, and its right side as equal to 0; for an unknown, list "
                 "it in a header, or move it to the right side",
                 tri_spell(&in.ctx->scratch, c.left_sides.at->text, c.left_sides.at->length));
    else
        question_left_sides(source, &c);
    return found;
}
