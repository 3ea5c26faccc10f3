/* A statement ends at ';' or ':', with its line if it is complete there, or at a comma that another
 * assignment follows. */

#include <string.h>

#include "text/dialect/draft.h"
#include "text/dialect/script.h"

bool tri_is_label_name(const char *name, size_t length)
{
    const size_t stem = tri_stem_length(name, length);
    if (stem == 1)
        return strchr(length > 1 ? "fghpqFGHPQecECIJ" : "fghpqFGHPQ", *name) ||
               (*name == '_' && tri_is_index_sign(name[1]));
    return tri_is_among(name, stem, "eq Eq EQ eqn Eqn eqs pol sys") ||
           (stem > 3 && !tri_greek_letter(name, stem) && strspn(name, "xyz") < stem);
}

bool tri_is_command(const tri_scanner *in)
{
    return tri_at_word(in,
                       "from import using with restart LIB option needsPackage loadPackage load "
                       "Needs Clear ClearAll Remove clear clc close format pkg use setring "
                       "function end init_printing interface SetVerbose quit exit");
}

const char *tri_read_parameters(tri_scanner *in)
{
    tri_scanner at = *in;
    size_t length = 0;
    do {
        tri_scan(&at);
        length += tri_token_length(&at);
        if (!tri_scan_past(&at, TRI_WORD))
            return NULL;
    } while (at.token == ',');
    if (!tri_closes(at.token))
        return NULL;
    char *words = TRI_NEW(&in->ctx->scratch, char, length + 1), *out = words;
    for (; in->start <= at.start; tri_scan(in))
        if (in->token == TRI_WORD)
            out = mempcpy(out, in->start, tri_token_length(in) - (in->end[-1] == '_'));
    *out = 0;
    return words;
}

static bool at_assignment(const tri_scanner *in)
{
    return in->token == TRI_ASSIGN || (in->token == '=' && tri_token_length(in) == 1);
}

/* Maple's eqs := x = 1, y = 2 is one statement. */
static bool assignment_follows(const tri_statement *s, tri_scanner in)
{
    tri_scan(&in);
    if (tri_call_at(&s->first) == TRI_SOLVES)
        return false;
    if (s->sign == '=') {
        do
            tri_scan_group(&in);
        while (in.token != TRI_END && !at_assignment(&in) && !tri_at_sign(&in, ",;:") &&
               !(in.starts_line && tri_starts_operand(in.token)));
        return at_assignment(&in);
    }
    if (!tri_scan_past(&in, TRI_WORD))
        return false;
    if (in.token == '(' && !tri_read_parameters(&in))
        return false;
    return s->sign && in.token == s->sign;
}

static bool at_colon_of_label(const tri_statement *s, const tri_scanner *in,
                              const tri_names *declared)
{
    const tri_scanner next = tri_next(in);
    return !s->sign && tri_next(&s->first).start == in->start && tri_is_label(&s->first) &&
           !tri_is_command(&s->first) && !tri_find_word(declared, &s->first) &&
           next.token != TRI_END && !next.starts_line;
}

/* Passes the head of a function without a name: @(x, y), or (x, y) ->, or x ->. */
static void read_lambda(tri_statement *s)
{
    tri_scanner in = s->right;
    const bool handle = tri_scan_past(&in, '@');
    const char *parameters = NULL;
    if (in.token == '(') {
        parameters = tri_read_parameters(&in);
    } else if (in.token == TRI_WORD && tri_next(&in).token == TRI_ARROW) {
        parameters = tri_quote(&in);
        tri_scan(&in);
    }
    if (parameters && (handle || tri_scan_past(&in, TRI_ARROW))) {
        s->parameters = parameters;
        s->right = in;
    }
}

static void read_left_side(tri_statement *s, const tri_names *declared)
{
    tri_scanner in = s->first;
    s->typed = tri_at_word(&in, "poly ideal def number int bigint list const local ring") &&
               tri_next(&in).token == TRI_WORD && !tri_find_word(declared, &in);
    if (s->typed)
        tri_scan(&in);
    s->name = in;
    if (!tri_scan_past(&in, TRI_WORD) || !s->sign)
        return;
    const bool function = tri_is_label(&s->name) || s->sign == TRI_ASSIGN;
    if (function && tri_at_sign(&in, "([") && !tri_find_word(declared, &s->name))
        s->parameters = tri_read_parameters(&in);
    s->named = in.start == s->sign_start;
    if (s->named)
        read_lambda(s);
    else
        s->parameters = NULL;
}

/* Whether a line goes on with a statement that could have ended. As in the grammar, a sign starts
 * another equation if both have an '='. */
static bool continues(const tri_scanner *in, bool equated)
{
    if (equated && tri_at_sign(in, "+-"))
        return in->start[strcspn(in->start, "=,;\n")] != '=';
    return tri_at_sign(in, "+-*/^=,&");
}

bool tri_next_statement(tri_statement *s, tri_scanner *in, const tri_names *declared)
{
    while (tri_at_sign(in, ";:,"))
        tri_scan(in);
    if (in->token == TRI_END)
        return false;
    *s = (tri_statement){.first = *in, .right = *in};
    const bool command = tri_is_command(in);
    for (bool complete = false, listed = false, equated = false; in->token != TRI_END;
         tri_scan_group(in)) {
        const bool label = in->token == ':' && at_colon_of_label(s, in, declared);
        if ((tri_at_sign(in, ";:") && !label) || (in->token == ',' && assignment_follows(s, *in)) ||
            (complete && in->starts_line && !continues(in, equated)))
            break;
        equated |= in->token == '=';
        listed |= s->sign && in->token == ',';
        s->equates |= s->sign && !listed && in->token == '=';
        if (!s->sign && (label || at_assignment(in))) {
            s->sign = in->token;
            s->sign_start = in->start;
            s->right = tri_next(in);
        }
        complete =
            command || tri_ends_operand(in->token) || tri_opens(in->token) || in->token == '>';
    }
    s->end = in->start;
    read_left_side(s, declared);
    return true;
}
