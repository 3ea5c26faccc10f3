#include "harness/support/crash.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "harness/support/fail.h"
#include "harness/support/interrupt.h"
#include "harness/support/progress.h"

/* Present only in a build with a sanitizer. */
void __sanitizer_set_death_callback(void (*callback)(void)) __attribute__((weak));

static char note[4096];

static void print_note(void)
{
    if (!*note)
        return;
    progress_clear();
    write_whole(STDERR_FILENO, note, strlen(note));
}

/* The handler has been reset, so the signal that is raised again is fatal. */
static void on_fatal_signal(int number)
{
    print_note();
    if (*note)
        _exit(EXIT_FAILED);
    raise(number);
}

void report_crashes(void)
{
    if (__sanitizer_set_death_callback)
        __sanitizer_set_death_callback(print_note);

    /* Endless recursion leaves no stack for the handler. */
    static char spare_stack[1 << 16];
    stack_t stack;
    if (!sigaltstack(NULL, &stack) && stack.ss_flags & SS_DISABLE)
        sigaltstack(&(stack_t){.ss_sp = spare_stack, .ss_size = sizeof spare_stack}, NULL);

    /* A sanitizer keeps the signals that it handles, for its report says more. */
    static const int fatal[] = {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT, SIGTRAP};
    struct sigaction ours = {.sa_handler = on_fatal_signal, .sa_flags = SA_ONSTACK | SA_RESETHAND};
    for (size_t i = 0; i < sizeof fatal / sizeof *fatal; i++) {
        struct sigaction current;
        if (!sigaction(fatal[i], NULL, &current) && current.sa_handler == SIG_DFL)
            sigaction(fatal[i], &ours, NULL);
    }
}

void crash_note(const char *text)
{
    snprintf(note, sizeof note, "CRASHED %s\n", text ? text : "");
    if (!text || !*text)
        *note = 0;
}
