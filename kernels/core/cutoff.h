/* Cut-offs: rules that choose between variants by size. No rule may change an answer.
 *
 * A kernel declares its cut-off beside it, and asks tri_choose (field/field.h):
 *
 *     enum { PLAIN, TFT };
 *     TRI_CUTOFF(mul_rule, .name = "mul", .choices = "plain tft", .range = {4, 1024},
 *                .fallback = "plain 48 tft", .probe = "mul/auto/n:{x}", .stage = 1,
 *                .summary = "a product, by the length of the shorter factor");
 *
 * The rule "plain 48 tft" chooses plain below 48 and tft from there on; it may cross several
 * times. A rule in two sizes has a band for each range of the second: "[0] a 9 b [64] a 3 b". */

#ifndef TRI_CORE_CUTOFF_H
#define TRI_CORE_CUTOFF_H

#include <stdbool.h>

#include "trikern.h"

/* Fields of one kind share their rules: they have the same words and the same transforms. */
typedef enum {
    TRI_KIND_FFT30, /* p < 2^30, with many roots of unity */
    TRI_KIND_ANY30,
    TRI_KIND_FFT50, /* p < 2^50, with many roots of unity */
    TRI_KIND_ANY50,
    TRI_KIND_ANY62,
    TRI_KINDS
} tri_kind;

typedef struct __attribute__((aligned(128))) {
    const char *name, *summary;
    const char *choices;  /* their names, in the order of tri_choose's values */
    const char *fallback; /* the rule where no measured one is known */
    const char *probe;    /* the case that times it at the sizes {x} and {y} */
    uint32_t range[2];    /* the x worth measuring */
    uint32_t bands[2];    /* the y worth measuring; zeros for a rule in one size */
    int stage;            /* it is tuned after those of lower stages, which it may use */
    bool slow;            /* tuned only in a full run */
} tri_cutoff;

/* The linker gathers the declarations into one array. */
#define TRI_CUTOFF(variable, ...)                                                                  \
    static const tri_cutoff variable __attribute__((used, section("tri_cutoffs"))) = {__VA_ARGS__}

extern const tri_cutoff tri_cutoffs_begin[] __asm__("__start_tri_cutoffs");
extern const tri_cutoff tri_cutoffs_end[] __asm__("__stop_tri_cutoffs");

enum { TRI_MAX_BANDS = 8, TRI_MAX_STEPS = 6 };

/* choice[i] holds from the size from[i] on, and from[0] is 0. */
typedef struct {
    uint32_t from[TRI_MAX_STEPS];
    uint8_t choice[TRI_MAX_STEPS];
    uint8_t steps;
} tri_band;

typedef struct {
    uint32_t from[TRI_MAX_BANDS];
    tri_band band[TRI_MAX_BANDS];
    uint8_t bands;
} tri_rule;

static inline int tri_rule_choice(const tri_rule *rule, size_t x, size_t y)
{
    int i = rule->bands - 1;
    while (y < rule->from[i])
        i--;
    const tri_band *band = &rule->band[i];
    for (i = band->steps - 1; x < band->from[i];)
        i--;
    return band->choice[i];
}

/* Returns NULL, or what is wrong with the text; the rule is then left as it was. */
const char *tri_rule_parse(tri_rule *rule, const tri_cutoff *cutoff, const char *text);

/* A piece of a longer text. */
typedef struct {
    const char *start;
    size_t length;
} tri_word;

/* Moves past the next word of the line. It is empty at the line's end, and at a comment (#). */
tri_word tri_next_word(const char **text);

bool tri_word_is(tri_word word, const char *text);

/* For a line of words: how many it has, the one at a place, and the place of one (or -1). */
int tri_word_count(const char *line);
tri_word tri_word_at(const char *line, int place);
int tri_word_place(const char *line, tri_word word);

/* tri_rule_parse for the rest of a line, and the choices that another line names. On failure
 * *text is at the fault, and the rule is undefined. */
const char *tri_rule_scan(tri_rule *rule, const char *choices, const char **text);

static inline size_t tri_cutoff_count(void)
{
    return (size_t)(tri_cutoffs_end - tri_cutoffs_begin);
}

/* Its place in a table that has, for each cut-off, one entry of each kind. */
static inline size_t tri_rule_slot(const tri_cutoff *cutoff, tri_kind kind)
{
    return (size_t)(cutoff - tri_cutoffs_begin) * TRI_KINDS + kind;
}

/* NULL if there is none. */
const tri_cutoff *tri_cutoff_named(tri_word name);

/* The names of the kinds, as a line of words. */
#define TRI_KIND_NAMES "fft30 any30 fft50 any50 any62"

#endif
