#include "text/dialect/draft.h"

#include <string.h>

enum { FIRST_ROOM = 64, FIRST_ANCHORS = 4 };

void tri_blank(char *from, const char *to)
{
    for (; from < to; from++)
        *from = *from == '\n' ? '\n' : ' ';
}

char tri_character_before(const char *at)
{
    while (at[-1] == ' ')
        at--;
    return at[-1];
}

bool tri_is_operand_end(char c)
{
    return tri_is_in_word(c) || tri_is_raised(c) || tri_closes(c);
}

bool tri_at_sign(const tri_scanner *in, const char *signs)
{
    return in->token > ' ' && strchr(signs, in->token);
}

tri_draft tri_draft_make(const tri_scanner *in)
{
    tri_draft draft = {.ctx = in->ctx, .room = FIRST_ROOM, .anchor_room = FIRST_ANCHORS};
    draft.text = TRI_NEW(&in->ctx->scratch, char, FIRST_ROOM + 2);
    *draft.text++ = '\n';
    draft.anchors = TRI_NEW(&in->ctx->scratch, tri_anchor, FIRST_ANCHORS);
    draft.anchors[draft.anchor_count++] =
        (tri_anchor){0, (uint32_t)in->place.line, (uint32_t)in->place.column};
    draft.place = in->place;
    return draft;
}

static void add_anchor(tri_draft *draft, uint32_t offset, tri_place place)
{
    if (draft->anchor_count == draft->anchor_room) {
        draft->anchor_room *= 2;
        tri_anchor *anchors = TRI_NEW(&draft->ctx->scratch, tri_anchor, draft->anchor_room);
        draft->anchors = memcpy(anchors, draft->anchors, draft->anchor_count * sizeof *anchors);
    }
    draft->anchors[draft->anchor_count++] =
        (tri_anchor){offset, (uint32_t)place.line, (uint32_t)place.column};
    draft->place = place;
}

void tri_append(tri_draft *draft, const char *text, size_t length, tri_place place)
{
    if (draft->length + length >= TRI_LAST_ANCHOR)
        tri_throw_at(draft->ctx, TRI_TOO_LARGE, place,
                     "once rewritten, the text passes the limit of 4 GiB");
    if (draft->length + length > draft->room) {
        draft->room = 2 * draft->room + length;
        char *larger = TRI_NEW(&draft->ctx->scratch, char, draft->room + 2);
        draft->text = (char *)memcpy(larger, draft->text - 1, draft->length + 1) + 1;
    }
    if (place.line != draft->place.line || place.column != draft->place.column)
        add_anchor(draft, (uint32_t)draft->length, place);
    for (size_t i = 0; i < length; i++) {
        draft->text[draft->length++] = text[i];
        draft->place.line += text[i] == '\n';
        draft->place.column = text[i] == '\n' ? 1 : draft->place.column + 1;
    }
    draft->copied = NULL;
}

static void copy(tri_draft *draft, const tri_scanner *in, const char *text, size_t length)
{
    if (in->starts_line || draft->copied != in->start)
        tri_append(draft, in->starts_line ? "\n" : " ", 1, draft->place);
    tri_append(draft, text, length, in->place);
    draft->copied = in->end;
}

void tri_copy(tri_draft *draft, const tri_scanner *in)
{
    copy(draft, in, in->start, tri_token_length(in));
}

void tri_copy_as(tri_draft *draft, const tri_scanner *in, const char *text)
{
    copy(draft, in, text, strlen(text));
}

void tri_copy_until(tri_draft *draft, tri_scanner in, const char *end)
{
    for (in.starts_line = false; in.token != TRI_END && (!end || in.start < end); tri_scan(&in))
        tri_copy(draft, &in);
}

void tri_insert(tri_draft *draft, const tri_scanner *in, const char *text)
{
    tri_append(draft, " ", 1, draft->place);
    tri_append(draft, text, strlen(text), in->place);
}

tri_scanner tri_draft_finish(tri_draft *draft)
{
    draft->text[draft->length] = 0;
    add_anchor(draft, TRI_LAST_ANCHOR, draft->place);
    return tri_scan_start(draft->ctx, draft->place.file, draft->text, draft->anchors);
}
