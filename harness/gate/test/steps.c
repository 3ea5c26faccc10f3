/* Counts of code whose instructions can be counted by eye, with every form of branch. */

#include "harness/gate/steps.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#if defined(__x86_64__) && !defined(__SANITIZE_THREAD__)

typedef struct {
    uint64_t rounds, sum;
} work;

/* A round takes 17 instructions and 4 calls of 2 each, and adds 4 to the sum. */
enum { ROUND = 17 + 4 * 2 };
void every_branch(void *argument);
__asm__(".pushsection .data\n"
        "count_pointer: .quad count_call\n"
        ".text\n"
        "count_call: incq 8(%rdx)\n"
        "    rep ret\n"
        "every_branch: mov %rdi, %rdx\n"
        "    lea count_pointer-8(%rip), %r9\n"
        "1:  call count_call\n"
        "    call *count_pointer(%rip)\n"
        "    mov 8(%r9), %r10\n"
        "    call *%r10\n"
        "    mov $2, %r11d\n"
        "    call *-8(%r9,%r11,8)\n"
        "    lea -64(%rsp), %rdi\n"
        "    mov $9, %ecx\n"
        "    rep stosb\n"
        "    jrcxz 2f\n"
        "    ud2\n"
        "2:  mov $2, %ecx\n"
        "    loop 3f\n"
        "    ud2\n"
        "3:  cmp $-1, %rcx\n"
        "    jg 4f\n"
        "    ud2\n"
        "4:  jmp 5f\n"
        "    .fill 200, 1, 0x90\n"
        "5:  decq (%rdx)\n"
        "    jnz 1b\n"
        "    ret\n"
        ".popsection\n");

static uint64_t count_rounds(uint64_t rounds)
{
    work w = {rounds, 0};
    const uint64_t count = count_steps(every_branch, &w);
    assert_int_equal(w.sum, 4 * rounds);
    return count;
}

static void a_run_that_is_known_counts_as_one_that_is_stepped(void **state)
{
    (void)state;
    const uint64_t one = count_rounds(1);
    assert_in_range(one, ROUND, ROUND + 40); /* with the way in and out */
    assert_int_equal(count_rounds(2), one + ROUND);
    assert_int_equal(count_rounds(101), one + 100 * (uint64_t)ROUND);

    work w = {3, 0};
    every_branch(&w); /* no breakpoint is left */
    assert_int_equal(w.sum, 12);
}

#else

static void a_run_that_is_known_counts_as_one_that_is_stepped(void **state)
{
    (void)state;
    skip();
}

#endif

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_run_that_is_known_counts_as_one_that_is_stepped),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
