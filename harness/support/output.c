#include "harness/support/output.h"

#include <errno.h>
#include <limits.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "harness/support/fail.h"

typedef struct {
    char path[PATH_MAX]; /* with links followed, so that they stay links */
    char draft[PATH_MAX + 8];
    mode_t mode;
    bool in_place; /* a device or a pipe, which cannot be replaced */
} destination;

__attribute__((noreturn)) static void refuse(const char *path, int error)
{
    die(EXIT_BAD_INPUT, "%s: cannot be written: %s", path, strerror(error));
}

static destination locate(const char *path)
{
    mode_t mask = umask(0);
    umask(mask);
    destination to = {.mode = 0666 & ~mask};

    struct stat file;
    if (!stat(path, &file)) {
        if (S_ISDIR(file.st_mode))
            refuse(path, EISDIR);
        if (access(path, W_OK))
            refuse(path, errno);
        to.mode = file.st_mode & 0777;
        to.in_place = !S_ISREG(file.st_mode);
    } else if (errno != ENOENT || !*path) {
        refuse(path, errno);
    }
    if (to.in_place || !realpath(path, to.path))
        snprintf(to.path, sizeof to.path, "%s", path);
    return to;
}

/* An empty file beside the destination. */
static int create_draft(destination *to, const char *path)
{
    snprintf(to->draft, sizeof to->draft, "%s.XXXXXX", to->path);
    int descriptor = mkstemp(to->draft);
    if (descriptor < 0)
        refuse(path, errno);
    return descriptor;
}

output *output_open(const char *path)
{
    if (strcmp(path, "-") != 0) {
        destination to = locate(path);
        if (!to.in_place) {
            close(create_draft(&to, path));
            unlink(to.draft);
        }
    }
    output *out = allocated(calloc(1, sizeof *out));
    out->path = path;
    out->stream = allocated(open_memstream(&out->text, &out->length));
    return out;
}

static bool write_text(const output *out, FILE *file)
{
    return file && fwrite(out->text, 1, out->length, file) == out->length && !fflush(file);
}

static void write_file(const output *out)
{
    destination to = locate(out->path);
    if (to.in_place) {
        FILE *file = fopen(to.path, "w");
        if (!write_text(out, file) || fclose(file))
            refuse(out->path, errno);
        return;
    }
    int descriptor = create_draft(&to, out->path);
    FILE *file = fdopen(descriptor, "w");
    if (!write_text(out, file) || fchmod(descriptor, to.mode) || fsync(descriptor) ||
        fclose(file) || rename(to.draft, to.path)) {
        int error = errno;
        unlink(to.draft);
        refuse(out->path, error);
    }
}

void output_commit(output *out)
{
    if (fflush(out->stream) || ferror(out->stream))
        die(EXIT_UNSUPPORTED, "out of memory");
    if (strcmp(out->path, "-") != 0)
        write_file(out);
    else if (!write_text(out, stdout))
        refuse("standard output", errno);
    output_discard(out);
}

void output_discard(output *out)
{
    fclose(out->stream);
    free(out->text);
    free(out);
}
