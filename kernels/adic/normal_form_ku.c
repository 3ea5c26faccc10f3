/* Read f as f' in several variables of degrees below d, which stand for the x^(d^i) and y^(d^i).
 * With G_i the normal forms of these, that of f is f'(G_0, G_1, ...) mod T. If f' has the total
 * degree D, the unreduced polynomial has D (n - 1) + 1 rows of W = D (m - 1) + 1 coefficients. So
 * y = x^W loses nothing, and leaves the problem of compose/kedlaya_umans.c.
 *
 * The paper evaluates the G_i and interpolates over Z / p^N, in an extension if p is too small. We
 * lift to Z before that: the unreduced polynomial is computed modulo the first primes that have
 * enough points. Each of those may give way to smaller ones in further rounds. */

#include "adic/normal_form_ku.h"

#include <math.h>

#include "adic/padic.h"
#include "field/vec.h"

/* In steps of a matrix product: of a limb in a reduction, or in Chinese remaindering. */
enum { LIMB_COST = 10 };

/* The least e >= 1 with d^e >= n. */
static size_t digit_count(size_t n, size_t d)
{
    return n <= d ? 1 : 1 + digit_count(tri_ceil_div(n, d), d);
}

static tri_normal_plan plan_with(tri_normal_task task, size_t y_variables, unsigned rounds)
{
    size_t d = 2;
    while (digit_count(tri_max(task.nx, task.ny), d) > y_variables)
        d++;
    const size_t x_variables = digit_count(task.nx, d), variables = x_variables + y_variables;
    const size_t D = variables * (d - 1), width = D * (task.m - 1) + 1;
    tri_ku_task each = {.degree = (task.n - 1) * width + task.m,
                        .terms = n_pow(d, (ulong)variables)};

    /* The primes can be too many to list. Those of an interval have a product near e^length. */
    const double points = (double)D * (double)(each.degree - 1) + 1;
    const double size = (double)task.precision * log2((double)task.p);
    const double bits =
        log2((double)each.terms) + size + (double)D * (size + log2((double)(task.m * task.n)));
    each.p = (uint64_t)(points + bits);
    const double primes = bits / log2((double)each.p) + 1;
    const double inputs = (double)(variables * each.degree + each.terms);
    const double limbs = points * (bits / 64 + 4) + inputs * (size / 64 + 4);

    tri_ku_plan ku = tri_ku_plan_with(each, variables, rounds);
    ku.cost = primes * (ku.cost + LIMB_COST * limbs);
    ku.bytes += 8 * (limbs + (points + 2 * (double)each.terms) * (double)task.precision);
    return (tri_normal_plan){ku, x_variables, width};
}

/* For n > 1, y is reduced as it is: one variable for it would leave all to the last division. */
tri_normal_plan tri_normal_plan_best(tri_normal_task task)
{
    tri_normal_plan best = {.ku.cost = INFINITY};
    const size_t most = tri_max(2, tri_ceil_log2(tri_max(task.nx, task.ny)));
    for (size_t y_variables = task.n > 1 ? 2 : 1; y_variables <= most; y_variables++)
        for (unsigned rounds = 0; rounds <= TRI_KU_MOST_ROUNDS; rounds++) {
            const tri_normal_plan plan = plan_with(task, y_variables, rounds);
            if (tri_ku_plan_is_better(&plan.ku, &best.ku))
                best = plan;
        }
    return best;
}

/* In scratch: a^exponent mod T, for an exponent >= 1. */
static tri_digits power_of(const tri_adic_tower *T, tri_digits a, size_t exponent)
{
    if (exponent == 1)
        return a;
    const tri_digits root = power_of(T, a, exponent / 2), out = tri_adic_temporary(T->R, T->dim);
    tri_adic_tower_mul(T, out, root, root);
    if (exponent % 2)
        tri_adic_tower_mul(T, out, out, a);
    return out;
}

/* The G_i at y = x^W, end to end, with coefficients in [0, p^N). */
static void lift_powers(const tri_adic *R, fmpz *out, tri_adic_set set, const tri_normal_plan *plan)
{
    TRI_SCOPE(R->F->ctx);
    const tri_adic_tower *T = tri_adic_tower_make(tri_adic_scratch(R), R, set, 0);
    const tri_digits row = tri_adic_temporary(R, plan->ku.task.degree);
    const tri_digits variable = tri_digits_zero(tri_adic_scratch(R), 2, 1);
    variable.at[1] = 1; /* x in rows of two coefficients, and y in rows of one */
    tri_digits G = tri_adic_temporary(R, T->dim);
    for (size_t i = 0; i < plan->ku.shape.variables; i++) {
        if (i == 0 || i == plan->x_variables)
            tri_normal_form_horner(
                R, G, set,
                (tri_adic_bipoly){variable, tri_digits_slice(variable, 0, 0), i ? 1 : 2});
        else
            G = power_of(T, G, plan->ku.shape.length);
        tri_digits_set_rows(row, plan->width, G, T->m);
        tri_padic_to_integers(R->F, out + i * row.length, row);
    }
}

