#include "harness/support/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "harness/support/claims.h"
#include "harness/support/fail.h"
#include "harness/support/interrupt.h"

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

/* Writes a file beside the destination, and moves it there or, as a trial, removes it. */
static void write_draft(const char *path, const char *text, size_t length, bool trial)
{
    destination to = locate(path);
    snprintf(to.draft, sizeof to.draft, "%s.XXXXXX", to.path);
    hold_interruptions(true);
    const int descriptor = mkstemp(to.draft);
    if (descriptor < 0)
        refuse(path, errno);
    const bool failed = !write_whole(descriptor, text, length) || fchmod(descriptor, to.mode) ||
                        (!trial && fsync(descriptor)) || close(descriptor) ||
                        (!trial && rename(to.draft, to.path));
    const int error = errno;
    if (failed || trial)
        unlink(to.draft);
    if (failed)
        refuse(path, error);
    hold_interruptions(false);
}

static void start_text(output *out)
{
    out->stream = allocated(open_memstream(&out->text, &out->length));
}

static void end_text(output *out)
{
    if (ferror(out->stream) || fclose(out->stream) || !out->text)
        die(EXIT_UNSUPPORTED, "out of memory");
}

output *output_open_to_update(const char *path)
{
    int descriptor = -1;
    if (strcmp(path, "-") != 0)
        claim_file(path, FOR_WRITING);
    if (!strcmp(path, "-"))
        descriptor = STDOUT_FILENO;
    else if (!locate(path).in_place)
        write_draft(path, "\n", 1, true); /* one byte finds a full disk */
    else if ((descriptor = open(path, O_WRONLY | O_CLOEXEC)) < 0)
        refuse(path, errno);

    output *out = allocated(malloc(sizeof *out));
    *out = (output){.path = descriptor == STDOUT_FILENO ? "standard output" : path,
                    .descriptor = descriptor};
    start_text(out);
    return out;
}

static bool is_same_file(const char *a, const char *b)
{
    struct stat first, second;
    return !stat(a, &first) && !stat(b, &second) && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

output *output_open(const char *path)
{
    const char *cutoffs = getenv("TRIKERN_CUTOFFS");
    if (cutoffs && is_same_file(cutoffs, path))
        die(EXIT_BAD_INPUT, "%s: it holds the cut-offs in force; name another file", path);
    return output_open_to_update(path);
}

void output_save(output *out, const char *path)
{
    end_text(out);
    if (out->descriptor < 0)
        write_draft(path, out->text, out->length, false);
    else
        parting_text(out->descriptor, out->text, out->length);
    free(out->saved);
    out->saved = out->text;
    start_text(out);
}

void output_commit(output *out)
{
    end_text(out);
    if (out->descriptor < 0) {
        write_draft(out->path, out->text, out->length, false);
    } else {
        flush_standard_output();
        parting_note("%s", "");
        parting_text(out->descriptor, NULL, 0);
        if (!write_whole(out->descriptor, out->text, out->length) ||
            (out->descriptor != STDOUT_FILENO && close(out->descriptor)))
            refuse(out->path, errno);
    }
    free(out->saved);
    free(out->text);
    free(out);
}
