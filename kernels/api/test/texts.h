/* Systems from strings, and strings from the library, for the tests of trikern_system.h. */

#ifndef TRI_API_TEST_TEXTS_H
#define TRI_API_TEST_TEXTS_H

#include <string.h>

#include "api/test/objects.h"

static inline void free_system(void *system)
{
    tri_system_free(system);
}

/* It is freed with the scratch. */
static inline tri_system *held(tri_ctx *ctx, tri_system *system)
{
    tri_defer(&ctx->scratch, free_system, system);
    return system;
}

static inline tri_system *system_of(tri_ctx *ctx, const char *text)
{
    tri_system *system = NULL;
    OK(tri_system_read(&system, ctx, text, strlen(text), NULL));
    return held(ctx, system);
}

/* The call writes to `text`. */
#define ASSERT_TEXT(call, right)                                                                   \
    do {                                                                                           \
        char *text = NULL;                                                                         \
        OK(call);                                                                                  \
        assert_string_equal(text, right);                                                          \
        tri_text_free(text);                                                                       \
    } while (0)

/* The list ends with NULL. */
static inline void assert_polynomials(const tri_system *system, const char *const *right)
{
    size_t k = 0;
    for (; right[k]; k++)
        ASSERT_TEXT(tri_system_text(&text, system, k), right[k]);
    assert_int_equal(tri_system_count(system), k);
}

#define ASSERT_HOLDS(system, ...) assert_polynomials(system, (const char *[]){__VA_ARGS__, NULL})

#endif
