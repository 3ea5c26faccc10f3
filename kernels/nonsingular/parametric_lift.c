/* The small form over F_p(t) by lifting (Lebreton, Mehrabi and Schost 2013, section 5.2), in powers
 * of s = t - t_0. The points t_0 are 0, 1, 2, ...: one is dropped as unlucky on the signs of
 * nonsingular/lift.c, and the lifting ends as it does there. */

#include "adic/newton.h"
#include "adic/tadic.h"
#include "field/matrix.h"
#include "nonsingular/places.h"
#include "poly/mul.h"

static const char no_lucky_point[] = "no point of F_p is lucky for these curves; crt needs none";

typedef struct {
    tri_places *places;
    uint64_t point;
    tri_shape shape;
    tri_adic_bipoly digits[2];
    tri_newton newton;
} lifting;

/* The first point from `point` on whose shape is not known to be unlucky, or p. A random place is
 * asked once, unless the generic shape shows first. */
static uint64_t find_point(tri_places *P, uint64_t point, tri_bisets *sets)
{
    const tri_parametric_pair *S = P->curves;
    tri_arena *scratch = &S->F->ctx->scratch;
    tri_shape best = {0};
    for (const uint64_t first = point; point < S->F->p; point++) {
        const tri_mark mark = tri_arena_mark(scratch);
        *sets = tri_sets_at_point(S->F, S, point, (tri_shape){0});
        const tri_shape shape = tri_shape_of(scratch, *sets);
        if (tri_is_generic(shape, S->bezout))
            break;
        if (point == first)
            best = tri_shape_keep(P->home, tri_places_shape(P));
        if (tri_shape_compare(shape, best) >= 0)
            break;
        tri_arena_release(&mark);
    }
    return point;
}

const char *tri_parametric_lift_obstacle(const tri_parametric_pair *S)
{
    TRI_SCOPE(S->F->ctx);
    tri_places places = tri_places_make(S);
    tri_bisets sets;
    return places.degree == 1 || find_point(&places, 0, &sets) < S->F->p ? NULL : no_lucky_point;
}

/* Step 1 of section 5.1: a curve in powers of s. */
static tri_adic_bipoly expanded(const tri_field *F, tri_parametric_curve f, uint64_t point)
{
    const size_t n = f.nx * f.ny;
    const tri_digits digits = tri_digits_new(&F->ctx->scratch, n, f.nt);
    TRI_SCOPE(F->ctx);
    const tri_bipoly terms = tri_functions_shift(F, tri_parametric_terms(f), point);
    for (size_t i = 0; i < n; i++)
        for (size_t k = 0; k < f.nt; k++)
            digits.at[k * digits.stride + i] = tri_get(F, terms.at, i * f.nt + k);
    return (tri_adic_bipoly){tri_digits_trim(digits), tri_digits_slice(digits, 0, 0), f.nx};
}

/* The coefficients, as a vector of series with room for one more. */
static tri_bipoly series_of(const tri_field *F, tri_digits a)
{
    tri_coeff *out = tri_scratch(F, (a.length + 1) * a.digits);
    TRI_SCOPE(F->ctx);
    tri_coeff *rows = tri_scratch(F, a.length * a.digits);
    for (size_t j = 0; j < a.digits; j++)
        tri_vec_from_words(F, tri_at(F, rows, j * a.length), a.at + j * a.stride, a.length);
    tri_matrix_transpose(F, out, a.digits, (tri_matrix){rows, a.digits, a.length, a.length});
    return (tri_bipoly){out, a.digits, a.length};
}

/* Steps 4 and 5, in powers of s. A few coefficients of U go first, to spare the conversion while
 * they fail. */
static bool reconstructs(const lifting *L, tri_bipoly *fractions)
{
    enum { PROBES = 2 };
    const tri_field *F = L->newton.R->F;
    const tri_span M = tri_span_monomial(F, 1, L->newton.R->precision);
    for (size_t i = 0; i < L->newton.count; i++)
        if (!tri_functions_reconstruct(
                F, fractions, series_of(F, tri_digits_slice(L->newton.set[i].u, 0, PROBES)), M))
            return false;
    return tri_functions_reconstruct(F, fractions, series_of(F, tri_newton_small_form(&L->newton)),
                                     M);
}

