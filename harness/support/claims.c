#include "harness/support/claims.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "harness/support/fail.h"

typedef struct claim {
    const char *path;
    file_use use;
    dev_t device;
    ino_t inode;
    struct claim *next;
} claim;

void claim_file(const char *path, file_use use)
{
    static claim *claims;
    const bool standard = use == FOR_READING && !strcmp(path, "-");
    struct stat file;
    if ((standard ? fstat(STDIN_FILENO, &file) : stat(path, &file)) || !S_ISREG(file.st_mode))
        return;
    for (const claim *c = claims; c; c = c->next)
        if (c->use != use && c->device == file.st_dev && c->inode == file.st_ino)
            die(EXIT_BAD_INPUT, "%s: it is also an input, which would be lost; name another file",
                use == FOR_WRITING ? path : c->path);
    claim *added = allocated(malloc(sizeof *added));
    *added = (claim){path, use, file.st_dev, file.st_ino, claims};
    claims = added;
}
