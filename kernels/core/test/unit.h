/* What the unit tests of the library start with. */

#ifndef TRI_CORE_TEST_UNIT_H
#define TRI_CORE_TEST_UNIT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>

#include "core/context.h"
#include "core/cpu.h"

static inline tri_status run_entered(tri_ctx *ctx, void (*body)(tri_ctx *))
{
    TRI_ENTER(ctx);
    body(ctx);
    return TRI_OK;
}

/* Runs the body in a new context, on each instruction set of this CPU. */
static inline void on_each_isa(void (*body)(tri_ctx *))
{
    for (tri_isa isa = TRI_ISA_SCALAR; isa < TRI_ISA_END; isa++) {
        if (!tri_isa_available(isa))
            continue;
        tri_ctx *ctx;
        assert_int_equal(tri_ctx_new(&ctx, isa), TRI_OK);
        assert_int_equal(run_entered(ctx, body), TRI_OK);
        tri_ctx_free(ctx);
    }
}

/* Defines a cmocka test, whose body follows and has `ctx`. */
#define TEST_ON_EACH_ISA(name)                                                                     \
    static void name##_body(tri_ctx *ctx);                                                         \
    static void name(void **state)                                                                 \
    {                                                                                              \
        (void)state;                                                                               \
        on_each_isa(name##_body);                                                                  \
    }                                                                                              \
    static void name##_body(tri_ctx *ctx)

#define COUNT(array) (sizeof(array) / sizeof *(array))

#endif
