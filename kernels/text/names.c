#include "text/names.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_ROOM = 8 };

/* The slot of the name, or the empty one where it would go: FNV-1a, with linear probing. */
static uint32_t *slot_of(const tri_names *names, const char *text, size_t length)
{
    uint64_t hash = 0xCBF29CE484222325;
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (unsigned char)text[i]) * 0x100000001B3;
    for (hash ^= hash >> 32;; hash++) {
        uint32_t *slot = names->slots + (hash & (2 * names->room - 1));
        if (!*slot || (names->at[*slot - 1].length == length &&
                       !memcmp(names->at[*slot - 1].text, text, length)))
            return slot;
    }
}

static void fill_slots(tri_names *names)
{
    memset(names->slots, 0, 2 * names->room * sizeof *names->slots);
    for (size_t i = 0; i < names->count; i++)
        *slot_of(names, names->at[i].text, names->at[i].length) = (uint32_t)i + 1;
}

static void grow(tri_names *names, tri_arena *home)
{
    names->room = names->room ? 2 * names->room : FIRST_ROOM;
    tri_name *at = TRI_NEW(home, tri_name, names->room);
    for (size_t i = 0; i < names->count; i++)
        at[i] = names->at[i];
    names->at = at;
    names->slots = TRI_NEW(home, uint32_t, 2 * names->room);
    fill_slots(names);
}

tri_name *tri_find_name(const tri_names *names, const char *text, size_t length)
{
    const uint32_t slot = names->count ? *slot_of(names, text, length) : 0;
    return slot ? names->at + slot - 1 : NULL;
}

tri_name *tri_add_name(tri_names *names, const tri_scanner *in, const char *text, size_t length)
{
    if (names->count == names->room)
        grow(names, &in->ctx->scratch);
    uint32_t *slot = slot_of(names, text, length);
    if (*slot)
        return names->at + *slot - 1;
    char *copy = TRI_NEW(&in->ctx->scratch, char, length + 1);
    *(char *)mempcpy(copy, text, length) = 0;
    names->at[names->count] = (tri_name){copy, length, in->place, NULL};
    *slot = (uint32_t)++names->count;
    return names->at + names->count - 1;
}

static int compare_names(const void *a, const void *b)
{
    return strverscmp(((const tri_name *)a)->text, ((const tri_name *)b)->text);
}

void tri_sort_names(tri_names *names, size_t first)
{
    if (first == names->count)
        return;
    qsort(names->at + first, names->count - first, sizeof *names->at, compare_names);
    fill_slots(names);
}

size_t tri_stem_length(const char *text, size_t length)
{
    while (length > 1 && !tri_is_letter(text[length - 1]))
        length--;
    return length;
}
