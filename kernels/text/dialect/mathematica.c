/* Mathematica's notation: calls with square brackets, \[Alpha], and numbers with a precision or a
 * power of ten, as in 3.`15.9 and 7.*^-1. */

#include <string.h>

#include "text/dialect/dialect.h"
#include "text/dialect/draft.h"

/* The character of \[Name], or 0. \[Alpha] is the small letter, and \[CapitalAlpha] the capital. */
static char named_character(const char *name, size_t length)
{
    static const struct {
        const char *names;
        char plain;
    } signs[] = {{"Equal LongEqual", '='},      {"And", '&'},        {"Minus", '-'},
                 {"Times InvisibleTimes", '*'}, {"ImaginaryI", 'I'}, {"IndentingNewLine", ' '}};
    for (size_t i = 0; i < sizeof signs / sizeof *signs; i++)
        if (tri_is_among(name, length, signs[i].names))
            return signs[i].plain;
    const size_t prefix = strlen("Capital");
    if (!strncmp(name, "Capital", prefix))
        return tri_greek_letter(name + prefix, length - prefix);
    const char capital = *name >= 'A' && *name <= 'Z' ? tri_greek_letter(name, length) : 0;
    return capital ? (char)(capital + tri_greek_letter("mu", 2) - tri_greek_letter("Mu", 2)) : 0;
}

static void translate_named_characters(char *text)
{
    for (char *at = text; (at = strstr(at, "\\[")); at++) {
        char *end = at + 2;
        while (tri_is_latin(*end))
            end++;
        const char plain = named_character(at + 2, (size_t)(end - at - 2));
        if (*end == ']' && plain) {
            tri_blank(at, end + 1);
            *(tri_is_digit(end[1]) ? end : at) = plain;
        }
    }
}

/* Whether the word before '[' is a function of the language, such as Solve, D or N. */
static bool is_function(const tri_scanner *in)
{
    const char *word = in->start;
    if (in->token != TRI_WORD || *in->end != '[' || *word < 'A' || *word > 'Z')
        return false;
    if (tri_token_length(in) == 1)
        return (*word == 'D' || *word == 'N') && !tri_is_digit(in->end[1]);
    return in->end[-1] >= 'a' && in->end[-1] <= 'z';
}

/* Copies the number with its power of ten, and leaves the scanner at their last token. */
static void translate_number(tri_draft *draft, tri_scanner *in)
{
    const tri_scanner number = *in;
    char *end = in->end;
    if (*end == '`') {
        end += strspn(end, "`");
        end += strspn(end, "0123456789.");
    }
    const size_t sign = end[0] == '*' && end[1] == '^' && (end[2] == '-' || end[2] == '+');
    if (end[0] == '*' && end[1] == '^' && tri_is_digit(end[2 + sign])) {
        const size_t length = sign + strspn(end + 2 + sign, "0123456789");
        tri_copy_as(draft, &number, "(");
        tri_append(draft, number.start, tri_token_length(&number), number.place);
        tri_insert(draft, &number, "*10^");
        tri_append(draft, end + 2, length, number.place);
        tri_insert(draft, &number, ")");
        end += 2 + length;
    } else {
        tri_copy(draft, &number);
    }
    in->end = end;
}

static bool is_present(const char *text)
{
    for (const char *at = text; (at = strpbrk(at, "`[")); at++)
        if (*at == '`' || (tri_is_latin(at[-1]) && !tri_is_digit(at[1])))
            return true;
    return strstr(text, "*^");
}

void tri_translate_mathematica(tri_source *source)
{
    translate_named_characters(source->in.start);
    tri_rescan(&source->in);
    if (!is_present(source->in.start))
        return;
    tri_draft draft = tri_draft_make(&source->in);
    uint64_t calls = 0; /* a bit for each open '[', the innermost lowest: whether it is a call */
    bool called = false;
    for (tri_scanner in = source->in; in.token != TRI_END; tri_scan(&in)) {
        const bool function = is_function(&in);
        if (in.token == TRI_NUMBER) {
            translate_number(&draft, &in);
        } else if (in.token == '[') {
            calls = calls << 1 | called;
            tri_copy_as(&draft, &in, called ? "(" : "[");
        } else if (in.token == ']') {
            tri_copy_as(&draft, &in, calls & 1 ? ")" : "]");
            calls >>= 1;
        } else if (function && tri_at_word(&in, "D")) {
            tri_copy_as(&draft, &in, "diff");
        } else {
            tri_copy(&draft, &in);
        }
        called = function;
    }
    source->in = tri_draft_finish(&draft);
}
