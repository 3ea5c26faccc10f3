/* LaTeX: \frac, \cdot, Greek letters, and the environments that hold several equations.
 *
 * Every kind of bracket becomes a parenthesis; those that hold a list are told apart later
 * (tuples.c). A break between rows may separate two equations or continue a long one. */

#include <string.h>

#include "text/dialect/dialect.h"
#include "text/dialect/draft.h"

typedef enum { GROUP, NUMERATOR, DENOMINATOR } role;

/* The end of a source line counts as a break too, but as a weaker one. */
typedef enum { NO_BREAK, LINE_END, ROW_END, SEPARATOR } gap;

typedef struct {
    tri_scanner in;
    tri_draft draft;
    bool has_equations, has_rows; /* the whole text */
    gap pending;
    int last; /* the token that was put last */
    bool equated;
    unsigned char *roles; /* of the open brackets */
    size_t depth;
    role expected; /* the argument of \frac that must come next; GROUP for none */
} latex;

static bool row_has_equals(const char *at)
{
    for (; *at && *at != '\n' && *at != '$' && *at != ','; at++)
        if (*at == '=' || (at[0] == '\\' && at[1] == '\\'))
            return *at == '=';
    return false;
}

static bool separates(const latex *l, int token)
{
    if (!tri_ends_operand(l->last) || tri_closes(token) || !l->pending)
        return false;
    if (l->pending == SEPARATOR || (l->equated && row_has_equals(l->in.start) && token != '='))
        return true;
    if (l->pending == LINE_END && (l->has_equations || l->has_rows))
        return false;
    if (token == '-' && !l->has_equations)
        TRI_REFUSE(&l->in, "ambiguous: this line may continue a polynomial or start one; end each "
                           "polynomial with a comma");
    return tri_starts_operand(token);
}

/* Precedes each token that is put. */
static void prepare(latex *l, int token)
{
    if (separates(l, token)) {
        tri_insert(&l->draft, &l->in, ",");
        l->equated = false;
    }
    l->pending = NO_BREAK;
    l->equated |= token == '=';
    l->last = token;
}

static void put(latex *l, int token, const char *text)
{
    prepare(l, token);
    tri_insert(&l->draft, &l->in, text);
}

static void mark_gap(latex *l, gap kind)
{
    l->pending = kind > l->pending ? kind : l->pending;
}

static void open_group(latex *l)
{
    if (l->depth == TRI_MAX_NESTING)
        tri_throw_at(l->in.ctx, TRI_TOO_LARGE, l->in.place, "brackets nest past the limit of %d",
                     TRI_MAX_NESTING);
    l->roles[l->depth++] = (unsigned char)l->expected;
    l->expected = GROUP;
    put(l, '(', "(");
}

static void close_group(latex *l)
{
    const role closed = l->depth ? l->roles[--l->depth] : GROUP;
    put(l, ')', closed == DENOMINATOR ? "))" : ")");
    if (closed == NUMERATOR) {
        put(l, '/', "/");
        l->expected = DENOMINATOR;
    }
}

/* Passes an argument in these brackets, if one follows. */
static void skip_argument(latex *l, const char *brackets)
{
    char *at = l->in.end + strspn(l->in.end, " "), *end;
    if (*at == brackets[0] && *(end = at + strcspn(at, brackets + 1)) == brackets[1])
        l->in.end = end + 1;
}

static void put_letter(latex *l, char letter)
{
    put(l, TRI_WORD, (char[]){letter, 0});
    if (*l->in.end == '_') {
        char *index = l->in.end;
        l->in.end = tri_is_in_word(index[1]) ? index + 2 + strspn(index + 2, "0123456789_") : index;
        tri_append(&l->draft, index, (size_t)(l->in.end - index), l->in.place);
    }
}

