#include "harness/support/input.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/bits.h"
#include "core/characters.h"
#include "harness/support/claims.h"
#include "harness/support/fail.h"
#include "text/limits.h"

/* Stops one byte past the reader's limit, so that an endless stream is refused too. */
static char *read_bytes(FILE *file, size_t *size)
{
    char *bytes = NULL;
    size_t capacity = 0;
    for (*size = 0; *size == capacity && capacity <= TRI_MAX_FILE_BYTES;) {
        capacity = tri_min(2 * capacity + BUFSIZ, TRI_MAX_FILE_BYTES + 1);
        bytes = allocated(realloc(bytes, capacity));
        *size += fread(bytes + *size, 1, capacity - *size, file);
    }
    return bytes;
}

source_text source_load(const char *path)
{
    bool standard = !strcmp(path, "-");
    source_text text = {.name = standard ? "<stdin>" : path};
    claim_file(path, FOR_READING);
    FILE *file = standard ? stdin : fopen(path, "rb");
    text.bytes = file ? read_bytes(file, &text.size) : NULL;
    if (!file || ferror(file))
        die(EXIT_BAD_INPUT, "%s: cannot be read: %s", text.name, strerror(errno));
    if (!standard)
        fclose(file);
    return text;
}

source_text source_load_plain(const char *path)
{
    const source_text raw = source_load(path);
    if (raw.size > TRI_MAX_FILE_BYTES)
        die(EXIT_UNSUPPORTED, "%s: the file passes the limit of %zu MiB", raw.name,
            (size_t)TRI_MAX_FILE_BYTES >> 20);
    source_text text = {raw.name, allocated(malloc(2 * raw.size + 1)), 0};
    text.size = tri_plain_text(text.bytes, raw.bytes, raw.size);
    free(raw.bytes);
    if (strlen(text.bytes) < text.size)
        die(EXIT_BAD_INPUT, "%s: it holds a zero byte, so it is not text", text.name);
    return text;
}
