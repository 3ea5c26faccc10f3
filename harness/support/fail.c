#include "harness/support/fail.h"

#include <errno.h>
#include <jansson.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/cpu.h"
#include "core/flint_compat.h"
#include "harness/support/interrupt.h"
#include "harness/support/progress.h"
#include "harness/support/suggest.h"

exit_status exit_status_of(tri_status status)
{
    switch (status) {
    case TRI_OK:
        return EXIT_DONE;
    case TRI_NOT_INVERTIBLE:
        return EXIT_FAILED;
    case TRI_BAD_INPUT:
        return EXIT_BAD_INPUT;
    default:
        return EXIT_UNSUPPORTED;
    }
}

/* The stream forgets why a write failed. */
static int output_error;

void flush_standard_output(void)
{
    if ((fflush(stdout) || ferror(stdout)) && !output_error)
        output_error = errno ? errno : EIO;
}

void require_standard_output(void)
{
    flush_standard_output();
    if (output_error)
        die(EXIT_BAD_INPUT, "standard output: cannot be written: %s", strerror(output_error));
}

typedef struct {
    char text[4096];
} message;

__attribute__((format(printf, 1, 0))) static message compose(const char *format, va_list arguments)
{
    message line;
    vsnprintf(line.text, sizeof line.text, format, arguments);
    mask_controls(line.text);
    progress_clear();
    flush_standard_output();
    return line;
}

static void (*last_act)(void);

void before_dying(void (*act)(void))
{
    last_act = act;
}

void die(exit_status status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    take_leave(compose(format, arguments).text);
    va_end(arguments);
    if (last_act)
        last_act();
    _Exit((int)status); /* we may be deep inside a library, whose destructors must not run */
}

void warning(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "trikern: warning: %s\n", compose(format, arguments).text);
    va_end(arguments);
}

void require_ok(const tri_ctx *ctx, tri_status status)
{
    if (status)
        die(exit_status_of(status), "%s", tri_ctx_error(ctx));
}

static void (*extend_context)(tri_ctx *);

void on_new_context(void (*extend)(tri_ctx *))
{
    extend_context = extend;
}

tri_ctx *context_new(tri_isa isa)
{
    tri_ctx *ctx;
    tri_status status = tri_ctx_new(&ctx, isa);
    suggestion near = {.typed = getenv("TRIKERN_ISA")};
    if (status == TRI_BAD_INPUT && near.typed && !tri_isa_named(near.typed))
        for (tri_isa each = TRI_ISA_SCALAR; each < TRI_ISA_END; each++)
            suggest(&near, tri_isa_name(each));
    if (status)
        die(exit_status_of(status), "%s%s", tri_ctx_error(ctx), near.text);
    tri_ctx_set_progress(ctx, progress_of_kernel, NULL);
    if (extend_context)
        extend_context(ctx);

    static bool warned;
    if (!warned && tri_ctx_warning(ctx)) {
        warning("%s", tri_ctx_warning(ctx));
        warned = true;
    }
    return ctx;
}

void *allocated(void *memory)
{
    if (!memory)
        die(EXIT_UNSUPPORTED, "out of memory");
    return memory;
}

static void *allocate(size_t size)
{
    return allocated(malloc(size ? size : 1));
}

static void *allocate_zeros(size_t count, size_t size)
{
    return count && size ? allocated(calloc(count, size)) : allocate(0);
}

static void *reallocate(void *memory, size_t size)
{
    return allocated(realloc(memory, size ? size : 1));
}

static void *reallocate_for_gmp(void *memory, size_t old_size, size_t size)
{
    (void)old_size;
    return reallocate(memory, size);
}

void report_exhausted_memory(void)
{
    mp_set_memory_functions(allocate, reallocate_for_gmp, NULL);
    __flint_set_memory_functions(allocate, allocate_zeros, reallocate, free);
    json_set_alloc_funcs(allocate, free);
}