/* The argument of \text, if it is one of the words that join equations. */
static void translate_text(latex *l)
{
    tri_scanner word = tri_next(&l->in);
    if (!tri_scan_past(&word, '{'))
        return;
    while (tri_at_word(&word, "and") || tri_at_sign(&word, ",;.~"))
        tri_scan(&word);
    if (word.token == '(' && l->equated) { /* an equation's number */
        skip_argument(l, "{}\n");
    } else if (word.token == '}') {
        mark_gap(l, SEPARATOR);
        l->in.end = word.end;
    } else if (word.token == TRI_WORD && tri_next(&word).token != '}') {
        TRI_REFUSE(&word, "this text is no part of a polynomial; delete it");
    }
}

/* The commands that are one sign, or nothing. */
static const char *plain_sign(const char *name, size_t length)
{
    static const struct {
        const char *names, *sign;
    } signs[] = {
        {"cdot times ast", "*"},
        {"div", "/"},
        {"lbrace lbrack langle", "("},
        {"rbrace rbrack rangle", ")"},
        {"le leq leqslant", "<="},
        {"ge geq geqslant", ">="},
        {"ne neq", "!="},
        {"big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr displaystyle textstyle "
         "nonumber notag it rm systeme",
         ""},
    };
    for (size_t i = 0; i < sizeof signs / sizeof *signs; i++)
        if (tri_is_among(name, length, signs[i].names))
            return signs[i].sign;
    return NULL;
}

static void put_sign(latex *l, const char *sign)
{
    if (tri_opens(*sign))
        open_group(l);
    else if (tri_closes(*sign))
        close_group(l);
    else if (*sign)
        put(l, *sign, sign);
}

/* A backslash and one character that is no letter. */
static void translate_escape(latex *l)
{
    const char sign = *l->in.end;
    l->in.end += sign != 0;
    if (sign == '\\') {
        if (l->in.end[0] == '[' && (tri_is_digit(l->in.end[1]) || l->in.end[1] == '.'))
            skip_argument(l, "[]\n");
        mark_gap(l, ROW_END);
    } else if (sign == '{' || sign == '}') {
        put_sign(l, (char[]){sign, 0});
    } else if (sign && strchr("[]()", sign)) {
        mark_gap(l, SEPARATOR);
    } else if (!strchr(" ,;:!>", sign)) {
        TRI_REFUSE(&l->in, "this backslash has no meaning in a polynomial");
    }
}

static void translate_command(latex *l)
{
    char *name = l->in.end;
    while (tri_is_latin(*l->in.end))
        l->in.end++;
    const size_t length = (size_t)(l->in.end - name);
    const size_t variant = strncmp(name, "var", 3) ? 0 : 3;
    const char letter = tri_greek_letter(name + variant, length - variant);
    const char *sign = plain_sign(name, length);
    if (letter) {
        put_letter(l, letter);
    } else if (sign) {
        put_sign(l, sign);
    } else if (tri_is_among(name, length, "frac dfrac tfrac cfrac")) {
        put(l, '(', "(");
        l->expected = NUMERATOR;
    } else if (tri_is_among(name, length, "left right")) {
        const bool unseen = *l->in.end == '.'; /* the partner of a lone brace */
        put_sign(l, !unseen ? "" : *name == 'l' ? "(" : ")");
        l->in.end += unseen;
    } else if (tri_is_among(name, length, "begin end")) {
        const bool columns = !strncmp(l->in.end, "{array}", 7) ||
                             !strncmp(l->in.end, "{aligna", 7) ||
                             !strncmp(l->in.end, "{alignedat}", 11);
        skip_argument(l, "{}\n");
        if (columns && *name == 'b')
            skip_argument(l, "{}\n");
        mark_gap(l, SEPARATOR);
    } else if (tri_is_among(name, length, "label tag hspace vspace phantom")) {
        skip_argument(l, "{}\n");
    } else if (tri_is_among(name, length, "quad qquad cr newline")) {
        mark_gap(l, ROW_END);
    } else if (tri_is_among(name, length, "land wedge")) {
        mark_gap(l, SEPARATOR);
    } else if (tri_is_among(name, length, "text textrm mbox mathrm mathit")) {
        translate_text(l);
    } else {
        TRI_REFUSE(&l->in, "the command %s has no meaning in a polynomial", tri_quote(&l->in));
    }
}

