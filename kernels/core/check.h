/* The rules that comments state, as assertions. They are tested in a checking build, which is one
 * with CHECKING=1 or with a sanitizer. Any other build compiles them, and then drops them. */

#ifndef TRI_CORE_CHECK_H
#define TRI_CORE_CHECK_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifndef TRI_CHECKING
#define TRI_CHECKING 0
#endif

/* Prints the rule and its place, and aborts. */
void tri_broken_rule(const char *rule, const char *file, int line, const char *function)
    __attribute__((noreturn, cold));

#if TRI_CHECKING
#define TRI_ASSERT(rule) ((rule) ? (void)0 : tri_broken_rule(#rule, __FILE__, __LINE__, __func__))
#else
#define TRI_ASSERT(rule) ((void)(0 && (rule)))
#endif

/* Whether two ranges of bytes have none in common. */
static inline bool tri_bytes_apart(const void *a, size_t a_bytes, const void *b, size_t b_bytes)
{
    return !a_bytes || !b_bytes || (uintptr_t)a + a_bytes <= (uintptr_t)b ||
           (uintptr_t)b + b_bytes <= (uintptr_t)a;
}

#endif
