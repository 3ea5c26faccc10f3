/* One step, from k digits to k + h, with h <= k. All is modulo the present U.
 *
 *     1. W = V - J(V)^-1 f(V)       Newton's step at each point
 *     2. Delta = form(W) - t        how far that has moved the value of the form
 *     3. V = W - Delta dV/dt        the same points, by their new values of the form
 *        U = U - Delta dU/dt
 *
 * f(V) and Delta are multiples of p^k. So only f is computed to k + h digits, and all else to h. */

#include "adic/system/newton.h"

#include "adic/padic.h"

static tri_digits digits_of_span(tri_arena *home, const tri_field *F, tri_span a, size_t length)
{
    const tri_digits digits = tri_digits_zero(home, length, 1);
    tri_vec_to_words(F, digits.at, a.at, tri_min(a.length, length));
    return digits;
}

static tri_combination form_less_t(tri_arena *home, const tri_field *F, const int64_t *form,
                                   size_t n)
{
    tri_combination sum = {0, TRI_NEW(home, tri_scaled_value, 64 * n + 1)};
    TRI_SCOPE(F->ctx);
    fmpz *c = tri_integers(&F->ctx->scratch, 1);
    for (size_t i = 0; i <= n; i++) {
        fmpz_set_si(c, i < n ? form[i] : -1);
        tri_combination_append(F, &sum, (uint32_t)i, c);
    }
    return sum;
}

static const tri_adic_modulus *new_modulus(tri_arena *home, const tri_adic *R, tri_digits tail)
{
    tri_adic_modulus *U = TRI_NEW(home, tri_adic_modulus, 1);
    *U = tri_adic_modulus_make(home, R, tail, 0);
    return U;
}

/* The values of the program, in the scratch memory, once it has given the equations. */
static tri_digits *evaluate_equations(const tri_global_newton *newton, const tri_adic_modulus *U)
{
    const tri_program *P = newton->program;
    tri_arena *scratch = tri_adic_scratch(U->R);
    tri_digits *values = TRI_NEW(scratch, tri_digits, tri_program_values(P));
    values[0] = tri_digits_zero(scratch, U->degree, 1);
    values[0].at[0] = 1;
    memcpy(values + 1, newton->V, P->variables * sizeof *values);
    tri_program_run(P, 0, P->equations_length, U, values);
    return values;
}

static tri_digits *outputs(const tri_global_newton *newton, const tri_digits *values, size_t from,
                           size_t count)
{
    tri_digits *out = TRI_NEW(tri_adic_scratch(newton->R), tri_digits, count);
    for (size_t k = 0; k < count; k++) {
        const uint32_t value = newton->program->output[from + k];
        out[k] = value == TRI_ZERO_VALUE ? tri_digits_window(values[0], 1, 0) : values[value];
    }
    return out;
}

static tri_digits *evaluate_jacobian(const tri_global_newton *newton, const tri_adic_modulus *U,
                                     tri_digits *values)
{
    const tri_program *P = newton->program;
    tri_program_run(P, P->equations_length, P->length, U, values);
    return outputs(newton, values, P->variables, P->variables * P->variables);
}

bool tri_global_newton_start(tri_global_newton *newton, tri_arena *home, const tri_field *F,
                             const tri_program *program, const int64_t *form, tri_span U,
                             const tri_span *V)
{
    const size_t n = program->variables, degree = U.length - 1;
    *newton = (tri_global_newton){home,
                                  program,
                                  form_less_t(home, F, form, n),
                                  tri_padic_make(home, F, 1),
                                  digits_of_span(home, F, U, degree),
                                  .V = TRI_NEW(home, tri_digits, n),
                                  .room = 1};
    for (size_t i = 0; i < n; i++)
        newton->V[i] = digits_of_span(home, F, V[i], degree);
    const tri_adic_modulus *modulus = new_modulus(home, newton->R, newton->tail);
    TRI_SCOPE(F->ctx);
    const tri_digits *J = evaluate_jacobian(newton, modulus, evaluate_equations(newton, modulus));
    return tri_linear_solver_start(&newton->jacobian, home, modulus, newton->tail, J, n);
}

/* Sets minus_f to the digits of -f(V) from p^k on, in the ring R of the next precision; false if
 * the lower ones are not zero. Gives the solver enough digits of the Jacobian matrix. */
