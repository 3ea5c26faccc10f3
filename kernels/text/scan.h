/* Tokens of decoded text. A scanner is a plain value: to look ahead, advance a copy. */

#ifndef TRI_TEXT_SCAN_H
#define TRI_TEXT_SCAN_H

#include <stdbool.h>

#include "text/decode.h"

/* Any other token is the character itself; ** is '^', and == is '='. */
enum {
    TRI_END,
    TRI_NUMBER,
    TRI_WORD,
    TRI_SUPERSCRIPT,
    TRI_ASSIGN, /* := */
    TRI_ARROW,  /* -> and => */
    TRI_RANGE,  /* .. */
};

/* In a text that was rewritten (dialect/draft.h), the character at `offset` came from this place of
 * the user's text, and those after it follow on from there. */
typedef struct {
    uint32_t offset, line, column;
} tri_anchor;

#define TRI_LAST_ANCHOR UINT32_MAX

typedef struct {
    tri_ctx *ctx;
    int token;
    bool starts_line;
    char *start, *end;
    tri_place place; /* TRI_END lies just after the last token */
    const char *text;
    const tri_anchor *anchor; /* the next one */
} tri_scanner;

static inline bool tri_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool tri_is_latin(char c)
{
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

static inline bool tri_is_letter(char c)
{
    return tri_is_latin(c) || tri_is_greek(c);
}

static inline bool tri_is_in_word(char c)
{
    return tri_is_letter(c) || tri_is_digit(c) || c == '_' || tri_is_index_sign(c);
}

static inline bool tri_opens(int token)
{
    return token == '(' || token == '[' || token == '{';
}

static inline bool tri_closes(int token)
{
    return token == ')' || token == ']' || token == '}';
}

static inline size_t tri_token_length(const tri_scanner *in)
{
    return (size_t)(in->end - in->start);
}

/* At the first token. A '\n' stands before the text. The anchors, if any, end with one whose offset
 * is TRI_LAST_ANCHOR. */
tri_scanner tri_scan_start(tri_ctx *ctx, const char *file, char *text, const tri_anchor *anchors);
void tri_scan(tri_scanner *in);

/* Goes on from a character at or after the start of the current token. */
static inline void tri_scan_from(tri_scanner *in, char *at)
{
    in->end = at;
    tri_scan(in);
}

/* Passes a bracket with all that it holds, or else one token. */
void tri_scan_group(tri_scanner *in);

/* Passes the token if it is this one. */
static inline bool tri_scan_past(tri_scanner *in, int token)
{
    if (in->token != token)
        return false;
    tri_scan(in);
    return true;
}

/* The scanner one token further on. */
static inline tri_scanner tri_next(const tri_scanner *in)
{
    tri_scanner next = *in;
    tri_scan(&next);
    return next;
}

/* Whether the word is one of a list, which has a blank between each two. */
bool tri_is_among(const char *word, size_t length, const char *list);

static inline bool tri_at_word(const tri_scanner *in, const char *list)
{
    return in->token == TRI_WORD && tri_is_among(in->start, tri_token_length(in), list);
}

/* The token as a message quotes it, in scratch memory. */
const char *tri_quote(const tri_scanner *in);

/* Refuses the input at the current token. */
#define TRI_REFUSE(in, ...) tri_throw_at((in)->ctx, TRI_BAD_INPUT, (in)->place, __VA_ARGS__)

void tri_refuse_token(const tri_scanner *in, const char *expected) __attribute__((noreturn));

#endif
