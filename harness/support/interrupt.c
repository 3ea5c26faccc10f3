#include "harness/support/interrupt.h"

#include <ctype.h>
#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "harness/support/progress.h"

enum { INTERRUPTIONS = 3, MOST_TEXTS = 2, LINE_BYTES = 4096 };

static const int interruptions[INTERRUPTIONS] = {SIGINT, SIGTERM, SIGHUP};

static pid_t command; /* a forked child has no results to keep */
static pthread_t first_thread;
static char note[LINE_BYTES];
static struct {
    int descriptor;
    const char *text;
    size_t length;
} texts[MOST_TEXTS];

bool write_whole(int descriptor, const char *text, size_t length)
{
    for (size_t done = 0; done < length;) {
        const ssize_t written = write(descriptor, text + done, length - done);
        if (written < 0 && errno != EINTR)
            return false;
        done += written < 0 ? 0 : (size_t)written;
    }
    return true;
}

void mask_controls(char *text)
{
    for (; *text; text++)
        if (iscntrl((unsigned char)*text))
            *text = '?';
}

static void mask_interruptions(int how)
{
    sigset_t set;
    sigemptyset(&set);
    for (size_t i = 0; i < INTERRUPTIONS; i++)
        sigaddset(&set, interruptions[i]);
    pthread_sigmask(how, &set, NULL);
}

void hold_interruptions(bool hold)
{
    static int holds;
    holds += hold ? 1 : -1;
    mask_interruptions(holds ? SIG_BLOCK : SIG_UNBLOCK);
}

void parting_note(const char *format, ...)
{
    hold_interruptions(true);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(note, sizeof note, format, arguments);
    va_end(arguments);
    mask_controls(note);
    hold_interruptions(false);
}

void parting_text(int descriptor, const char *text, size_t length)
{
    hold_interruptions(true);
    for (size_t i = 0; i < MOST_TEXTS; i++)
        if (!texts[i].descriptor || texts[i].descriptor == descriptor) {
            texts[i].descriptor = descriptor;
            texts[i].text = text;
            texts[i].length = length;
            break;
        }
    hold_interruptions(false);
}

/* Each of them ends the process at once from here on, since a write below may block. */
static void stop_handling(void)
{
    for (size_t i = 0; i < INTERRUPTIONS; i++)
        if (signal(interruptions[i], SIG_DFL) == SIG_IGN)
            signal(interruptions[i], SIG_IGN);
    mask_interruptions(SIG_UNBLOCK);
}

void take_leave(const char *cause)
{
    static atomic_flag leaving = ATOMIC_FLAG_INIT;
    mask_interruptions(SIG_BLOCK);
    while (atomic_flag_test_and_set(&leaving))
        pause();

    const bool own = getpid() == command;
    progress_clear();
    static char line[2 * LINE_BYTES + 16];
    char *end = mempcpy(stpcpy(line, "trikern: "), cause, strnlen(cause, LINE_BYTES));
    end = stpcpy(own && *note ? stpcpy(stpcpy(end, "; "), note) : end, "\n");
    write_whole(STDERR_FILENO, line, (size_t)(end - line));
    stop_handling();
    for (size_t i = 0; own && i < MOST_TEXTS; i++)
        write_whole(texts[i].descriptor, texts[i].text, texts[i].length);
}

/* The first thread takes them all, so that it can hold them. Dying of the signal itself tells a
 * shell to stop its script too. */
static void on_interruption(int number)
{
    if (getpid() == command && !pthread_equal(pthread_self(), first_thread)) {
        pthread_kill(first_thread, number);
        return;
    }
    if (getpid() == command)
        take_leave(number == SIGINT ? "interrupted" : "terminated");
    stop_handling();
    kill(getpid(), number);
}

/* Unlike SIG_IGN, a handler does not pass to the commands that we start. */
static void let_the_write_fail(int number)
{
    (void)number;
}

/* What the caller ignores, as nohup does, stays ignored. */
static void handle(int number, void (*handler)(int))
{
    struct sigaction current, ours = {.sa_handler = handler, .sa_flags = SA_RESTART};
    sigfillset(&ours.sa_mask);
    if (!sigaction(number, NULL, &current) && current.sa_handler != SIG_IGN)
        sigaction(number, &ours, NULL);
}

void report_interruptions(void)
{
    command = getpid();
    first_thread = pthread_self();
    for (size_t i = 0; i < INTERRUPTIONS; i++)
        handle(interruptions[i], on_interruption);
    handle(SIGPIPE, let_the_write_fail);
    handle(SIGXFSZ, let_the_write_fail);
}
