/* Systems for the tests of this module, written as text, and the check of their points. */

#ifndef TRI_GROEBNER_TEST_SYSTEMS_H
#define TRI_GROEBNER_TEST_SYSTEMS_H

#include <stdio.h>
#include <stdlib.h>

#include "core/test/unit.h"
#include "groebner/groebner.h"
#include "poly/gcd.h"
#include "poly/squarefree.h"
#include "text/read.h"

#define WIDE_PRIME UINT64_C(1125899906826241)
#define HUGE_PRIME UINT64_C(4611686018427387847)

/* A system in the variables x0, x1, ..., which is written piece by piece. */
typedef struct {
    tri_ctx *ctx;
    char *at;
    size_t length;
} system_text;

enum { LONGEST_TEXT = 1 << 18 };

__attribute__((format(printf, 2, 3))) static inline void put(system_text *text, const char *format,
                                                             ...)
{
    va_list arguments;
    va_start(arguments, format);
    text->length +=
        (size_t)vsnprintf(text->at + text->length, LONGEST_TEXT - text->length, format, arguments);
    va_end(arguments);
    assert_true(text->length < LONGEST_TEXT);
}

static inline system_text start_system(tri_ctx *ctx, uint64_t p, size_t variables)
{
    system_text text = {ctx, TRI_NEW(&ctx->scratch, char, LONGEST_TEXT), 0};
    for (size_t v = 0; v < variables; v++)
        put(&text, "%sx%zu", v ? "," : "", v);
    put(&text, "\n%llu\n", (unsigned long long)p);
    return text;
}

static inline tri_system read_system(system_text text)
{
    tri_system S;
    tri_arena *home = tri_arena_within(&text.ctx->scratch);
    text.length -= text.at[text.length - 1] == ',';
    if (tri_read(&S, home, "test", text.at, text.length,
                 (tri_read_options){.max_variables = TRI_MAX_RING_VARIABLES}) != TRI_OK)
        fail_msg("%s", tri_ctx_error(text.ctx));
    return S;
}

static inline tri_system system_of(tri_ctx *ctx, uint64_t p, size_t variables,
                                   const char *equations)
{
    system_text text = start_system(ctx, p, variables);
    put(&text, "%s", equations);
    return read_system(text);
}

static inline tri_system katsura(tri_ctx *ctx, uint64_t p, int n)
{
    system_text text = start_system(ctx, p, (size_t)n);
    for (int m = 0; m < n - 1; m++) {
        for (int i = m + 1 - n; i < n; i++)
            put(&text, "+x%d*x%d", abs(i), abs(m - i));
        put(&text, "-x%d,", m);
    }
    for (int i = 1 - n; i < n; i++)
        put(&text, "+x%d", abs(i));
    put(&text, "-1");
    return read_system(text);
}

static inline tri_system cyclic(tri_ctx *ctx, uint64_t p, int n)
{
    system_text text = start_system(ctx, p, (size_t)n);
    for (int k = 1; k <= n; k++) {
        for (int i = 0; i < (k < n ? n : 1); i++)
            for (int j = 0; j < k; j++)
                put(&text, "%cx%d", j ? '*' : '+', (i + j) % n);
        put(&text, k < n ? "," : "-1");
    }
    return read_system(text);
}

static inline tri_system eco(tri_ctx *ctx, uint64_t p, int n)
{
    system_text text = start_system(ctx, p, (size_t)n);
    for (int k = 0; k < n - 1; k++) {
        put(&text, "(x%d", k);
        for (int i = 0; i + k + 2 < n; i++)
            put(&text, "+x%d*x%d", i, i + k + 1);
        put(&text, ")*x%d-%d,", n - 1, k + 1);
    }
    for (int i = 0; i < n - 1; i++)
        put(&text, "x%d+", i);
    put(&text, "1");
    return read_system(text);
}

static inline tri_system reimer(tri_ctx *ctx, uint64_t p, int n)
{
    system_text text = start_system(ctx, p, (size_t)n);
    for (int k = 2; k < n + 2; k++) {
        for (int i = 0; i < n; i++)
            put(&text, "%c2*x%d^%d", i % 2 ? '-' : '+', i, k);
        put(&text, "-1,");
    }
    return read_system(text);
}

/* Equation i is x_i^2 + x_i^degree, plus random terms of the degrees between. So there are degree^3
 * solutions, of which the origin counts 8. */
