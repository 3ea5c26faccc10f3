#include "harness/support/suggest.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "core/bits.h"
#include "core/cutoff.h"

enum { LONGEST = 64, MOST_SLIPS = 3, SHORTEST_PART = 3 };

static bool alike(char a, char b)
{
    return tolower((unsigned char)a) == tolower((unsigned char)b) || (a == '_' && b == '-');
}

/* The fewest letters to add, drop, change or swap with a neighbour. */
static size_t slips(const char *a, size_t m, const char *b, size_t n)
{
    size_t d[LONGEST + 1][LONGEST + 1];
    for (size_t i = 0; i <= m; i++)
        for (size_t j = 0; j <= n; j++) {
            d[i][j] = i + j;
            if (i && j)
                d[i][j] = tri_min(tri_min(d[i - 1][j], d[i][j - 1]) + 1,
                                  d[i - 1][j - 1] + !alike(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && alike(a[i - 1], b[j - 2]) && alike(a[i - 2], b[j - 1]))
                d[i][j] = tri_min(d[i][j], d[i - 2][j - 2] + 1);
        }
    return d[m][n];
}

/* A name is near if about one letter in three slipped, or if one of the two starts the other. */
void suggest(suggestion *best, const char *names)
{
    const size_t length = strlen(best->typed), dashes = strspn(best->typed, "-");
    for (tri_word name; length <= LONGEST && (name = tri_next_word(&names)).length;) {
        if (name.length > LONGEST)
            continue;
        const size_t distance = slips(best->typed, length, name.start, name.length);
        const size_t shared = tri_min(length, name.length);
        const bool near =
            distance <= tri_min((length - dashes + 1) / 3, MOST_SLIPS) ||
            (shared >= dashes + SHORTEST_PART && !strncmp(best->typed, name.start, shared));
        if (near && (!*best->text || distance < best->distance)) {
            best->distance = distance;
            snprintf(best->text, sizeof best->text, " (did you mean '%.*s'?)", (int)name.length,
                     name.start);
        }
    }
}
