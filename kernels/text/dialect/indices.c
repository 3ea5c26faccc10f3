/* Names with indices. Subscripts become part of the word: x_{1}, x_(1) and Subscript[x, 1] are x_1.
 * The names x(1), x[1] and x[1,2] keep their brackets, as bytes that belong to words (decode.h). */

#include <string.h>

#include "text/dialect/dialect.h"
#include "text/dialect/draft.h"
#include "text/word.h"

/* Writes the characters from `from` up to `end` again at `out`, without blanks and with '_' for
 * commas, and blanks the rest through `end`. */
static void close_up(char *out, const char *from, char *end)
{
    for (; from < end; from++)
        if (*from != ' ')
            *out++ = *from == ',' ? '_' : *from;
    tri_blank(out, end + 1);
}

static char *past_subscript(char *at)
{
    while (tri_is_in_word(*at) || *at == ' ' || *at == ',')
        at++;
    return at;
}

void tri_join_subscripts(char *text)
{
    for (char *at = text; (at = strchr(at, '_')); at++) {
        if (!tri_is_in_word(at[-1]) || (at[1] != '{' && at[1] != '('))
            continue;
        char *end = past_subscript(at + 2);
        if (*end == (at[1] == '{' ? '}' : ')') && (at[1] == '{' || tri_is_digit(at[2])))
            close_up(at + 1, at + 2, end);
    }
    static const char call[] = "Subscript[";
    for (char *at = text; (at = strstr(at, call)); at++) {
        char *end = past_subscript(at + strlen(call));
        if (*end == ']' && tri_is_letter(at[strlen(call)])) {
            char *name = at + strlen(call);
            tri_blank(at, name);
            close_up(name, name, end);
        }
    }
}

/* The end of "(1)" or "[1, 2]" at `at`; NULL if there is none. */
static char *index_end(char *at)
{
    const char closing = *at == '(' ? ')' : ']';
    do {
        at += 1 + strspn(at + 1, " ");
        if (!tri_is_digit(*at))
            return NULL;
        at += strspn(at, "0123456789");
        at += strspn(at, " ");
    } while (*at == ',');
    return *at == closing ? at + 1 : NULL;
}

/* Round brackets also multiply, and call functions. They hold an index after a letter that is not
 * itself declared, and after the few words that are surely names. */
static bool takes_round_index(const char *word, size_t length, const tri_names *declared)
{
    if (!declared)
        return true;
    if (tri_find_name(declared, word, length) || tri_is_transcendental(word, length))
        return false;
    for (size_t i = 0; i < declared->count; i++)
        if (!strncmp(declared->at[i].text, word, length) &&
            tri_is_index_sign(declared->at[i].text[length]))
            return true;
    const size_t stem = tri_stem_length(word, length);
    return stem == 1 || tri_greek_letter(word, stem) ||
           tri_is_among(word, length, "eq eqn eqs eqns");
}

/* `declared` is NULL where the text is a list of names. */
void tri_mark_indices(tri_scanner *in, const tri_names *declared)
{
    for (char *at = in->start; (at = strpbrk(at, "([")); at++) {
        if (!tri_is_in_word(at[-1]))
            continue;
        const bool doubled = at[0] == '[' && at[1] == '['; /* Mathematica's x[[1]] */
        char *end = index_end(at + doubled);
        if (!end || (doubled && *end != ']'))
            continue;
        const char *word = at;
        while (tri_is_in_word(word[-1]) && !tri_is_index_sign(word[-1]))
            word--;
        if (word < at) {
            const size_t digits = strspn(word, "0123456789");
            word += digits;
            const bool scientific = digits && (*word | 0x20) == 'e' && tri_is_digit(word[1]);
            if (word == at || scientific ||
                (*at == '(' && !takes_round_index(word, (size_t)(at - word), declared)))
                continue;
        }
        char *out = at;
        for (const char *from = at + doubled; from < end; from++) {
            const char *sign = strchr(TRI_INDEX_SIGNS, *from);
            if (*from != ' ')
                *out++ = (char)(sign ? TRI_INDEX + (sign - TRI_INDEX_SIGNS) : *from);
        }
        tri_blank(out, end + doubled);
    }
    tri_rescan(in);
}
