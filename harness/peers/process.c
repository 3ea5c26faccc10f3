#include "harness/peers/process.h"

#include <errno.h>
#include <limits.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <unistd.h>

#include "harness/support/fail.h"

bool command_exists(const char *name)
{
    if (strchr(name, '/'))
        return !access(name, X_OK);
    const char *path = getenv("PATH");
    for (size_t length; path && *(path += strspn(path, ":")); path += length) {
        char file[PATH_MAX];
        length = strcspn(path, ":");
        snprintf(file, sizeof file, "%.*s/%s", (int)length, path, name);
        if (!access(file, X_OK))
            return true;
    }
    return false;
}

typedef struct {
    const char *const *arguments;
    int input, output, error;
    pid_t parent;
} launch;

/* The command dies with us, however we end; Ctrl-C is left to us. A sanitizer would mark the
 * borrowed stack, and never clear it. */
__attribute__((no_sanitize("address", "thread"))) static int become_command(void *argument)
{
    launch *l = argument;
    sigset_t blocked;
    sigemptyset(&blocked);
    sigaddset(&blocked, SIGINT);
    sigprocmask(SIG_BLOCK, &blocked, NULL);
    if (!prctl(PR_SET_PDEATHSIG, SIGKILL) && getppid() == l->parent &&
        dup2(l->input, STDIN_FILENO) >= 0 && dup2(l->output, STDOUT_FILENO) >= 0)
        execvp(l->arguments[0], (char *const *)l->arguments);
    l->error = errno;
    return EXIT_FAILED;
}

/* As posix_spawn, which cannot tie the child's life to ours. A fork would copy our page tables
 * in the peer's time. */
pid_t command_start(const char *const *arguments, int input, int output)
{
    _Alignas(16) char stack[1 << 16];
    launch l = {arguments, input, output, 0, getpid()};
    const pid_t process =
        clone(become_command, stack + sizeof stack, CLONE_VM | CLONE_VFORK | SIGCHLD, &l);
    if (process < 0 || l.error)
        die(EXIT_UNSUPPORTED, "cannot start %s: %s", arguments[0],
            strerror(process < 0 ? errno : l.error));
    return process;
}
