/* The branches of x86-64: telling them from other instructions, and carrying them out on the
 * registers that a signal handler is given. */

#ifndef HARNESS_GATE_BRANCHES_H
#define HARNESS_GATE_BRANCHES_H
#ifdef __x86_64__

#include <stdint.h>
#include <ucontext.h>

/* Code that runs while breakpoints are set calls nothing outside its own files, not even a
 * sanitizer, for the callee might hold one of them. */
#define SELF_CONTAINED __attribute__((no_sanitize("address", "undefined", "thread")))

/* What a register points to. */
SELF_CONTAINED static inline uint8_t *memory_at(greg_t address)
{
    return (uint8_t *)address; /* NOLINT(performance-no-int-to-ptr) */
}

typedef enum {
    NO_BRANCH,
    COMMON_BRANCH, /* a jump, a conditional jump, a call or a return */
    RARE_BRANCH,   /* `loop`, a far one and the like, which we leave to the processor */
} branch_kind;

/* In both, `first` stands for code[0], which a breakpoint may have replaced. */
branch_kind branch_kind_of(const uint8_t *code, uint8_t first);

/* Does to the registers and the stack what the common branch at REG_RIP would. */
void take_branch(greg_t *registers, uint8_t first);

#endif
#endif
