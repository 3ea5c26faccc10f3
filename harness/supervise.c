#include "harness/supervise.h"

#include <errno.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "harness/support/crash.h"
#include "harness/support/fail.h"
#include "harness/support/interrupt.h"

/* SIGALRM ends the process; 0 seconds disarm it. */
static void set_deadline(double seconds)
{
    long microseconds = (long)(seconds * 1e6);
    struct itimerval deadline = {.it_value = {microseconds / 1000000, microseconds % 1000000}};
    setitimer(ITIMER_REAL, &deadline, NULL);
}

static case_name last_words;

static void give_up(int number)
{
    (void)number;
    // NOLINTNEXTLINE(bugprone-signal-handler,cert-sig30-c): it only writes
    take_leave(last_words.text);
    _exit(EXIT_UNSUPPORTED);
}

void give_up_after(double seconds, const char *name)
{
    if (seconds > 0) {
        last_words = (case_name){{0}};
        text_append(&last_words, "%s passes the cap of %g s", name, seconds);
        signal(SIGALRM, give_up);
    }
    set_deadline(seconds);
}

static void end_own_group(int number)
{
    (void)number;
    kill(-getpid(), SIGKILL);
}

/* A group of its own holds the commands that it starts, and ends with the parent. */
static void detach_from(pid_t parent)
{
    setpgid(0, 0);
    signal(SIGALRM, SIG_DFL);
    signal(SIGTERM, end_own_group);
    prctl(PR_SET_PDEATHSIG, SIGTERM);
    if (getppid() != parent)
        _exit(EXIT_FAILED);
    crash_note(NULL);
}

siginfo_t run_apart(void (*work)(void *record), void *record, size_t size)
{
    void *shared = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (shared != MAP_FAILED)
        memcpy(shared, record, size);
    flush_standard_output();
    const pid_t parent = getpid();
    const pid_t child = shared == MAP_FAILED ? -1 : fork();
    if (child < 0)
        die(EXIT_UNSUPPORTED, "cannot start a process: %s", strerror(errno));
    if (!child) {
        detach_from(parent);
        work(shared);
        _exit(EXIT_DONE);
    }

    /* The child is reaped last, so that its number cannot pass to another group. */
    siginfo_t end = {0};
    while (waitid(P_PID, (id_t)child, &end, WEXITED | WNOWAIT) && errno == EINTR)
        continue;
    kill(-child, SIGKILL);
    waitpid(child, NULL, 0);
    memcpy(record, shared, size);
    munmap(shared, size);
    return end;
}

typedef struct {
    problem *q;
    const variant *v;
    double limit;
    supervised_call
        call; /* its `end` says, at each moment, what it means if the deadline strikes */
} supervision;

static void make_call(void *record)
{
    supervision *s = record;
    s->call.end = CALL_UNPREPARED;
    set_deadline(s->limit);
    job *j = job_new(s->q, s->v, s->q->home->ctx, 0);

    set_deadline(s->limit);
    s->call.end = CALL_STOPPED;
    s->call.time = time_calls(j, 1);
    set_deadline(0);

    const char *fault = job_inspect(j, s->q);
    text_append(&s->call.fault, "%s", fault ? fault : "");
    job_free(j);
    s->call.end = CALL_RETURNED;
}

supervised_call supervise(problem *q, const variant *v, double limit)
{
    supervision s = {q, v, .limit = limit};
    const siginfo_t end = run_apart(make_call, &s, sizeof s);
    const bool timed_out = end.si_code == CLD_KILLED && end.si_status == SIGALRM;
    if (s.call.end != CALL_RETURNED && !timed_out)
        s.call.end = CALL_BROKE;
    return s.call;
}
