/* PHCpack's files. The first line counts the polynomials, and perhaps the unknowns. Each polynomial
 * ends with ';', and what follows the last one is prose: a title, references, known solutions. */

#include <stdlib.h>
#include <string.h>

#include "text/dialect/dialect.h"
#include "text/dialect/draft.h"

static bool is_count(const tri_scanner *in)
{
    return in->token == TRI_NUMBER && strspn(in->start, "0123456789") == tri_token_length(in);
}

/* Counts polynomials by their separators, or by their lines if there are none. */
static size_t count_polynomials(tri_scanner in)
{
    const bool by_lines = !strpbrk(in.start, ",;");
    size_t count = 0;
    for (int before = ','; in.token != TRI_END; before = in.token, tri_scan(&in))
        count += before == ',' || before == ';' ||
                 (by_lines && in.starts_line && tri_ends_operand(before));
    return count;
}

/* Whether the text starts with one more polynomial. Prose has a colon or words side by side in its
 * first line, or else no sign of arithmetic. */
static bool starts_with_polynomial(const char *text)
{
    text += strspn(text, " \n");
    const size_t length = strcspn(text, ";\n");
    if (memchr(text, ':', length))
        return false;
    size_t letters = 0, words = 0;
    for (size_t i = 0, run = 0; i < length; i++) {
        run = tri_is_letter(text[i]) ? run + 1 : 0;
        letters += run > 0;
        words += run >= 3 && text[i + 1] == ' ' && tri_is_letter(text[i + 2]);
    }
    return letters && !words && (text[length] == ';' || strcspn(text, "+-*^") < length);
}

/* PHCpack prints a real coefficient as (a + 0.0E+00*i), where i is the imaginary unit. */
static void drop_zero_imaginary_parts(tri_scanner in)
{
    for (; in.token != TRI_END; tri_scan(&in)) {
        if (in.token != TRI_NUMBER || strspn(in.start, "0.E+-") < tri_token_length(&in))
            continue;
        const tri_scanner times = tri_next(&in), unit = tri_next(&times);
        if (times.token == '*' && tri_at_word(&unit, "i I") && tri_next(&unit).token == ')')
            tri_blank(times.start, unit.end);
    }
}

void tri_read_phcpack(tri_source *source)
{
    const tri_scanner first = source->in;
    tri_scanner in = tri_next(&first);
    if (is_count(&in) && !in.starts_line)
        tri_scan(&in);
    if (!is_count(&first) || !in.starts_line || in.token == TRI_END ||
        in.token == TRI_SUPERSCRIPT || tri_at_sign(&in, ",;:=*/^"))
        return;
    const size_t announced = strtoull(first.start, NULL, 10);
    size_t ended = 0;
    char *end = in.start;
    for (char *next; ended < announced && (next = strchr(end, ';')); end = next + 1)
        ended++;

    if (ended && ended == announced && !starts_with_polynomial(end)) {
        *end = 0;
        source->words = strchr(in.start, '*') ? TRI_WORDS_ARE_NAMES : TRI_WORDS_UNSURE;
        drop_zero_imaginary_parts(in);
    } else if (count_polynomials(in) == announced) {
        if (!ended)
            tri_warn(source, first.place,
                     "this number was read as the count of the equations; if it is part of them, "
                     "join it to the next line");
    } else if (ended) {
        TRI_REFUSE(&first, "this line counts %s equations, but %s follow; correct it, or delete it",
                   tri_quote(&first), ended < announced ? "fewer" : "more");
    } else {
        tri_warn(source, first.place,
                 "this number was read as part of the system; if it counts the equations, correct "
                 "it or delete it");
        return;
    }
    source->in = in;
}