/* The length of an equation's number, such as (2), if it stands apart at the end of its row. */
static size_t number_length(const latex *l)
{
    const char *at = l->in.start;
    if (*at != '(' || !tri_ends_operand(l->last) ||
        (!l->pending && tri_character_before(at) != '&'))
        return 0;
    const size_t length = 1 + strspn(at + 1, "0123456789.");
    if (length == 1 || at[length] != ')')
        return 0;
    const char *rest = at + length + 1 + strspn(at + length + 1, " ");
    const bool ends_row = strchr("\n$", *rest) || !strncmp(rest, "\\\\", 2) ||
                          !strncmp(rest, "\\]", 2) || !strncmp(rest, "\\end", 4);
    return ends_row ? length + 1 : 0;
}

static void translate_token(latex *l)
{
    tri_scanner *in = &l->in;
    if (l->expected && in->token != '{') { /* as in \frac12 */
        if (in->token != TRI_NUMBER && in->token != TRI_WORD)
            tri_refuse_token(in, "the braces of \\frac");
        in->end = in->start + 1;
        open_group(l);
        put(l, in->token, (char[]){*in->start, 0});
        close_group(l);
    } else if (number_length(l)) {
        in->end = in->start + number_length(l);
    } else if (in->token == '\\' && tri_is_latin(*in->end)) {
        translate_command(l);
    } else if (in->token == '\\') {
        translate_escape(l);
    } else if (tri_at_sign(in, ",;.$") || tri_at_word(in, "and")) {
        mark_gap(l, SEPARATOR);
    } else if (tri_opens(in->token) || tri_closes(in->token)) {
        put_sign(l, (char[]){*in->start, 0});
    } else if (in->token == TRI_WORD && *in->start == '_') {
        TRI_REFUSE(in, "an index must follow its letter at once, as in x_1^2");
    } else if (!tri_at_sign(in, "&~")) {
        prepare(l, in->token);
        tri_scanner unbroken = *in;
        unbroken.starts_line = false;
        tri_copy(&l->draft, &unbroken);
    }
}

/* A backslash alone at the end of a line joins lines, and Maxima ends its statements with '$'. */
static bool is_present(const char *text)
{
    for (const char *at = text; (at = strpbrk(at, "\\$")); at++)
        if (*at == '\\' ? at[1] && at[1] != '\n' : tri_character_before(at) == '\n')
            return true;
    return strstr(text, "}^{");
}

/* A header stays as it is: its second line is a lone number. */
static void copy_header(latex *l)
{
    const char *first = l->in.start;
    const size_t length = strcspn(first, "\n");
    if (strcspn(first, "\\$=^+-") < length)
        return;
    tri_scanner number = l->in;
    tri_scan_from(&number, l->in.start + length);
    const tri_scanner body = tri_next(&number);
    if (number.token != TRI_NUMBER || !body.starts_line)
        return;
    tri_copy_until(&l->draft, l->in, body.start);
    tri_insert(&l->draft, &body, "\n");
    l->in = body;
}

void tri_translate_latex(tri_source *source)
{
    const char *text = source->in.start;
    if (!is_present(text))
        return;
    latex l = {.in = source->in,
               .draft = tri_draft_make(&source->in),
               .has_equations = strchr(text, '='),
               .has_rows = strstr(text, "\\\\"),
               .roles = TRI_NEW(&source->in.ctx->scratch, unsigned char, TRI_MAX_NESTING)};
    for (copy_header(&l); l.in.token != TRI_END; tri_scan(&l.in)) {
        if (l.in.starts_line)
            mark_gap(&l, LINE_END);
        translate_token(&l);
    }
    source->in = tri_draft_finish(&l.draft);
    source->words = TRI_WORDS_ARE_PRODUCTS;
}
