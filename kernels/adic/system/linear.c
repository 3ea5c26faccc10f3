#include "adic/system/linear.h"

#include "adic/system/inverse.h"

/* The inverse moves up a level, for the price of n systems at that level, once the systems have
 * this many times n as many digits. Each of them then saves a level of its recursion. */
enum { INVERSE_LAG = 1 };

static size_t precision_of(const tri_linear_level *level)
{
    return level->J.U->R->precision;
}

static tri_stored_matrix store(tri_arena *home, const tri_adic_modulus *U, const tri_digits *a,
                               size_t n)
{
    tri_adic_spectrum *entry = TRI_NEW(home, tri_adic_spectrum, n * n);
    for (size_t k = 0; k < n * n; k++) {
        const tri_digits digits = tri_digits_trim(tri_digits_window(a[k], 0, U->R->precision));
        size_t same = digits.digits ? 0 : k;
        while (same < k && a[same].at != a[k].at)
            same++;
        if (same < k)
            entry[k] = entry[same];
        else if (digits.digits)
            entry[k] = tri_adic_spectrum_of(home, &U->whole, digits);
        else
            entry[k] = (tri_adic_spectrum){0};
    }
    return (tri_stored_matrix){U, entry};
}

/* n polynomials in the scratch memory. */
static tri_digits *new_vector(const tri_adic_modulus *U, size_t n)
{
    tri_digits *vector = TRI_NEW(tri_adic_scratch(U->R), tri_digits, n);
    for (size_t i = 0; i < n; i++)
        vector[i] = tri_adic_temporary(U->R, U->degree);
    return vector;
}

static tri_digits *windows(tri_arena *home, const tri_digits *a, size_t n, size_t from,
                           size_t count)
{
    tri_digits *window = TRI_NEW(home, tri_digits, n);
    for (size_t i = 0; i < n; i++)
        window[i] = tri_digits_window(a[i], from, count);
    return window;
}

/* The product of an invertible matrix and a vector, in the scratch memory. */
static tri_digits *apply(tri_stored_matrix M, const tri_digits *vector, size_t n)
{
    const tri_adic_modulus *U = M.U;
    tri_arena *scratch = tri_adic_scratch(U->R);
    tri_digits *out = new_vector(U, n);
    TRI_SCOPE(scratch->ctx);
    tri_adic_spectrum *x = TRI_NEW(scratch, tri_adic_spectrum, 3 * n), *a = x + n, *b = a + n;
    for (size_t j = 0; j < n; j++)
        x[j] = tri_adic_spectrum_of(scratch, &U->whole, vector[j]);
    const tri_adic_spectrum sum = tri_adic_products(&U->whole);
    for (size_t i = 0; i < n; i++) {
        size_t terms = 0;
        for (size_t j = 0; j < n; j++) {
            a[terms] = M.entry[i * n + j];
            b[terms] = x[j];
            terms += a[terms].values != NULL;
        }
        U->R->methods->dot(&U->whole, sum, a, b, terms, false);
        tri_adic_rem_products(U, out[i], sum);
    }
    return out;
}

const tri_adic_modulus *tri_linear_solver_modulus(const tri_linear_solver *S, size_t digits)
{
    const tri_linear_level *level = S->lowest;
    while (precision_of(level) < digits)
        level = level->above;
    return level->J.U;
}

void tri_linear_solve(const tri_linear_solver *S, const tri_digits *x, const tri_digits *r)
{
    tri_arena *scratch = &S->home->ctx->scratch;
    TRI_SCOPE(scratch->ctx);
    const size_t n = S->n, digits = x->digits;
    const tri_linear_level *level = S->lowest;
    if (digits <= precision_of(level)) {
        const tri_digits *product = apply(S->inverse, windows(scratch, r, n, 0, digits), n);
        for (size_t i = 0; i < n; i++)
            tri_digits_set(x[i], product[i]);
        return;
    }
    while (precision_of(level->above) < digits)
        level = level->above;
    const size_t known = precision_of(level);
    const tri_stored_matrix J = level->above->J;

    const tri_digits *low = windows(scratch, x, n, 0, known);
    tri_linear_solve(S, low, r);
    const tri_digits *product = apply(J, low, n), *rest = new_vector(J.U, n);
    for (size_t i = 0; i < n; i++) {
        tri_digits_set(rest[i], r[i]);
        J.U->R->methods->sub(J.U->R, rest[i], product[i]);
    }
    tri_linear_solve(S, windows(scratch, x, n, known, digits),
                     windows(scratch, rest, n, known, digits));
}

/* Column j of the inverse solves J x = e_j. */
static void raise_inverse(tri_linear_solver *S)
{
    const tri_adic_modulus *U = S->lowest->above->J.U;
    tri_arena *scratch = tri_adic_scratch(U->R);
    TRI_SCOPE(scratch->ctx);
    const size_t n = S->n;
    const tri_digits one = tri_digits_zero(scratch, U->degree, 1);
    one.at[0] = 1;
    tri_digits *entries = TRI_NEW(scratch, tri_digits, n * n + n), *unit = entries + n * n;
    for (size_t j = 0; j < n; j++) {
        const tri_digits *column = new_vector(U, n);
        for (size_t i = 0; i < n; i++) {
            unit[i] = tri_digits_window(one, 0, i == j);
            entries[i * n + j] = column[i];
        }
        tri_linear_solve(S, column, unit);
    }
    S->inverse = store(S->home, U, entries, n);
    S->lowest = S->lowest->above;
}

static tri_linear_level *new_level(const tri_linear_solver *S, const tri_adic_modulus *U,
                                   const tri_digits *J)
{
    tri_linear_level *level = TRI_NEW(S->home, tri_linear_level, 1);
    *level = (tri_linear_level){store(S->home, U, J, S->n), NULL};
    return level;
}

bool tri_linear_solver_start(tri_linear_solver *S, tri_arena *home, const tri_adic_modulus *U,
                             tri_digits tail, const tri_digits *J, size_t n)
{
    TRI_SCOPE(home->ctx);
    const tri_digits *inverse = tri_invert_matrix_modulo(U->R->F, J, n, tail);
    if (!inverse)
        return false;
    *S = (tri_linear_solver){home, n, .inverse = store(home, U, inverse, n)};
    S->lowest = S->highest = new_level(S, U, J);
    return true;
}

void tri_linear_solver_raise(tri_linear_solver *S, const tri_adic_modulus *U, const tri_digits *J)
{
    tri_linear_level *level = new_level(S, U, J);
    S->highest->above = level;
    S->highest = level;
    while (S->lowest->above &&
           INVERSE_LAG * S->n * precision_of(S->lowest->above) <= precision_of(level))
        raise_inverse(S);
}
