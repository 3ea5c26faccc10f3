/* While the trap flag is set, an x86 processor raises SIGTRAP after each instruction. The kernel
 * clears the flag for the handler, so the handler's own instructions are not counted. */

#include "harness/bench/steps.h"

#include <signal.h>
#include <stddef.h>
#include <ucontext.h>

#include "harness/support/fail.h"

#ifdef __x86_64__

enum { TRAP_FLAG = 1 << 8 };

/* This many take minutes. */
enum { MOST_STEPS = 50000000 };

static volatile uint64_t steps;
static volatile sig_atomic_t counting;

/* The first signal is raised by hand and sets the flag. The first after the call clears it. */
static void on_step(int number, siginfo_t *info, void *context)
{
    (void)number, (void)info;
    greg_t *flags = &((ucontext_t *)context)->uc_mcontext.gregs[REG_EFL];
    steps = steps + 1;
    *flags = counting && steps < MOST_STEPS ? *flags | TRAP_FLAG : *flags & ~(greg_t)TRAP_FLAG;
}

uint64_t count_steps(void (*call)(void *), void *argument)
{
    struct sigaction stepping = {.sa_sigaction = on_step, .sa_flags = SA_SIGINFO}, before;
    sigaction(SIGTRAP, &stepping, &before);
    steps = 0;
    counting = 1;
    __asm__ volatile("int3" ::: "memory");
    call(argument);
    counting = 0;
    sigaction(SIGTRAP, &before, NULL);
    if (steps >= MOST_STEPS)
        die(EXIT_UNSUPPORTED, "the call passes %d single steps; take a smaller input", MOST_STEPS);
    return steps;
}

#else

uint64_t count_steps(void (*call)(void *), void *argument)
{
    (void)call, (void)argument;
    die(EXIT_UNSUPPORTED, "instructions are counted by single steps on x86-64 alone");
}

#endif
