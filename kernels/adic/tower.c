#include "adic/tower.h"

#include "field/vec.h"
#include "tower/gcd.h"

/* The rows of a, 2m - 1 coefficients apart, in the scratch memory. */
static tri_digits spread(const tri_adic_tower *T, tri_digits a)
{
    const size_t rows = tri_ceil_div(a.length, T->m), width = 2 * T->m - 1;
    if (T->n == 1 || rows <= 1)
        return a;
    const tri_digits out = tri_digits_new(tri_adic_scratch(T->R), (rows - 1) * width + T->m,
                                          tri_min(a.digits, T->R->precision));
    tri_digits_set_rows(out, width, a, T->m);
    return out;
}

static void rem_rows(const tri_adic_tower *T, tri_digits out, tri_digits a, size_t width)
{
    for (size_t row = 0; row * T->m < out.length; row++)
        tri_adic_rem(&T->U, tri_digits_slice(out, row * T->m, T->m),
                     tri_digits_slice(a, row * width, width));
}

/* The rows from `from` on of a b, modulo U; b is stored if it is not NULL. */
static void mul_rows(const tri_adic_tower *T, tri_digits out, size_t from, tri_digits a,
                     const tri_digits *b, tri_adic_spectrum stored)
{
    TRI_SCOPE(T->R->F->ctx);
    const size_t width = 2 * T->m - 1;
    const tri_digits product = tri_adic_temporary(T->R, out.length / T->m * width);
    if (b)
        tri_adic_mul(T->R, product, from * width, spread(T, a), spread(T, *b));
    else
        tri_adic_mul_stored(&T->plan, product, from * width, spread(T, a), stored);
    rem_rows(T, out, product, width);
}

/* out = 1/a as a series in y over A[x]/U, for a first row 1. */
static void invert_rows(const tri_adic_tower *T, tri_digits out, tri_digits a)
{
    const size_t rows = out.length / T->m, half = (rows + 1) / 2;
    if (rows == 1) {
        tri_digits_set(out, a);
        return;
    }
    const tri_digits known = tri_digits_slice(out, 0, half * T->m);
    const tri_digits rest = tri_digits_slice(out, known.length, out.length);
    invert_rows(T, known, a);
    mul_rows(T, rest, half, tri_digits_slice(a, 0, out.length), &known, T->reciprocal);
    mul_rows(T, rest, 0, rest, &known, T->reciprocal);
    tri_adic_negate(T->R, rest);
}

static void store_second_level(tri_arena *home, tri_adic_tower *T)
{
    const tri_adic *R = T->R;
    T->plan = R->methods->plan(R, (2 * T->n - 1) * (2 * T->m - 1));
    T->reciprocal = R->methods->spectrum(home, &T->plan, R->precision);
    T->minus_v = R->methods->spectrum(home, &T->plan, T->set.v.digits);

    TRI_SCOPE(R->F->ctx);
    tri_arena *scratch = tri_adic_scratch(R);
    const tri_digits monic = tri_adic_monic(R, T->set.v, T->m);
    const tri_digits series = tri_adic_temporary(R, T->dim - T->m);
    const tri_digits none = tri_digits_slice(monic, 0, 0);
    invert_rows(T, series, tri_digits_reversed(scratch, monic, T->m));
    R->methods->forward(&T->plan, T->reciprocal,
                        spread(T, tri_digits_reversed(scratch, series, T->m)), none);
    R->methods->forward(&T->plan, T->minus_v, none, spread(T, T->set.v));
}

const tri_adic_tower *tri_adic_tower_make(tri_arena *home, const tri_adic *R, tri_adic_set set,
                                          size_t widest)
{
    tri_adic_tower *T = TRI_NEW(home, tri_adic_tower, 1);
    *T = (tri_adic_tower){
        .R = R, .set = set, .m = set.u.length, .n = tri_adic_set_height(set), .dim = set.v.length};
    T->U = tri_adic_modulus_make(home, R, set.u, widest);
    T->plan = T->U.whole;
    if (T->n > 1)
        store_second_level(home, T);
    return T;
}

tri_adic_spectrum tri_adic_tower_spectrum(tri_arena *home, const tri_adic_tower *T, tri_digits a)
{
    const tri_adic_spectrum out = T->R->methods->spectrum(home, &T->plan, a.digits);
    TRI_SCOPE(T->R->F->ctx);
    T->R->methods->forward(&T->plan, out, spread(T, a), tri_digits_slice(a, 0, 0));
    return out;
}

/* The division of adic/modulus.c, one level up. The lower rows are reduced modulo U only once,
 * after the multiple of V has been taken from them. */
