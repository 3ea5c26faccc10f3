#include "harness/support/fail.h"

#include <ctype.h>
#include <jansson.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "core/flint_compat.h"
#include "harness/support/progress.h"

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

/* Messages quote the user's text, which must neither break the line nor drive the terminal. */
__attribute__((format(printf, 2, 0))) static void say(const char *prefix, const char *format,
                                                      va_list arguments)
{
    char line[4096];
    vsnprintf(line, sizeof line, format, arguments);
    for (char *c = line; *c; c++)
        if (iscntrl((unsigned char)*c))
            *c = '?';
    progress_clear();
    fflush(stdout);
    fprintf(stderr, "%s%s\n", prefix, line);
}

static void (*last_act)(void);

void before_dying(void (*act)(void))
{
    last_act = act;
}

void die(exit_status status, const char *format, ...)
{
    /* Several threads may run out of memory at once; the first tells of it. */
    static atomic_flag dying = ATOMIC_FLAG_INIT;
    while (atomic_flag_test_and_set(&dying))
        pause();

    va_list arguments;
    va_start(arguments, format);
    say("trikern: ", format, arguments);
    va_end(arguments);
    if (last_act)
        last_act();
    _Exit((int)status); /* we may be deep inside a library, whose destructors must not run */
}

void warning(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say("trikern: warning: ", format, arguments);
    va_end(arguments);
}

void require_ok(const tri_ctx *ctx, tri_status status)
{
    if (status)
        die(exit_status_of(status), "%s", tri_ctx_error(ctx));
}

tri_ctx *context_new(tri_isa isa)
{
    tri_ctx *ctx;
    tri_status status = tri_ctx_new(&ctx, isa);
    require_ok(ctx, status);
    tri_ctx_set_progress(ctx, progress_of_kernel, NULL);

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
