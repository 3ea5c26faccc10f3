/* A whole file in memory, or death. The path "-" is standard input. */

#ifndef HARNESS_SUPPORT_INPUT_H
#define HARNESS_SUPPORT_INPUT_H

#include <stddef.h>

typedef struct {
    const char *name; /* for messages */
    char *bytes;      /* for the caller to free */
    size_t size;
} source_text;

source_text source_load(const char *path);

/* As tri_plain_text leaves it (core/characters.h). */
source_text source_load_plain(const char *path);

#endif