static bool linearise(tri_global_newton *newton, const tri_adic *R, const tri_digits *minus_f)
{
    TRI_SCOPE(R->F->ctx);
    const size_t n = newton->program->variables, k = newton->R->precision, h = R->precision - k;
    tri_digits *values =
        evaluate_equations(newton, new_modulus(tri_adic_scratch(R), R, newton->tail));
    const tri_digits *f = outputs(newton, values, 0, n);
    for (size_t i = 0; i < n; i++) {
        if (tri_digits_trim(tri_digits_window(f[i], 0, k)).digits)
            return false;
        tri_digits_set(minus_f[i], tri_digits_window(f[i], k, h));
        tri_adic_negate(newton->R, minus_f[i]);
    }
    if (tri_linear_solver_precision(&newton->jacobian) < h) {
        const tri_adic *ring = R->methods->at_precision(newton->home, newton->R, h);
        const tri_adic_modulus *U = new_modulus(newton->home, ring, newton->tail);
        tri_linear_solver_raise(&newton->jacobian, U, evaluate_jacobian(newton, U, values));
    }
    return true;
}

/* Step 2, in the scratch memory. If U = t + u, then t is -u. */
static tri_digits drift_of_form(const tri_global_newton *newton, const tri_adic *R)
{
    const size_t n = newton->program->variables, degree = newton->tail.length;
    tri_arena *scratch = tri_adic_scratch(R);
    const tri_digits drift = tri_adic_temporary(R, degree);
    TRI_SCOPE(scratch->ctx);
    tri_digits *values = TRI_NEW(scratch, tri_digits, n + 1);
    memcpy(values, newton->V, n * sizeof *values);
    values[n] = tri_digits_zero(scratch, degree, degree > 1 ? 1 : R->precision);
    if (degree > 1)
        values[n].at[1] = 1;
    else
        R->methods->sub(R, values[n], newton->tail);
    tri_combine(R, &(tri_assignment){drift, newton->form, false}, 1, values);
    return drift;
}

/* Step 3 for one polynomial: takes drift times the derivative of a, or of t^degree + a, from the
 * digits of a from p^k on. */
static void follow_drift(const tri_adic_modulus *U, const tri_adic_factor *drift, tri_digits a,
                         bool monic, size_t k)
{
    const tri_adic *R = U->R;
    TRI_SCOPE(R->F->ctx);
    const tri_digits term = tri_adic_temporary(R, U->degree),
                     sum = tri_adic_temporary(R, U->degree);
    tri_digits_set(term, tri_digits_slice(a, 1, U->degree));
    term.at[U->degree - 1] = monic;
    R->methods->weigh(R, term, 1, 1);
    tri_adic_mul_factor(U, term, tri_adic_spectrum_of(tri_adic_scratch(R), &U->whole, term), drift);
    const tri_digits high = tri_digits_window(a, k, a.digits);
    tri_digits_set(sum, high);
    R->methods->sub(R, sum, term);
    tri_digits_set(high, sum);
}

/* The further digits are not set. */
static void lengthen(tri_global_newton *newton, size_t precision)
{
    const size_t n = newton->program->variables;
    const bool moves = precision > newton->room;
    if (moves)
        newton->room = tri_ceil_pow2(precision);
    for (size_t i = 0; i <= n; i++) {
        tri_digits *a = i < n ? newton->V + i : &newton->tail;
        if (moves) {
            const tri_digits old = *a;
            *a = tri_digits_new(newton->home, old.length, newton->room);
            tri_digits_set(tri_digits_window(*a, 0, old.digits), old);
        }
        a->digits = precision;
    }
}

bool tri_global_newton_step(tri_global_newton *newton, size_t precision)
{
    const size_t n = newton->program->variables, k = newton->R->precision, h = precision - k;
    TRI_ASSERT(k < precision && h <= k);
    const tri_adic *R = tri_padic_make(newton->home, newton->R->F, precision);
    tri_arena *scratch = tri_adic_scratch(R);
    TRI_SCOPE(scratch->ctx);
    tri_digits *minus_f = TRI_NEW(scratch, tri_digits, 2 * n), *correction = minus_f + n;
    for (size_t i = 0; i < n; i++)
        minus_f[i] = tri_adic_temporary(newton->R, newton->tail.length);
    if (!linearise(newton, R, minus_f))
        return false;

    lengthen(newton, precision);
    tri_digits_set(tri_digits_window(newton->tail, k, h), tri_digits_window(newton->tail, 0, 0));
    for (size_t i = 0; i < n; i++)
        correction[i] = tri_digits_window(newton->V[i], k, h);
    tri_linear_solve(&newton->jacobian, correction, minus_f);

    const tri_adic_modulus *U = tri_linear_solver_modulus(&newton->jacobian, h);
    const tri_digits drift = tri_digits_window(drift_of_form(newton, R), k, h);
    const tri_adic_factor factor =
        tri_adic_factor_make(scratch, U, drift, tri_adic_spectrum_of(scratch, &U->whole, drift));
    for (size_t i = 0; i < n; i++)
        follow_drift(U, &factor, newton->V[i], false, k);
    follow_drift(U, &factor, newton->tail, true, k);
    newton->R = R;
    return true;
}