/* The same where the denominator is known. */
static tri_bipoly generic_fractions(const lifting *L)
{
    const tri_field *F = L->newton.R->F;
    tri_span c = tri_parametric_denominator(L->places->curves);
    c.at = tri_functions_shift(F, (tri_bipoly){c.at, c.length, 1}, L->point).at;
    tri_bipoly out = series_of(F, tri_newton_small_form(&L->newton));
    tri_coeff *numerator = tri_scratch(F, out.nx);
    for (size_t row = 0; row < out.ny; row++) {
        tri_mul_slice(F, numerator, 0, out.nx, tri_at(F, out.at, row * out.nx), out.nx, c.at,
                      c.length);
        tri_functions_set(F, out, row, (tri_span){numerator, out.nx});
    }
    tri_functions_set(F, out, out.ny++, c);
    return out;
}

/* Steps 3 to 5; false if the point is found to be unlucky. */
static bool lift_to_fractions(lifting *L, tri_function_form *form)
{
    const tri_parametric_pair *S = L->places->curves;
    const tri_field *F = S->F;
    const bool generic = tri_is_generic(L->shape, S->bezout);
    const size_t limit = tri_functions_precision(F, 2 * S->height);

    /* Other shapes are first lifted far enough for fractions of the generic height. */
    for (size_t wanted = generic ? S->height + 1 : tri_functions_precision(F, S->height);;) {
        const size_t precision = L->newton.R->precision;
        form->proved = generic && precision == wanted;
        if (form->proved)
            form->fractions = generic_fractions(L);
        if (form->proved || reconstructs(L, &form->fractions)) {
            form->fractions = tri_functions_shift(F, form->fractions, tri_neg(F, L->point));
            const tri_verdict verdict =
                form->proved ? TRI_CONFIRMED
                             : tri_places_check(L->places, L->shape, form->fractions);
            if (verdict != TRI_REFUTED)
                return verdict == TRI_CONFIRMED;
        }
        if (precision == wanted)
            wanted = limit;
        tri_report_progress(F->ctx, "terms", precision, wanted);
        if (precision == wanted ||
            !tri_newton_step(&L->newton, L->digits, tri_newton_next_precision(&L->newton, wanted)))
            return false;
    }
}

/* A product modulo a merged set has at most four times its dimension, which is at most twice the
 * number of solutions. Normal forms add a box of the size of a curve. */
static size_t longest_product(const tri_parametric_pair *S)
{
    const tri_parametric_curve *f = S->curve, *g = f + 1;
    return 8 * S->bezout + 4 * tri_max(f->nx, g->nx) * tri_max(f->ny, g->ny);
}

tri_function_form tri_parametric_lift(tri_arena *home, const tri_parametric_pair *S)
{
    const tri_field *F = S->F;
    tri_arena *scratch = &F->ctx->scratch;
    TRI_SCOPE_BESIDE(home);
    tri_places places = tri_places_make(S);
    for (uint64_t point = 0;; point++) {
        TRI_SCOPE_BESIDE(home);
        tri_bisets sets = {0};
        point = find_point(&places, point, &sets);
        if (point == F->p)
            tri_throw(F->ctx, tri_fail(F->ctx, TRI_UNSUPPORTED, "%s", no_lucky_point));
        const tri_adic *R = tri_tadic_make(scratch, F, 1, longest_product(S));
        lifting L = {&places,
                     point,
                     tri_shape_of(scratch, sets),
                     {expanded(F, S->curve[0], point), expanded(F, S->curve[1], point)},
                     tri_newton_start(scratch, R, sets)};
        tri_function_form form;
        if (lift_to_fractions(&L, &form))
            return (tri_function_form){tri_shape_keep(home, L.shape),
                                       tri_functions_cancel(home, F, form.fractions), form.proved};
    }
}
