/* A session that was copied from a terminal or a notebook: the prompts go, and so do the answers.
 */

#include <string.h>

#include "text/dialect/dialect.h"
#include "text/dialect/draft.h"

/* How far the input after a prompt goes, once its brackets are closed. */
typedef enum { TO_LINE_END, TO_SEMICOLON, TO_ANSWER, IS_ANSWER } reach;

/* In a pattern, '#' stands for digits. */
typedef struct {
    const char *pattern;
    reach reach;
} mark;

static const mark marks[] = {
    {"sage:", TO_LINE_END},  {"....:", TO_LINE_END},  {">>>", TO_LINE_END},
    {"... ", TO_LINE_END},   {"...:", TO_LINE_END},   {">>", TO_LINE_END},
    {"julia>", TO_LINE_END}, {"? ", TO_LINE_END},     {">", TO_SEMICOLON},
    {". ", TO_SEMICOLON},    {"In[#]:=", TO_ANSWER},  {"In [#]:", TO_ANSWER},
    {"i# :", TO_ANSWER},     {"(%i#)", TO_SEMICOLON}, {"Out[#]", IS_ANSWER},
    {"o# =", IS_ANSWER},     {"o# :", IS_ANSWER},     {"(%o#)", IS_ANSWER},
};

/* Passes the mark that starts the line, if there is one. */
static const mark *read_mark(char **line)
{
    for (const mark *m = marks; m < marks + sizeof marks / sizeof *marks; m++) {
        char *at = *line + strspn(*line, " ");
        const char *pattern = m->pattern;
        for (; *pattern && (*pattern == '#' ? tri_is_digit(*at) : *at == *pattern); pattern++)
            at += *pattern == '#' ? strspn(at, "0123456789") : 1;
        if (!*pattern) {
            *line = at;
            return m;
        }
    }
    return NULL;
}

static char *next_line(char *line)
{
    line += strcspn(line, "\n");
    return line + (*line == '\n');
}

/* Macaulay2 prints the exponents of an answer on the line above its mark. */
static bool is_above_answer(char *line, const char *end)
{
    return line + strspn(line, " 0123456789") + 1 >= end;
}

void tri_drop_prompts(char *text)
{
    char *first = text;
    if (!read_mark(&first))
        return;
    size_t prompts = 1;
    for (char *line = next_line(first); *line; line = next_line(line))
        prompts += read_mark(&line) != NULL;

    reach input = IS_ANSWER;
    long depth = 0;
    char last = 0;
    for (char *line = text, *end; *line; line = end) {
        char *rest = line;
        const mark *m = read_mark(&rest);
        end = next_line(rest);
        const bool unfinished =
            depth > 0 || (last && strchr("+-*/^=,\\", last)) ||
            (input == TO_SEMICOLON && last != ';' && last != ':' && last != '$');
        if (m)
            input = m->reach;
        else if (prompts > 1 && !unfinished && *line != '\n' &&
                 (input != TO_ANSWER || is_above_answer(line, end)))
            input = IS_ANSWER;
        tri_blank(line, input == IS_ANSWER ? end : rest);
        for (const char *at = line; at < end; at++) {
            depth += tri_opens(*at) - tri_closes(*at);
            last = *at == ' ' || *at == '\n' ? last : *at;
        }
    }
}
