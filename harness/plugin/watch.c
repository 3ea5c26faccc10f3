#include "harness/plugin/watch.h"

#include <omp.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

#include "harness/plugin/uncaught.h"
#include "harness/supervise.h"
#include "harness/support/interrupt.h"

#define HANG "gave no answer within"

static const suspect *_Atomic watched;
static _Atomic uint64_t watches_begun;
static _Atomic double limit = WATCH_USUAL_LIMIT;

/* What a process of watch_apart leaves for its parent. */
typedef struct {
    const char *(*check)(const void *);
    const void *argument;
    bool finished;
    case_name fault;
} outcome;

static outcome *own_outcome; /* NULL in the command's own process */

/* Unlike text_append, it is safe in a signal handler. */
static void append(char *text, size_t size, const char *more)
{
    const size_t length = strlen(text), count = strnlen(more, size - length - 1);
    *(char *)mempcpy(text + length, more, count) = 0;
}

__attribute__((noreturn)) static void report(const suspect *s, const char *misdeed)
{
    case_name fault = {""};
    const char *const words[] = {s->deed, " ", misdeed};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++)
        append(fault.text, sizeof fault.text, words[i]);
    mask_controls(fault.text);
    if (own_outcome) {
        own_outcome->fault = fault;
        own_outcome->finished = true;
        _exit(EXIT_DONE);
    }

    char line[4096] = "";
    const char *const parts[] = {s->file, ": ", s->name ? s->name->text : "", s->name ? ": " : "",
                                 fault.text};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        append(line, sizeof line, parts[i]);
    mask_controls(line);
    take_leave(line);
    _exit((int)s->status);
}

void watch_fail(const char *misdeed)
{
    const suspect *s = watched;
    if (!s)
        die(EXIT_FAILED, "outside its hooks, a plug-in %s", misdeed);
    report(s, misdeed);
}

/* Crashes. */

static struct {
    int number;
    const char *misdeed;
    struct sigaction earlier;
} fatal[] = {
    {SIGSEGV, .misdeed = "crashed with SIGSEGV"}, {SIGBUS, .misdeed = "crashed with SIGBUS"},
    {SIGILL, .misdeed = "crashed with SIGILL"},   {SIGFPE, .misdeed = "crashed with SIGFPE"},
    {SIGABRT, .misdeed = "crashed with SIGABRT"}, {SIGTRAP, .misdeed = "crashed with SIGTRAP"},
};

enum { FATAL_SIGNALS = sizeof fatal / sizeof *fatal };

static void on_fatal_signal(int number)
{
    size_t i = 0;
    while (fatal[i].number != number)
        i++;
    if (watched)
        watch_fail(fatal[i].misdeed);
    sigaction(number, &fatal[i].earlier, NULL);
    raise(number);
}

static void on_exception(const char *message)
{
    case_name misdeed = {""};
    text_append(&misdeed, "threw an exception: %s", message);
    if (watched)
        watch_fail(misdeed.text);
}

static void on_call_of_exit(void)
{
    if (watched)
        watch_fail("called exit");
}

/* Hangs. A second thread looks, at each tick, whether the same watch is still on. It counts ticks
 * and reads no clock, so the time for which the command is suspended does not count. */

enum { TICKS_A_SECOND = 20 };

static bool has_watchdog;

static void *watchdog(void *started)
{
    sem_post(started);
    for (uint64_t last = 0, ticks = 0;; ticks++) {
        nanosleep(&(struct timespec){.tv_nsec = 1000000000 / TICKS_A_SECOND}, NULL);
        const suspect *s = watched;
        if (!s || watches_begun != last) {
            last = watches_begun;
            ticks = 0;
        } else if (limit > 0 && (double)ticks >= limit * TICKS_A_SECOND) {
            case_name misdeed = {""};
            text_append(&misdeed, HANG " %g s; if it is only slow, raise --limit", limit);
            report(s, misdeed.text);
        }
    }
    return NULL;
}

/* The thread inherits a mask that leaves every signal to the others, except the breakpoints of
 * gate/steps.c, which would end the process if blocked. A thread that is still starting blocks
 * those too, so we wait for it. */
static void start_watchdog(void)
{
    sigset_t all, earlier;
    sigfillset(&all);
    sigdelset(&all, SIGTRAP);
    static sem_t started;
    sem_init(&started, 0, 0);
    pthread_sigmask(SIG_SETMASK, &all, &earlier);
    pthread_t thread;
    if (pthread_create(&thread, NULL, watchdog, &started))
        die(EXIT_UNSUPPORTED, "out of memory or of threads");
    pthread_detach(thread);
    sem_wait(&started);
    pthread_sigmask(SIG_SETMASK, &earlier, NULL);
    has_watchdog = true;
}

/* Threads do not survive a fork. */
static void forget_watchdog(void)
{
    has_watchdog = false;
}

void watch_install(void)
{
    static bool installed;
    if (installed)
        return;
    installed = true;
    const struct sigaction ours = {.sa_handler = on_fatal_signal, .sa_flags = SA_ONSTACK};
    for (size_t i = 0; i < FATAL_SIGNALS; i++)
        sigaction(fatal[i].number, &ours, &fatal[i].earlier);
    on_uncaught_exception(on_exception);
    if (atexit(on_call_of_exit) || pthread_atfork(NULL, NULL, forget_watchdog))
        die(EXIT_UNSUPPORTED, "out of memory");
}

void watch_begin(const suspect *s)
{
    if (!has_watchdog)
        start_watchdog();
    const uint64_t count = atomic_load_explicit(&watches_begun, memory_order_relaxed);
    atomic_store_explicit(&watches_begun, count + 1, memory_order_relaxed);
    atomic_store_explicit(&watched, s, memory_order_release);
}

void watch_end(void)
{
    atomic_store_explicit(&watched, NULL, memory_order_release);
}

void watch_set_limit(double seconds)
{
    limit = seconds;
}

bool is_hang(const char *fault)
{
    return fault && strstr(fault, HANG);
}

static void check_apart(void *record)
{
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0}); /* shrinking may crash hundreds of times */
    own_outcome = record;
    const char *fault = own_outcome->check(own_outcome->argument);
    text_append(&own_outcome->fault, "%s", fault ? fault : "");
    own_outcome->finished = true;
    fflush(NULL); /* what the plug-in printed */
}

const char *watch_apart(const char *(*check)(const void *), const void *argument)
{
    /* OpenMP's threads do not survive a fork, and a plug-in that uses it would wait for them. */
    omp_pause_resource_all(omp_pause_soft);

    static outcome found;
    found = (outcome){.check = check, .argument = argument};
    const siginfo_t end = run_apart(check_apart, &found, sizeof found);

    /* A wild write may strike only after the plug-in has returned. */
    if (!found.finished && end.si_code == CLD_EXITED)
        text_append(&found.fault, "its process ended with the status %d", end.si_status);
    else if (!found.finished)
        text_append(&found.fault, "its process crashed (%s)", strsignal(end.si_status));
    return *found.fault.text ? found.fault.text : NULL;
}
