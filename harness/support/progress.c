#include "harness/support/progress.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

static _Atomic bool shown;
static char subject[256];

static void show(const char *detail)
{
    struct winsize terminal;
    if (ioctl(STDERR_FILENO, TIOCGWINSZ, &terminal))
        return;
    char line[2 * sizeof subject];
    snprintf(line, sizeof line, "%s%s%s", subject, *subject && *detail ? ": " : "", detail);

    /* A line that wrapped could not be erased. */
    int width = terminal.ws_col ? terminal.ws_col - 1 : 79;
    shown = true;
    fprintf(stderr, "\r%.*s\033[K", width, line);
}

void progress(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(subject, sizeof subject, format, arguments);
    va_end(arguments);
    show("");
}

void progress_of_kernel(void *unused, const char *unit, size_t done, size_t total)
{
    (void)unused;
    static long last_tick;
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC_COARSE, &now);
    const long tick = 4 * now.tv_sec + now.tv_nsec / 250000000, before = last_tick;
    last_tick = tick;
    if (!before || tick == before)
        return;

    char detail[100];
    if (total)
        snprintf(detail, sizeof detail, "%zu of %zu %s", done < total ? done : total, total, unit);
    else
        snprintf(detail, sizeof detail, "%zu %s", done, unit);
    show(detail);
}

void progress_clear(void)
{
    static const char erase[] = "\r\033[K";
    if (shown)
        (void)!write(STDERR_FILENO, erase, sizeof erase - 1);
    shown = false;
    *subject = 0;
}
