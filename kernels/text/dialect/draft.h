/* Two ways to rewrite a text so that messages still point into the user's own: in place, and
 * through a draft, which notes where each of its pieces came from. */

#ifndef TRI_TEXT_DIALECT_DRAFT_H
#define TRI_TEXT_DIALECT_DRAFT_H

#include "text/scan.h"

/* Overwrites the characters with blanks, but for the ends of lines. */
void tri_blank(char *from, const char *to);

/* Reads the current token again, after the text was changed in place. */
static inline void tri_rescan(tri_scanner *in)
{
    tri_scan_from(in, in->start);
}

/* The last character before `at` that is no blank; '\n' at the start of a line. */
char tri_character_before(const char *at);

/* Whether an operand can end with this character; and whether it can end or start with a token. */
bool tri_is_operand_end(char c);

static inline bool tri_ends_operand(int token)
{
    return token == TRI_NUMBER || token == TRI_WORD || token == TRI_SUPERSCRIPT ||
           tri_closes(token);
}

static inline bool tri_starts_operand(int token)
{
    return token == TRI_NUMBER || token == TRI_WORD || tri_opens(token);
}

/* Whether the token is one of these signs. */
bool tri_at_sign(const tri_scanner *in, const char *signs);

/* It grows in scratch memory. */
typedef struct {
    tri_ctx *ctx;
    char *text;
    size_t length, room;
    tri_anchor *anchors;
    size_t anchor_count, anchor_room;
    tri_place place;    /* of the next character, unless it gets an anchor */
    const char *copied; /* the end of the last token, if that was copied */
} tri_draft;

/* An empty draft, for the file that the scanner reads. */
tri_draft tri_draft_make(const tri_scanner *in);

/* Appends characters that come from this place. */
void tri_append(tri_draft *draft, const char *text, size_t length, tri_place place);

/* Appends the current token, or a string that stands for it, after the blank or the end of a line
 * that precedes it. Two tokens touch in the draft only if they did in the text. */
void tri_copy(tri_draft *draft, const tri_scanner *in);
void tri_copy_as(tri_draft *draft, const tri_scanner *in, const char *text);

/* Copies the tokens that start before `end`; all of them for NULL. */
void tri_copy_until(tri_draft *draft, tri_scanner in, const char *end);

/* Appends a blank and the string, with the place of the current token. */
void tri_insert(tri_draft *draft, const tri_scanner *in, const char *text);

/* A scanner at the first token of the draft. */
tri_scanner tri_draft_finish(tri_draft *draft);

#endif
