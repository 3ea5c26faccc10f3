/* While the trap flag is set, an x86 processor raises SIGTRAP after each instruction. Counting
 * those signals is exact, but slow. So we step through a straight run of instructions only once,
 * note its length, and put a breakpoint on the branch that ends it. From then on the run goes at
 * full speed. The handler adds its length, takes the branch itself, and looks up the next run. */

#include "harness/gate/steps.h"

#include <elf.h>
#include <signal.h>
#include <stdbool.h>
#include <stdlib.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <sys/syscall.h>

#include "harness/gate/branches.h"
#include "harness/support/fail.h"

#ifdef __x86_64__

enum { TRAP_FLAG = 1 << 8, BREAKPOINT = 0xcc, PAGE_BYTES = 4096 };
enum { SITES = 1 << 17, HANDLER_STACK_BYTES = 1 << 17 };
enum { MOST_SIGNALS = 100000000 }; /* these take minutes */

/* The start of a run, or a branch. */
typedef struct {
    uint8_t *code;
    uint32_t run;     /* the instructions from here to the next breakpoint; 0 if not known */
    uint8_t replaced; /* the byte that a breakpoint hides, or 0 */
} site;

static site *sites; /* a hash table with linear probing, at most half full */
static size_t site_count;

static uint64_t instructions, signals;
static site *learning;     /* the run that is being stepped through */
static uint32_t learnt;    /* its length so far */
static uint8_t *last_step; /* an instruction with `rep` stops again for each repetition */
static volatile sig_atomic_t finished;
static _Thread_local bool is_counted;

/* The code that the kernel lends to a process. It reads the clock again if that has ticked
 * meanwhile, so its instructions vary, and we leave them out as we do the kernel's own. */
static uintptr_t vdso_start, vdso_bytes;

static void find_vdso(void)
{
    vdso_start = getauxval(AT_SYSINFO_EHDR);
    const uint8_t *image = memory_at((greg_t)vdso_start);
    const Elf64_Ehdr *header = (const Elf64_Ehdr *)image;
    for (size_t i = 0; header && i < header->e_phnum; i++) {
        const Elf64_Phdr *segment = (const Elf64_Phdr *)(image + header->e_phoff) + i;
        if (segment->p_type == PT_LOAD)
            vdso_bytes = segment->p_memsz;
    }
}

SELF_CONTAINED static void count(const uint8_t *code, uint32_t length)
{
    if ((uintptr_t)code - vdso_start >= vdso_bytes)
        instructions += length;
}

SELF_CONTAINED static site *slot_of(const uint8_t *code)
{
    size_t i = (uintptr_t)code * 0x9e3779b97f4a7c15U >> 32 & (SITES - 1);
    while (sites[i].code && sites[i].code != code)
        i = (i + 1) & (SITES - 1);
    return sites + i;
}

/* NULL if the table has no room for it. */
SELF_CONTAINED static site *site_of(uint8_t *code)
{
    site *s = slot_of(code);
    if (!s->code && site_count < SITES / 2) {
        s->code = code;
        site_count++;
    }
    return s->code ? s : NULL;
}

SELF_CONTAINED static uint8_t first_byte(const uint8_t *code)
{
    return *code == BREAKPOINT && slot_of(code)->replaced ? slot_of(code)->replaced : *code;
}

/* Fails where the system lets no code be written; that code is stepped through every time. */
SELF_CONTAINED static bool set_breakpoint(site *s)
{
    if (s && !s->replaced) {
        long result = SYS_mprotect;
        __asm__ volatile("syscall"
                         : "+a"(result)
                         : "D"((uintptr_t)s->code / PAGE_BYTES * PAGE_BYTES), "S"((long)PAGE_BYTES),
                           "d"((long)(PROT_READ | PROT_WRITE | PROT_EXEC))
                         : "rcx", "r11", "memory");
        if (!result) {
            s->replaced = *s->code;
            *(volatile uint8_t *)s->code = BREAKPOINT;
        }
    }
    return s && s->replaced;
}

SELF_CONTAINED static void clear_breakpoints(void)
{
    for (const site *s = sites; s < sites + SITES; s++)
        if (s->replaced)
            *s->code = s->replaced;
}

/* Counts what runs from here to the next signal. Returns whether that is a single step. */
SELF_CONTAINED static bool advance(greg_t *registers)
{
    uint8_t *code = memory_at(registers[REG_RIP]);
    if (code == last_step)
        return true;
    last_step = NULL;

    branch_kind kind;
    while ((kind = branch_kind_of(code, first_byte(code))) == COMMON_BRANCH) {
        if (learning && set_breakpoint(site_of(code)))
            learning->run = learnt;
        learning = NULL;
        count(code, 1);
        take_branch(registers, first_byte(code));
        code = memory_at(registers[REG_RIP]);
    }

    if (kind == RARE_BRANCH) {
        learning = NULL;
    } else if (!learning) {
        site *start = site_of(code);
        if (start && start->run) {
            count(code, start->run);
            return false;
        }
        learning = start;
        learnt = 0;
    }
    learnt++;
    count(code, 1);
    last_step = code;
    return true;
}

/* The kernel clears the trap flag for the handler, and restores it from `context`. */
SELF_CONTAINED static void on_trap(int number, siginfo_t *info, void *context)
{
    (void)number;
    greg_t *registers = ((ucontext_t *)context)->uc_mcontext.gregs;
    const site *before = slot_of(memory_at(registers[REG_RIP]) - 1);
    const bool at_breakpoint = info->si_code == SI_KERNEL && before->replaced;
    registers[REG_RIP] -= at_breakpoint;
    registers[REG_EFL] &= ~(greg_t)TRAP_FLAG;
    if (!is_counted) {
        if (at_breakpoint)
            take_branch(registers, before->replaced);
    } else if (finished || ++signals == MOST_SIGNALS) {
        clear_breakpoints();
    } else if (advance(registers)) {
        registers[REG_EFL] |= TRAP_FLAG;
    }
}

uint64_t count_steps(void (*call)(void *), void *argument)
{
    /* The handler pushes return addresses on the caller's stack, so it needs another. */
    stack_t stack = {allocated(malloc(HANDLER_STACK_BYTES)), 0, HANDLER_STACK_BYTES}, usual_stack;
    struct sigaction action = {.sa_sigaction = on_trap, .sa_flags = SA_SIGINFO | SA_ONSTACK}, usual;
    sites = allocated(calloc(SITES, sizeof *sites));
    site_count = instructions = signals = 0;
    learning = NULL;
    last_step = NULL;
    finished = false;
    is_counted = true;
    find_vdso();
    sigaltstack(&stack, &usual_stack);
    sigaction(SIGTRAP, &action, &usual);

    __asm__ volatile("int3" ::: "memory"); /* the first signal, which starts the steps */
    call(argument);
    finished = true;

    sigaction(SIGTRAP, &usual, NULL);
    sigaltstack(&usual_stack, NULL);
    free(stack.ss_sp);
    free(sites);
    if (signals >= MOST_SIGNALS)
        die(EXIT_UNSUPPORTED, "the call passes %d branches; take a smaller input", MOST_SIGNALS);
    return instructions;
}

#else

uint64_t count_steps(void (*call)(void *), void *argument)
{
    (void)call, (void)argument;
    die(EXIT_UNSUPPORTED, "without valgrind, instructions are counted on x86-64 alone");
}

#endif
