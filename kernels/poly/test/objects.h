/* For tests of trikern.h: objects that are freed with the scratch. */

#ifndef TRI_POLY_TEST_OBJECTS_H
#define TRI_POLY_TEST_OBJECTS_H

#include "core/test/unit.h"

#include "field/field.h"

#define OK(expression) assert_int_equal(expression, TRI_OK)
#define WORDS(...) (const uint64_t[]){__VA_ARGS__}, COUNT(((const uint64_t[]){__VA_ARGS__}))

static inline void free_poly(void *poly)
{
    tri_poly_free(poly);
}

static inline void free_field(void *field)
{
    tri_field_free(field);
}

static inline void free_tower(void *tower)
{
    tri_tower_free(tower);
}

static inline tri_field *field_of(tri_ctx *ctx, uint64_t p)
{
    tri_field *F;
    assert_int_equal(tri_field_new(&F, ctx, p), TRI_OK);
    tri_defer(&ctx->scratch, free_field, F);
    return F;
}

static inline tri_poly *poly_of(tri_field *F, const uint64_t *words, size_t n)
{
    tri_poly *poly;
    assert_int_equal(tri_poly_new(&poly, F), TRI_OK);
    tri_defer(&F->ctx->scratch, free_poly, poly);
    assert_int_equal(tri_poly_set(poly, words, n), TRI_OK);
    return poly;
}

static inline void assert_poly(const tri_poly *poly, const uint64_t *words, size_t n)
{
    assert_int_equal(tri_poly_length(poly), n);
    for (size_t i = 0; i <= n; i++)
        assert_int_equal(tri_poly_coefficient(poly, i), i < n ? words[i] : 0);
}

#endif
