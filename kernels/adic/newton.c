/* With J the Jacobian matrix of (f, g) and M that of (U, V), a step adds M J^-1 (f, g) mod T to
 * (U, V). If T is right modulo m^k, then f and g are multiples of m^k modulo T. So only their
 * normal forms are needed to the new precision; all else is made to the precision that is gained.
 */

#include "adic/newton.h"

#include "field/vec.h"

enum { F_X, F_Y, G_X, G_Y, PARTIALS };

static tri_digits digits_of(tri_arena *home, const tri_field *F, const tri_coeff *a, size_t n)
{
    const tri_digits out = tri_digits_new(home, n, 1);
    tri_vec_to_words(F, out.at, a, n);
    return out;
}

tri_newton tri_newton_start(tri_arena *home, const tri_adic *R, tri_bisets sets)
{
    const tri_newton newton = {home, R, sets.count, TRI_NEW(home, tri_adic_set, sets.count),
                               TRI_NEW(home, tri_digits, sets.count)};
    for (size_t i = 0; i < sets.count; i++) {
        const tri_bipoly V = sets.set[i].V;
        newton.set[i] = (tri_adic_set){digits_of(home, R->F, sets.set[i].U.at, V.nx),
                                       digits_of(home, R->F, V.at, V.nx * (V.ny - 1))};
        newton.inverse[i] = tri_digits_window(newton.set[i].v, 0, 0);
    }
    return newton;
}

size_t tri_newton_next_precision(const tri_newton *newton, size_t wanted)
{
    while (wanted > 2 * newton->R->precision)
        wanted = (wanted + 1) / 2;
    return wanted;
}

/* Of a polynomial in rows of `width`. A row of the derivative in x ends with the zero that the
 * next one starts with. */
static tri_digits derivative(const tri_adic *R, tri_digits a, size_t width, bool in_y)
{
    const tri_digits out = tri_adic_temporary(R, a.length);
    tri_digits_set(out, a);
    for (size_t row = 0; row * width < a.length; row++)
        R->methods->weigh(R, tri_digits_slice(out, row * width, width), in_y ? row : 0, !in_y);
    return tri_digits_trim(tri_digits_slice(out, in_y ? width : 1, a.length));
}

static tri_digits derivative_of_u(const tri_adic *R, tri_adic_set set)
{
    return derivative(R, tri_adic_monic(R, set.u, 1), set.u.length + 1, false);
}

/* out = a b + c d, or a b - c d. */
static void two_products(const tri_adic_tower *T, tri_digits out, tri_digits a, tri_digits b,
                         bool subtract, tri_digits c, tri_digits d)
{
    TRI_SCOPE(T->R->F->ctx);
    tri_arena *scratch = tri_adic_scratch(T->R);
    if (subtract) {
        const tri_digits negated = tri_digits_zero(scratch, c.length, T->R->precision);
        T->R->methods->sub(T->R, negated, c);
        c = negated;
    }
    const tri_adic_spectrum sum = tri_adic_products(&T->plan);
    const tri_adic_spectrum left[] = {tri_adic_tower_spectrum(scratch, T, a),
                                      tri_adic_tower_spectrum(scratch, T, c)};
    const tri_adic_spectrum right[] = {tri_adic_tower_spectrum(scratch, T, b),
                                       tri_adic_tower_spectrum(scratch, T, d)};
    T->R->methods->dot(&T->plan, sum, left, right, 2, false);
    tri_adic_tower_rem_products(T, out, sum);
}

/* Step 3, for one set: writes its digits from `known` on. R has the precision that is gained. */
static bool correct(const tri_adic *R, tri_adic_set set, size_t known, tri_digits inverse,
                    size_t inverse_known, const tri_digits *value, const tri_digits *J)
{
    TRI_SCOPE(R->F->ctx);
    const tri_adic_tower *T = tri_adic_tower_make(tri_adic_scratch(R), R, set, 0);
    const tri_digits f = tri_digits_window(value[0], known, R->precision);
    const tri_digits g = tri_digits_window(value[1], known, R->precision);
    const tri_digits dx = tri_adic_temporary(R, T->dim), dy = tri_adic_temporary(R, T->dim);
    const tri_digits work = tri_adic_temporary(R, T->dim);

    two_products(T, work, J[F_X], J[G_Y], true, J[F_Y], J[G_X]);
    if (!tri_adic_tower_invert(T, inverse, inverse_known, work))
        return false;
    two_products(T, dx, J[G_Y], f, true, J[F_Y], g);
    two_products(T, dy, J[F_X], g, true, J[G_X], f);
    tri_adic_tower_mul(T, dx, dx, inverse);
    tri_adic_tower_mul(T, dy, dy, inverse);

    tri_adic_tower_mul(T, work, dx, derivative_of_u(R, set));
    if (tri_digits_trim(tri_digits_slice(work, T->m, T->dim)).digits)
        return false;
    tri_digits_set(tri_digits_window(set.u, known, R->precision), work);
    two_products(T, tri_digits_window(set.v, known, R->precision), dx,
                 derivative(R, set.v, T->m, false), false, dy,
                 derivative(R, tri_adic_monic(R, set.v, T->m), T->m, true));
    return true;
}

