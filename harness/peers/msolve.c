#include "harness/peers/msolve.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "harness/inputs/space.h"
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

/* Over F_p its format holds finitely many points with a separating form. Both are all but sure for
 * these primes and families, and it refuses primes not far beyond them. */
static bool fits_its_format(const problem *q)
{
    enum { LEAST_PRIME = 1 << 29, LARGEST_PRIME = 5 << 28 };
    const bool finite = !is_in_space(&q->spec) || space_known_degree(&q->spec);
    return q->p ? finite && q->p > LEAST_PRIME && q->p < LARGEST_PRIME : finite;
}

const char *msolve_obstacle(const problem *q)
{
    if (!command_exists(command()))
        return "the command msolve is not installed, and MSOLVE does not name it";
    if (!fits_its_format(q))
        return "msolve is compared on finite sets, over Q or modulo a prime near 2^30";
    return q->fill == FILL_RANDOM ? NULL : "msolve is started for the random fill alone";
}

/* In any other program, such as a test, there is no command `solve` to start. */
const char *own_command_obstacle(const problem *q)
{
    if (!strstr(program_invocation_short_name, "trikern"))
        return "this program is not the command trikern";
    if (!fits_its_format(q))
        return "the whole command is timed only where msolve could be";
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
    const char *algebra = j->variant->method == MSOLVE_PROBABILISTIC ? "-l44" : NULL;
    const char *const arguments[] = {command(), "-f", "/dev/stdin", "-o",    "/dev/stdout", "-t",
                                     "1",       "-p", f->precision, algebra, NULL};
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
static void read_boxes(answer *a, char *text, size_t n)
{
    const size_t size = strlen(text);
    static const char finite[] = "[0, [1,";
    char *at = strstr(text, finite);
    if (!at && !strstr(text, "[-1]"))
        die(EXIT_FAILED, "msolve did not find finitely many solutions");
    tri_real_solution *boxes = TRI_NEW(a->home, tri_real_solution, size / strlen("[0, 0]") + 1);
    size_t count = 0;
    for (at = at ? at + strlen(finite) : text + size; strpbrk(at, "0123456789"); count++) {
        fmpq *ends = tri_rationals(a->home, 2 * n);
        boxes[count] = (tri_real_solution){0, ends, ends + n};
        for (size_t i = 0; i < n; i++)
            at = read_dyadic(ends + n + i, read_dyadic(ends + i, at));
        at = strstr(at, "]]"); /* past the variable that it may have added */
        at = at ? at : text + size;
    }
    answer_add_boxes(a, boxes, count, n);
}

static long read_number(char **text)
{
    *text = strpbrk(*text, "-0123456789");
    if (!*text)
        die(EXIT_FAILED, "msolve's answer ends too soon");
    return strtol(*text, text, 10);
}

/* [DEGREE, [COEFFICIENT, ...]]; the zero polynomial has one coefficient too. */
static void read_polynomial(fmpz_poly_t f, char **text)
{
    const long degree = read_number(text);
    for (long k = 0; k <= FLINT_MAX(degree, 0); k++)
        fmpz_poly_set_coeff_si(f, k, read_number(text));
}

/* The index of the variable that the next quotes name, or R->variables for one that was added. */
static size_t read_name(const tri_ring *R, char **text)
{
    char *start = strchr(*text, '\''), *end = start ? strchr(++start, '\'') : NULL;
    if (!end)
        die(EXIT_FAILED, "msolve's answer lacks a variable");
    *end = 0;
    *text = end + 1;
    size_t i = 0;
    while (i < R->variables && strcmp(R->names[i], start) != 0)
        i++;
    return i;
}

/* [0, [p, VARIABLES, DEGREE, NAMES, FORM, [1, [w, 1, [[v], ...]]]]]: where the last name runs
 * through the roots of w, and each other one is -v there. No multiplicities are given. */
static void read_parametrisation(answer *a, char *text, const tri_ring *R)
{
    const size_t n = R->variables;
    if (read_number(&text) != 0)
        die(EXIT_FAILED, "msolve did not find finitely many solutions");
    read_number(&text);
    const size_t names = (size_t)read_number(&text);
    size_t *variable = TRI_NEW(a->home, size_t, names);
    for (size_t k = 0; k < names; k++)
        variable[k] = read_name(R, &text);
    for (size_t k = 0; k < names + 1; k++)
        read_number(&text);

    /* Coordinate n takes the variable that it may have added. */
    tri_integer_points points = tri_integer_points_make(a->home, 0, n + 1);
    read_polynomial(points.U, &text);
    read_polynomial(points.D, &text);
    for (size_t k = 0; k + 1 < names; k++) {
        read_polynomial(points.N + variable[k], &text);
        fmpz_poly_neg(points.N + variable[k], points.N + variable[k]);
    }
    fmpz_poly_shift_left(points.N + variable[names - 1], points.D, 1);
    const tri_solve_answer found = {.distinct = tri_integer_points_degree(points),
                                    .points = {1, &points}};
    answer_add_boxes(a, NULL, 0, n);
    answer_add_solutions(a, &found, n);
}

static void collect(job *j, answer *a)
{
    const files *f = j->state;
    const size_t size = (size_t)lseek(f->output, 0, SEEK_END);
    char *text = TRI_NEW(a->home, char, size + 1);
    if (pread(f->output, text, size, 0) != (ssize_t)size)
        die(EXIT_FAILED, "msolve's answer cannot be read: %s", strerror(errno));
    text[size] = 0;
    const tri_ring *R = ((const system_problem *)j->problem->data)->ring;
    if (R->p)
        read_parametrisation(a, text, R);
    else
        read_boxes(a, text, R->variables);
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