static inline tri_system with_fat_origin(tri_ctx *ctx, uint64_t p, int degree)
{
    system_text text = start_system(ctx, p, 3);
    tri_random random = {1};
    for (int i = 0; i < 3; i++) {
        put(&text, "x%d^2+x%d^%d", i, i, degree);
        for (int a = 0; a < degree; a++)
            for (int b = 0; a + b < degree; b++)
                for (int c = a + b < 3 ? 3 - a - b : 0; a + b + c < degree; c++)
                    put(&text, "+%d*x0^%d*x1^%d*x2^%d", (int)tri_random_below(&random, 100), a, b,
                        c);
        put(&text, ",");
    }
    return read_system(text);
}

static inline const tri_field *field_for(tri_ctx *ctx, uint64_t p)
{
    return tri_field_make(tri_arena_within(&ctx->scratch), p);
}

static inline tri_groebner_answer solved(const tri_field *F, tri_system S,
                                         tri_groebner_options options)
{
    tri_groebner_answer answer;
    assert_int_equal(
        tri_groebner_solve(&answer, &F->ctx->scratch, F, S.ring, S.polys, S.count, options),
        TRI_OK);
    assert_true(answer.proved || !options.prove);
    return answer;
}

static inline tri_span times_modulo(const tri_field *F, tri_span a, tri_span b, tri_span U)
{
    return tri_span_remainder(F, tri_span_mul(F, a, b), U);
}

static inline uint64_t coefficient_of(const tri_field *F, tri_system S, size_t i, size_t k)
{
    return S.ring->p ? S.polys[i].modular->coeffs[k]
                     : fmpz_fdiv_ui(S.polys[i].rational->zpoly->coeffs + k, F->p);
}

static inline void assert_solutions(const tri_field *F, tri_system S, tri_points points,
                                    const int64_t *form)
{
    TRI_SCOPE(F->ctx);
    const size_t n = S.ring->variables;
    const tri_span U = points.U;
    assert_int_equal(points.coordinates, n);
    assert_true(U.length > 1 && tri_span_lead(F, U) == 1 && tri_is_squarefree(F, U));
    tri_span *x = TRI_NEW(&F->ctx->scratch, tri_span, n), t = tri_span_monomial(F, F->p - 1, 1);
    for (size_t v = 0; v < n; v++) {
        assert_true(points.N[v].length < U.length);
        assert_true(tri_divide_modulo(x + v, F, points.N[v], tri_span_derivative(F, U), U));
        const int64_t c = form ? form[v] % (int64_t)F->p : 0;
        t = tri_span_add(F, t, tri_span_scale(F, x[v], (uint64_t)(c < 0 ? c + (int64_t)F->p : c)));
    }
    assert_true(!form || !tri_span_remainder(F, t, U).length);

    uint64_t *exponents = TRI_NEW(&F->ctx->scratch, uint64_t, n);
    for (size_t i = 0; i < S.count; i++) {
        tri_span sum = {x->at, 0};
        for (size_t k = 0; k < tri_sparse_length(S.ring, S.polys + i); k++) {
            tri_span term = tri_span_monomial(F, coefficient_of(F, S, i, k), 0);
            tri_sparse_exponents(S.ring, exponents, S.polys + i, k);
            for (size_t v = 0; v < n; v++)
                for (uint64_t e = 0; e < exponents[v]; e++)
                    term = times_modulo(F, term, x[v], U);
            sum = tri_span_add(F, sum, term);
        }
        assert_int_equal(sum.length, 0);
    }
}

/* The components hold solutions, and agree with the counts. With a form, the points are distinct.
 */
static inline void assert_answer(const tri_field *F, tri_system S, tri_groebner_answer answer)
{
    size_t distinct = 0, degree = 0, multiplicity = 0;
    tri_span all = tri_span_monomial(F, 1, 0);
    for (size_t c = 0; c < answer.points.count; c++) {
        const tri_points points = answer.points.at[c];
        assert_solutions(F, S, points, answer.form);
        assert_true(points.multiplicity >= multiplicity + !!answer.form);
        multiplicity = points.multiplicity;
        distinct += points.U.length - 1;
        degree += multiplicity * (points.U.length - 1);
        all = tri_span_mul(F, all, points.U);
    }
    assert_int_equal(answer.distinct, distinct);
    assert_int_equal(answer.degree, degree);
    assert_true(answer.form ? tri_is_squarefree(F, all)
                            : answer.dimension || F->p <= distinct * distinct);
}

static inline void assert_same_points(const tri_field *F, tri_components a, tri_components b)
{
    assert_int_equal(a.count, b.count);
    for (size_t c = 0; c < a.count; c++) {
        assert_int_equal(a.at[c].multiplicity, b.at[c].multiplicity);
        assert_true(tri_span_equal(F, a.at[c].U, b.at[c].U));
        for (size_t v = 0; v < a.at[c].coordinates; v++)
            assert_true(tri_span_equal(F, a.at[c].N[v], b.at[c].N[v]));
    }
}

#endif