/* Room for `count` normal forms modulo each set. */
static tri_normal_batch batch_for(const tri_newton *newton, const tri_adic *R,
                                  const tri_adic_bipoly *f, size_t count)
{
    tri_digits *out = TRI_NEW(tri_adic_scratch(R), tri_digits, newton->count * count);
    for (size_t i = 0; i < newton->count * count; i++)
        out[i] = tri_adic_temporary(R, newton->set[i / count].v.length);
    return (tri_normal_batch){R, count, f, out};
}

static tri_digits with_digits(tri_arena *home, tri_digits a, size_t digits)
{
    const tri_digits out = tri_digits_new(home, a.length, digits);
    tri_digits_set(out, a);
    return out;
}

bool tri_newton_step(tri_newton *newton, const tri_adic_bipoly curves[2], size_t precision)
{
    const tri_adic *before = newton->R;
    const size_t known = before->precision, gain = precision - known;
    const size_t inverse_known = newton->count ? newton->inverse->digits : 0;
    newton->R = before->methods->at_precision(newton->home, before, precision);
    const tri_adic *low = before->methods->at_precision(newton->home, before, gain);
    tri_adic_set *set = TRI_NEW(newton->home, tri_adic_set, newton->count), *old = newton->set;
    for (size_t i = 0; i < newton->count; i++) {
        set[i] = (tri_adic_set){with_digits(newton->home, old[i].u, precision),
                                with_digits(newton->home, old[i].v, precision)};
        newton->inverse[i] = with_digits(newton->home, newton->inverse[i], gain);
    }
    newton->set = set;

    /* Step 2. */
    TRI_SCOPE(low->F->ctx);
    tri_adic_bipoly partial[PARTIALS];
    for (size_t k = 0; k < PARTIALS; k++) {
        const tri_adic_bipoly f = curves[k / 2];
        partial[k] = (tri_adic_bipoly){derivative(low, f.plus, f.nx, k % 2),
                                       derivative(low, f.minus, f.nx, k % 2), f.nx};
    }
    const tri_normal_batch batch[] = {batch_for(newton, newton->R, curves, 2),
                                      batch_for(newton, low, partial, PARTIALS)};
    tri_normal_forms(old, newton->count, batch, 2);

    for (size_t i = 0; i < newton->count; i++)
        if (!correct(low, set[i], known, newton->inverse[i], inverse_known, batch[0].out + 2 * i,
                     batch[1].out + PARTIALS * i))
            return false;
    return true;
}

tri_digits tri_newton_small_form(const tri_newton *newton)
{
    const tri_adic *R = newton->R;
    size_t entries = 0;
    for (size_t i = 0; i < newton->count; i++)
        entries += newton->set[i].u.length + newton->set[i].v.length;
    const tri_digits form = tri_adic_temporary(R, entries);

    size_t next = 0;
    for (size_t i = 0; i < newton->count; i++) {
        TRI_SCOPE(R->F->ctx);
        const tri_adic_set set = newton->set[i];
        const size_t m = set.u.length;
        const tri_adic_modulus U = tri_adic_modulus_make(tri_adic_scratch(R), R, set.u, 0);
        const tri_adic_spectrum factor =
            tri_adic_spectrum_of(tri_adic_scratch(R), &U.whole, derivative_of_u(R, set));
        const tri_adic_spectrum product = tri_adic_products(&U.whole);
        tri_digits_set(tri_digits_slice(form, next, m), set.u);
        next += m;
        for (size_t start = 0; start < set.v.length; start += m, next += m) {
            R->methods->forward(&U.whole, product, tri_digits_slice(set.v, start, m),
                                tri_digits_slice(set.v, 0, 0));
            tri_adic_multiply(&U.whole, product, product, factor, false);
            tri_adic_rem_products(&U, tri_digits_slice(form, next, m), product);
        }
    }
    return form;
}