/* The coefficients of f', in [0, p^N): those of f, in rows as long as a power of d. */
static void lift_coefficients(const tri_adic *R, fmpz *out, tri_adic_bipoly f,
                              const tri_normal_plan *plan)
{
    TRI_SCOPE(R->F->ctx);
    const tri_multipoint shape = plan->ku.shape;
    const size_t width = n_pow(shape.length, plan->x_variables);
    const tri_digits cube = tri_adic_temporary(R, shape.terms);
    const tri_digits minus = tri_adic_temporary(R, shape.terms);
    tri_digits_set_rows(cube, width, f.plus, f.nx);
    tri_digits_set_rows(minus, width, f.minus, f.nx);
    R->methods->sub(R, cube, minus);
    tri_padic_to_integers(R->F, out, cube);
}

/* The bits of 1 + the sum of n integers that are not negative. */
static double norm_bits(const fmpz *a, size_t n)
{
    fmpz_t sum;
    fmpz_init_set_ui(sum, 1);
    for (size_t i = 0; i < n; i++)
        fmpz_add(sum, sum, a + i);
    const double bits = fmpz_dlog(sum) / log(2);
    fmpz_clear(sum);
    return bits;
}

/* Adds f'(G_0, G_1, ...) over Z to zeros. `in` is laid out as for tri_ku_substitute. No coefficient
 * passes the sum of those of f', times the (d - 1)-th power of that sum for each G_i. */
static void substitute_integers(tri_ctx *ctx, fmpz *out, const fmpz *in, const tri_ku_plan *plan)
{
    TRI_SCOPE(ctx);
    const tri_multipoint shape = plan->shape;
    const size_t length = plan->task.degree, powers = shape.variables * length;
    double bits = norm_bits(in + powers, shape.terms);
    for (size_t i = 0; i < powers; i += length)
        bits += (double)(shape.length - 1) * norm_bits(in + i, length);
    const tri_prime_run primes = tri_prime_run_for(tri_max(shape.points, 2), bits);

    fmpz *M = tri_integers(&ctx->scratch, 2), *cofactor = M + 1;
    fmpz_one(M);
    for (uint64_t q = primes.first; q <= primes.last; q = n_nextprime(q, 1))
        fmpz_mul_ui(M, M, q);
    for (uint64_t q = primes.first; q <= primes.last; q = n_nextprime(q, 1)) {
        TRI_SCOPE(ctx);
        const tri_field *Q = tri_field_make(&ctx->scratch, q);
        tri_coeff *residues = tri_scratch(Q, powers + shape.terms);
        tri_coeff *image = tri_scratch(Q, shape.points);
        tri_integers_mod(Q, residues, in, powers + shape.terms);
        tri_ku_substitute(Q, image, residues, plan);
        fmpz_divexact_ui(cofactor, M, q);
        tri_vec_scale(Q, image, image, tri_inv(Q, tri_integer_mod(Q, cofactor)), shape.points);
        for (size_t j = 0; j < shape.points; j++)
            fmpz_addmul_ui(out + j, cofactor, tri_get(Q, image, j));
    }
    _fmpz_vec_scalar_mod_fmpz(out, out, (slong)shape.points, M);
}

static void normal_form(const tri_adic *R, tri_digits out, tri_adic_set set, tri_adic_bipoly f)
{
    TRI_SCOPE(R->F->ctx);
    const size_t ny = tri_ceil_div(tri_max(f.plus.length, f.minus.length), f.nx);
    const tri_normal_plan plan = tri_normal_plan_best(
        (tri_normal_task){R->F->p, R->precision, set.u.length, tri_adic_set_height(set), f.nx, ny});
    const tri_multipoint shape = plan.ku.shape;
    const size_t powers = shape.variables * plan.ku.task.degree;
    fmpz *in = tri_integers(tri_adic_scratch(R), powers + shape.terms);
    fmpz *value = tri_integers(tri_adic_scratch(R), shape.points);
    lift_powers(R, in, set, &plan);
    lift_coefficients(R, in + powers, f, &plan);
    substitute_integers(R->F->ctx, value, in, &plan.ku);

    /* At most D slabs of n rows are left to divide. */
    const tri_digits unreduced = tri_adic_temporary(R, shape.points);
    tri_padic_from_integers(R->F, unreduced, value);
    tri_normal_form_horner(
        R, out, set, (tri_adic_bipoly){unreduced, tri_digits_slice(unreduced, 0, 0), plan.width});
}

void tri_normal_forms_by_ku(tri_adic_set set, const tri_normal_batch *batch, size_t batches)
{
    for (size_t b = 0; b < batches; b++)
        for (size_t k = 0; k < batch[b].count; k++)
            normal_form(batch[b].R, batch[b].out[k], set, batch[b].f[k]);
}
