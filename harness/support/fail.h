/* How the command ends: its exit statuses, and its one-line messages. */

#ifndef HARNESS_SUPPORT_FAIL_H
#define HARNESS_SUPPORT_FAIL_H

#include "trikern.h"

typedef enum {
    EXIT_DONE,
    EXIT_FAILED,      /* a check failed, a regression, or no inverse exists */
    EXIT_BAD_INPUT,   /* bad input or usage */
    EXIT_UNSUPPORTED, /* past a stated limit, or not supported */
} exit_status;

exit_status exit_status_of(tri_status status);

/* Prints "trikern: MESSAGE" on standard error, as one line, and exits. */
void die(exit_status status, const char *format, ...)
    __attribute__((noreturn, format(printf, 2, 3)));

/* Sends on what was printed. If that fails, the work may go on for the sake of a file. */
void flush_standard_output(void);

/* Likewise, but dies if anything printed so far was lost. */
void require_standard_output(void);

/* Has `die` call this after its message; NULL for nothing. */
void before_dying(void (*act)(void));

/* Prints "trikern: warning: MESSAGE". */
void warning(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Dies with the context's message, unless the status is TRI_OK. */
void require_ok(const tri_ctx *ctx, tri_status status);

/* tri_ctx_new, or death. A warning about the cut-off file is printed, once. */
tri_ctx *context_new(tri_isa isa);

/* Has context_new call this on each context that it makes. */
void on_new_context(void (*extend)(tri_ctx *));

/* Passes on what an allocator returned, or dies if that is NULL. */
void *allocated(void *memory) __attribute__((returns_nonnull));

/* Makes GMP, FLINT and jansson end with a message, not an abort, when memory runs out. */
void report_exhausted_memory(void);

#endif
