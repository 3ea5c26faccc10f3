/* The numbers of equations, as a book has them: (1), 1) or 1. before each, or (1) after each. They
 * must count up by one over two lines or more, for alone such a number is a factor. */

#include <stdlib.h>
#include <string.h>

#include "text/dialect/dialect.h"
#include "text/dialect/draft.h"

typedef struct {
    char *start, *end; /* NULL if the line has none */
    size_t value;
} number;

static number number_before(char *line, char *end)
{
    char *start = line + strspn(line, " "), *digits = start + (*start == '('), *after;
    if (!tri_is_digit(*digits))
        return (number){0};
    const size_t value = strtoull(digits, &after, 10);
    if (after == end || !strchr(*start == '(' ? ")" : ").", *after) || after[1] != ' ')
        return (number){0};
    const char *next = after + 1 + strspn(after + 1, " ");
    const bool starts_equation =
        *next == '-' ? next[1] != ' ' : tri_is_in_word(*next) || *next == '(';
    return starts_equation ? (number){start, after + 1, value} : (number){0};
}

static number number_after(char *line, char *end)
{
    while (end > line && end[-1] == ' ')
        end--;
    char *start = end - 1;
    if (end == line || *start != ')')
        return (number){0};
    while (tri_is_digit(start[-1]))
        start--;
    if (start == end - 1 || start[-1] != '(' || start[-2] != ' ')
        return (number){0};
    const char before = tri_character_before(--start);
    return tri_is_operand_end(before) || strchr(",;.", before)
               ? (number){start, end, strtoull(start + 1, NULL, 10)}
               : (number){0};
}

/* Returns the first number if the numbers of the lines count up. */
static number walk(char *text, number find(char *, char *), bool drop)
{
    number first = {0};
    size_t count = 0;
    for (char *line = text, *end; *line; line = end + (*end == '\n')) {
        end = line + strcspn(line, "\n");
        const number found = find(line, end);
        if (!found.start)
            continue;
        first = count ? first : found;
        if (found.value != first.value + count++)
            return (number){0};
        if (drop)
            tri_blank(found.start, found.end);
    }
    return count > 1 ? first : (number){0};
}

void tri_drop_numbering(tri_source *source)
{
    number (*const finders[])(char *, char *) = {number_before, number_after};
    for (size_t i = 0; i < 2; i++) {
        const number first = walk(source->in.start, finders[i], false);
        if (!first.start || first.value != 1)
            continue;
        tri_scanner at = source->in;
        tri_scan_from(&at, first.start);
        tri_warn(source, at.place,
                 "this was read as the number of an equation, like those below it; for a factor, "
                 "write '*'");
        walk(source->in.start, finders[i], true);
        tri_rescan(&source->in);
    }
}
