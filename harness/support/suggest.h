/* What a mistyped name may have meant. Start from {.typed = NAME}, offer the names that exist, and
 * print `text` after the quoted name. */

#ifndef HARNESS_SUPPORT_SUGGEST_H
#define HARNESS_SUPPORT_SUGGEST_H

#include <stddef.h>

typedef struct {
    const char *typed;
    size_t distance;
    char text[96]; /* " (did you mean 'NAME'?)", or empty while no name is near */
} suggestion;

/* Offers one name, or several with blanks between. Of equally near ones the first is kept. */
void suggest(suggestion *best, const char *names);

#endif
