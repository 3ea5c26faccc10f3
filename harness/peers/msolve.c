#include "harness/peers/msolve.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "harness/inputs/systems.h"
#include "harness/peers/process.h"
#include "harness/support/fail.h"

typedef struct {
    int input, output;
    char precision[24];
} files;

static const char *command(void)
{
    const char *named = getenv("MSOLVE");
    return named && *named ? named : "msolve";
}

const char *msolve_obstacle(const problem *q)
{
    if (!command_exists(command()))
        return "the command msolve is not installed, and MSOLVE does not name it";
    if (q->p)
        return "msolve is compared over Q alone";
    return q->fill == FILL_RANDOM ? NULL : "msolve is started for the random fill alone";
}

/* In any other program, such as a test, there is no command `solve` to start. */
const char *own_command_obstacle(const problem *q)
{
    if (!strstr(program_invocation_short_name, "trikern"))
        return "this program is not the command trikern";
    if (q->p)
        return "the whole command is timed over Q alone";
    return q->fill == FILL_RANDOM ? NULL : "the whole command is started for the random fill alone";
}

static void run_command(job *j, const char *const *arguments)
{
    const files *f = j->state;
    int status = -1;
    if (!ftruncate(f->output, 0) && !lseek(f->output, 0, SEEK_SET))
        waitpid(command_start(arguments, f->input, f->output), &status, 0);
    if (status)
        die(EXIT_FAILED, "%s failed", j->variant->name);
}

static void run_msolve(job *j)
{
    const files *f = j->state;
    const char *const arguments[] = {command(), "-f", "/dev/stdin", "-o",         "/dev/stdout",
                                     "-t",      "1",  "-p",         f->precision, NULL};
    run_command(j, arguments);
}

static void run_own_command(job *j)
{
    const files *f = j->state;
    const char *const arguments[] = {"/proc/self/exe",  "solve",       "/dev/stdin",
                                     "--format=msolve", "--threads=1", "--precision",
                                     f->precision,      NULL};
    run_command(j, arguments);
}

/* The next number, which is `A`, `A / 2` or `A / 2^K`. Returns where it ends. */
static char *read_dyadic(fmpq_t x, char *text)
{
    text += strcspn(text, "-0123456789");
    char *end = text + strspn(text, "-0123456789");
    const char kept = *end;
    *end = 0;
    if (fmpz_set_str(fmpq_numref(x), text, 10))
        die(EXIT_FAILED, "msolve's answer cannot be read");
    *end = kept;
    static const char over[] = " / 2";
    if (!strncmp(end, over, strlen(over))) {
        end += strlen(over);
        fmpq_div_2exp(x, x, *end == '^' ? strtoul(end + 1, &end, 10) : 1);
    }
    return end;
}

/* [0, [1, [POINT, ...]]]: where a point is a list of intervals, or [-1]: for no solution. */
static void collect(job *j, answer *a)
{
    const files *f = j->state;
    const size_t size = (size_t)lseek(f->output, 0, SEEK_END);
    char *text = TRI_NEW(a->home, char, size + 1);
    if (pread(f->output, text, size, 0) != (ssize_t)size)
        die(EXIT_FAILED, "msolve's answer cannot be read: %s", strerror(errno));
    text[size] = 0;

    static const char finite[] = "[0, [1,";
    char *at = strstr(text, finite);
    if (!at && !strstr(text, "[-1]"))
        die(EXIT_FAILED, "msolve did not find finitely many solutions");
    tri_real_solution *boxes = TRI_NEW(a->home, tri_real_solution, size / strlen("[0, 0]") + 1);
    size_t count = 0;
    for (at = at ? at + strlen(finite) : text + size; strpbrk(at, "0123456789"); count++) {
        fmpq *ends = tri_rationals(a->home, 4);
        boxes[count] = (tri_real_solution){0, ends, ends + 2};
        for (int i = 0; i < 2; i++)
            at = read_dyadic(ends + 2 + i, read_dyadic(ends + i, at));
        at = strstr(at, "]]"); /* past the variable that it may have added */
        at = at ? at : text + size;
    }
    answer_add_boxes(a, boxes, count);
}

static void close_files(void *object)
{
    const files *f = object;
    close(f->input);
    close(f->output);
}

void msolve_prepare(job *j)
{
    files *f = j->state = TRI_NEW(j->home, files, 1);
    *f = (files){memfd_create("system", MFD_CLOEXEC), memfd_create("solutions", MFD_CLOEXEC), ""};
    snprintf(f->precision, sizeof f->precision, "%" PRIu64,
             spec_number(&j->problem->spec, "precision"));
    tri_defer(j->home, close_files, f);
    if (f->output < 0 || dprintf(f->input, "%s", system_text(j->home, j->problem)) < 0)
        die(EXIT_UNSUPPORTED, "cannot write msolve's input: %s", strerror(errno));
    j->run = run_msolve;
    j->collect = collect;
}

void own_command_prepare(job *j)
{
    msolve_prepare(j);
    j->run = run_own_command;
}
