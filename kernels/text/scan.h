/* Tokens of decoded text. A scanner is a plain value: to look ahead, advance a copy. */

#ifndef TRI_TEXT_SCAN_H
#define TRI_TEXT_SCAN_H

#include <stdbool.h>

#include "text/place.h"

/* Any other token is the character itself; ** is '^', and == is '='. */
enum { TRI_END, TRI_NUMBER, TRI_WORD, TRI_SUPERSCRIPT };

typedef struct {
    tri_ctx *ctx;
    int token;
    const char *start, *end;
    tri_place place; /* TRI_END lies just after the last token */
    bool starts_line;
} tri_scanner;

static inline bool tri_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool tri_is_letter(char c)
{
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

static inline size_t tri_token_length(const tri_scanner *in)
{
    return (size_t)(in->end - in->start);
}

/* How much of the token a message quotes, for "%.*s". */
static inline int tri_quoted_length(const tri_scanner *in)
{
    return tri_token_length(in) < 40 ? (int)tri_token_length(in) : 40;
}

/* At the first token. */
tri_scanner tri_scan_start(tri_ctx *ctx, const char *file, const char *text);
void tri_scan(tri_scanner *in);

/* Passes the token if it is this one. */
static inline bool tri_scan_past(tri_scanner *in, int token)
{
    if (in->token != token)
        return false;
    tri_scan(in);
    return true;
}

/* Refuses the input at the current token. */
#define TRI_REFUSE(in, ...) tri_throw_at((in)->ctx, TRI_BAD_INPUT, (in)->place, __VA_ARGS__)

void tri_refuse_token(const tri_scanner *in, const char *expected) __attribute__((noreturn));

#endif
