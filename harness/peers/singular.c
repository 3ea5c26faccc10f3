#include "harness/peers/singular.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "harness/peers/process.h"
#include "harness/support/fail.h"

static const char command[] = "Singular", end_mark[] = "end of batch";

const char *singular_obstacle(const problem *q)
{
    if (!command_exists(command))
        return "the command Singular is not installed";
    if (q->p > INT32_MAX)
        return "Singular's prime fields end at 2^31 - 1";
    return q->fill == FILL_RANDOM ? NULL : "Singular is started for the random fill alone";
}

static void stop(void *object)
{
    singular *s = object;
    fclose(s->to);
    fclose(s->from);
    kill(s->process, SIGKILL);
    waitpid(s->process, NULL, 0);
    free(s->line);
}

singular *singular_start(tri_arena *home)
{
    singular *s = TRI_NEW(home, singular, 1);
    int input[2], output[2];
    if (pipe2(input, O_CLOEXEC) || pipe2(output, O_CLOEXEC))
        die(EXIT_UNSUPPORTED, "cannot start Singular: %s", strerror(errno));
    *s = (singular){.to = allocated(fdopen(input[1], "w")),
                    .from = allocated(fdopen(output[0], "r"))};

    const char *const arguments[] = {command,     "--quiet",    "--no-rc", "--no-tty",
                                     "--no-warn", "--no-shell", NULL};
    s->process = command_start(arguments, input[0], output[1]);
    close(input[0]);
    close(output[1]);
    tri_defer(home, stop, s);
    return s;
}

void singular_send(singular *s)
{
    fprintf(s->to, "\nprint(\"%s\");\n", end_mark);
    fflush(s->to);
}

const char *singular_line(singular *s)
{
    if (getline(&s->line, &s->capacity, s->from) < 0)
        die(EXIT_FAILED, "Singular ended before it answered");
    s->line[strcspn(s->line, "\n")] = 0;
    if (s->line[strspn(s->line, " ")] == '?')
        die(EXIT_FAILED, "Singular failed: %s", s->line + strspn(s->line, " ?"));
    return strcmp(s->line, end_mark) != 0 ? s->line : NULL;
}

void singular_wait(singular *s)
{
    singular_send(s);
    while (singular_line(s))
        continue;
}
