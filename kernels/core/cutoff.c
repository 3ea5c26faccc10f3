/* The text of a rule: rule = band | ("[" size "]" band)+, and band = choice (size choice)*. */

#include "core/cutoff.h"

#include <string.h>

static bool is_blank(char c)
{
    return c == ' ' || c == '\t' || c == '\r';
}

tri_word tri_next_word(const char **text)
{
    const char *start = *text;
    while (is_blank(*start))
        start++;
    const char *end = start;
    while (*end && *end != '\n' && *end != '#' && !is_blank(*end))
        end++;
    *text = end;
    return (tri_word){start, (size_t)(end - start)};
}

bool tri_word_is(tri_word word, const char *text)
{
    return !strncmp(text, word.start, word.length) && !text[word.length];
}

int tri_word_count(const char *line)
{
    int count = 0;
    while (tri_next_word(&line).length)
        count++;
    return count;
}

tri_word tri_word_at(const char *line, int place)
{
    while (place--)
        tri_next_word(&line);
    return tri_next_word(&line);
}

int tri_word_place(const char *line, tri_word word)
{
    for (int place = 0;; place++) {
        tri_word next = tri_next_word(&line);
        if (!next.length)
            return -1;
        if (next.length == word.length && !memcmp(next.start, word.start, word.length))
            return place;
    }
}

const tri_cutoff *tri_cutoff_named(tri_word name)
{
    for (const tri_cutoff *cutoff = tri_cutoffs_begin; cutoff < tri_cutoffs_end; cutoff++)
        if (tri_word_is(name, cutoff->name))
            return cutoff;
    return NULL;
}

static bool read_size(uint32_t *size, const char *digits, size_t length)
{
    uint64_t value = 0;
    for (size_t i = 0; i < length; i++) {
        if (digits[i] < '0' || digits[i] > '9')
            return false;
        value = 10 * value + (uint64_t)(digits[i] - '0');
        if (value > UINT32_MAX)
            return false;
    }
    *size = (uint32_t)value;
    return length > 0;
}

/* The scanners look at *word, and leave there the first word that they do not accept. */

static const char *scan_band(tri_band *band, const char *choices, tri_word *word, const char **text)
{
    for (uint32_t from = 0;; *word = tri_next_word(text)) {
        int choice = tri_word_place(choices, *word);
        if (choice < 0 || choice > UINT8_MAX)
            return "expected one of the cut-off's variants";
        band->from[band->steps] = from;
        band->choice[band->steps++] = (uint8_t)choice;

        *word = tri_next_word(text);
        if (!word->length || *word->start == '[')
            return NULL;
        if (!read_size(&from, word->start, word->length))
            return "expected a size below 2^32";
        if (from <= band->from[band->steps - 1])
            return "the sizes must rise";
        if (band->steps == TRI_MAX_STEPS)
            return "too many crossings";
    }
}

static const char *scan_band_start(tri_rule *rule, tri_word word)
{
    uint32_t from = 0;
    if (word.start[word.length - 1] != ']' || !read_size(&from, word.start + 1, word.length - 2))
        return "expected a band, such as [64]";
    if (rule->bands ? from <= rule->from[rule->bands - 1] : from != 0)
        return "the bands must rise from [0]";
    if (rule->bands == TRI_MAX_BANDS)
        return "too many bands";
    rule->from[rule->bands] = from;
    return NULL;
}

static const char *scan_rule(tri_rule *rule, const char *choices, tri_word *word, const char **text)
{
    bool banded = *word->start == '[';
    do {
        if (banded) {
            const char *fault = scan_band_start(rule, *word);
            if (fault)
                return fault;
            *word = tri_next_word(text);
        }
        const char *fault = scan_band(&rule->band[rule->bands++], choices, word, text);
        if (fault)
            return fault;
    } while (banded && word->length);
    return word->length ? "a rule with bands must start with [0]" : NULL;
}

const char *tri_rule_scan(tri_rule *rule, const char *choices, const char **text)
{
    memset(rule, 0, sizeof *rule);
    tri_word word = tri_next_word(text);
    const char *fault = scan_rule(rule, choices, &word, text);
    *text = word.start;
    return fault;
}

const char *tri_rule_parse(tri_rule *rule, const tri_cutoff *cutoff, const char *text)
{
    tri_rule parsed;
    const char *fault = tri_rule_scan(&parsed, cutoff->choices, &text);
    if (!fault)
        *rule = parsed;
    return fault;
}