void tri_adic_tower_rem(const tri_adic_tower *T, tri_digits out, tri_digits a, size_t width)
{
    const tri_adic *R = T->R;
    if (a.length <= T->n * width) {
        rem_rows(T, out, a, width);
        return;
    }
    TRI_SCOPE(R->F->ctx);
    const tri_digits quotient = tri_adic_temporary(R, T->dim - T->m);
    rem_rows(T, quotient, tri_digits_slice(a, T->n * width, a.length), width);
    mul_rows(T, quotient, T->n - 2, quotient, NULL, T->reciprocal);

    const size_t unreduced = 2 * T->m - 1, wider = tri_max(width, unreduced);
    const tri_digits multiple = tri_adic_temporary(R, T->n * unreduced);
    const tri_digits rest = tri_adic_temporary(R, T->n * wider);
    tri_adic_mul_stored(&T->plan, multiple, 0, spread(T, quotient), T->minus_v);
    tri_digits_set_rows(rest, wider, a, width);
    for (size_t row = 0; row < T->n; row++)
        R->methods->add(R, tri_digits_slice(rest, row * wider, wider),
                        tri_digits_slice(multiple, row * unreduced, unreduced));
    rem_rows(T, out, rest, wider);
}

void tri_adic_tower_rem_products(const tri_adic_tower *T, tri_digits out,
                                 tri_adic_spectrum products)
{
    if (T->n == 1) {
        tri_adic_rem_products(&T->U, out, products);
        return;
    }
    TRI_SCOPE(T->R->F->ctx);
    const size_t width = 2 * T->m - 1;
    const tri_digits unreduced = tri_adic_temporary(T->R, (2 * T->n - 1) * width);
    T->R->methods->inverse(&T->plan, unreduced, 0, products);
    tri_adic_tower_rem(T, out, unreduced, width);
}

void tri_adic_tower_mul(const tri_adic_tower *T, tri_digits out, tri_digits a, tri_digits b)
{
    const tri_adic *R = T->R;
    TRI_SCOPE(R->F->ctx);
    const tri_adic_spectrum product = tri_adic_products(&T->plan);
    {
        TRI_SCOPE(R->F->ctx);
        R->methods->forward(&T->plan, product, spread(T, a), tri_digits_slice(a, 0, 0));
        tri_adic_multiply(&T->plan, product, product,
                          tri_adic_tower_spectrum(tri_adic_scratch(R), T, b), false);
    }
    tri_adic_tower_rem_products(T, out, product);
}

tri_adic_factor tri_adic_tower_factor(tri_arena *home, const tri_adic_tower *T, tri_digits b,
                                      tri_adic_spectrum value)
{
    return T->n == 1 ? tri_adic_factor_make(home, &T->U, b, value)
                     : (tri_adic_factor){.value = value};
}

void tri_adic_tower_mul_factor(const tri_adic_tower *T, tri_digits out, tri_adic_spectrum a,
                               const tri_adic_factor *b)
{
    if (T->n == 1) {
        tri_adic_mul_factor(&T->U, out, a, b);
        return;
    }
    TRI_SCOPE(T->R->F->ctx);
    const tri_adic_spectrum product = tri_adic_products(&T->plan);
    tri_adic_multiply(&T->plan, product, a, b->value, false);
    tri_adic_tower_rem_products(T, out, product);
}

static tri_coeff *first_digits(const tri_field *F, tri_digits a)
{
    tri_coeff *residues = tri_scratch(F, a.length);
    tri_vec_from_words(F, residues, a.at, a.length);
    return residues;
}

static bool invert_first_digit(const tri_adic_tower *T, tri_digits inverse, tri_digits a)
{
    const tri_field *F = T->R->F;
    TRI_SCOPE(F->ctx);
    const size_t degrees[] = {T->m, T->n};
    const tri_coeff *tails[] = {first_digits(F, T->set.u), first_digits(F, T->set.v)};
    const tri_tower *residual =
        tri_tower_make(&F->ctx->scratch, F, T->n == 1 ? 1 : 2, degrees, tails, TRI_REM_AUTO);
    tri_coeff *unit = first_digits(F, a);
    if (!tri_tower_invert(residual, unit, unit, TRI_GCD_AUTO))
        return false;
    tri_vec_to_words(F, inverse.at, unit, T->dim);
    return true;
}

/* If a w = 1 + m^k e, then the next k digits of the inverse are those of -w e. */
bool tri_adic_tower_invert(const tri_adic_tower *T, tri_digits inverse, size_t known, tri_digits a)
{
    const tri_adic *R = T->R;
    if (!known && !invert_first_digit(T, inverse, a))
        return false;
    TRI_SCOPE(R->F->ctx);
    const tri_digits error = tri_adic_temporary(R, T->dim);
    for (known = tri_max(known, 1); known < R->precision; known *= 2) {
        const size_t gain = tri_min(known, R->precision - known);
        tri_adic_tower_mul(T, error, a, tri_digits_window(inverse, 0, known));
        tri_adic_tower_mul(T, error, tri_digits_window(error, known, gain),
                           tri_digits_window(inverse, 0, gain));
        tri_adic_negate(R, error);
        tri_digits_set(tri_digits_window(inverse, known, gain), error);
    }
    return true;
}
