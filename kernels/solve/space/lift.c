#include "solve/space/lift.h"

#include <math.h>

#include "adic/padic.h"
#include "multimod/reconstruct.h"
#include "solve/space/check.h"
#include "solve/space/crt.h"
#include "solve/space/lift/fractions.h"
#include "solve/space/lift/program.h"

/* At a simple point, the gradients of the equations span the space. So do those of n random
 * combinations, unless the factors satisfy an equation of degree at most n. */
static const tri_sparse *square_system(tri_arena *home, tri_random *random,
                                       const tri_space_start *S)
{
    const tri_ring *R = S->R;
    const size_t n = R->variables;
    if (S->count == n)
        return S->equations;
    tri_sparse *square = tri_sparse_new(home, R, n + 1), *term = square + n;
    for (size_t i = 0; i < n; i++)
        for (size_t j = i; j < S->count; j = tri_max(j + 1, n)) {
            tri_checkpoint(home->ctx);
            const fmpq_mpoly_struct *f = S->equations[j].rational;
            fmpq_mpoly_scalar_div_fmpq(term->rational, f, f->content, R->rational);
            fmpq_mpoly_scalar_mul_ui(term->rational, term->rational,
                                     1 + tri_random_below(random, 1 << 30), R->rational);
            tri_sparse_add(R, square + i, term);
        }
    return square;
}

const tri_program *tri_lifting_program(tri_driver *driver, const tri_space_start *S)
{
    if (S->first.points.at->multiplicity > 1 || S->F->p >> TRI_COMBINATION_BITS)
        return NULL;
    tri_arena *home = tri_arena_within(&driver->ctx->scratch);
    tri_program *program = TRI_NEW(home, tri_program, 1);
    *program = tri_program_of_equations(home, S->F, S->R, square_system(home, &driver->random, S));
    return program;
}

/* More digits than any true answer needs. By the arithmetic Bezout theorem (Krick, Pardo and Sombra
 * 2001), each equation adds its own height and a term in log n for each point that the degrees
 * allow; fractions need twice that. */
static double most_digits(const tri_space_start *S)
{
    const double n = (double)S->R->variables;
    double height = 0, weight = 1;
    for (const tri_sparse *f = S->equations; f < S->equations + S->count; f++) {
        const fmpz_mpoly_struct *primitive = f->rational->zpoly;
        height += (double)tri_integers_bits(primitive->coeffs, (size_t)primitive->length) +
                  log2((double)primitive->length);
    }
    for (size_t v = 0; v < S->R->variables; v++)
        weight += fabs((double)S->first.form[v]);
    const double bits = tri_bezout_bound(S->R, S->equations, S->count) *
                        (height + 4 * n * log2(n + (double)S->count) + log2(weight));
    return 2 * (bits + TRI_RECONSTRUCTION_MARGIN) / log2((double)S->F->p);
}

/* The digits that generic equations need. The denominator of U is then the resultant of their forms
 * of highest degree, which has the degree D / d in the coefficients of an equation of degree d. */
static size_t generic_digits(const tri_space_start *S)
{
    const size_t degree = S->first.points.at->U.length - 1;
    double bits = 0;
    for (const tri_sparse *f = S->equations; f < S->equations + S->R->variables; f++) {
        const fmpz_mpoly_struct *primitive = f->rational->zpoly;
        const double height =
            (double)tri_integers_bits(primitive->coeffs, (size_t)primitive->length);
        const double d = (double)tri_total_degree(S->R, f);
        bits += (height + log2(d) / 2 + 0.5) * (double)degree / d;
    }
    const size_t denominator = tri_padic_precision(S->F, (size_t)bits);
    return denominator + (tri_joint_fractions_pay(degree, denominator)
                              ? tri_ceil_div(denominator, TRI_JOINT_FRACTIONS)
                              : denominator);
}

/* Towards a known aim, the steps nearly double, and the last ends there. Without one, they go
 * 2, 3, 4, 6, 8, 12, ...: doubling would overshoot by more than the further evaluations cost. Steps
 * of one length share their Jacobian matrix, which has as many digits as they add. Where it would
 * fill much memory, they are halved. */
static size_t next_precision(const tri_global_newton *newton, size_t aim)
{
    enum { LARGE_MATRIX = 1 << 23 }; /* digits, whose spectra take about 300 MB */
    const size_t digits = newton->R->precision, n = newton->program->variables;
    if (aim <= digits) {
        const size_t step = (size_t)1 << tri_bit_length(digits) >> 2;
        return digits + tri_max(1, step >> (n * n * newton->tail.length * step > LARGE_MATRIX));
    }
    while (aim > 2 * digits)
        aim = tri_ceil_div(aim, 2);
    return aim;
}

/* If the prime is unlucky, the lifted points may be no rational set, or miss a surplus equation. */
static bool lift_simple_points(tri_candidate *found, tri_driver *driver, const tri_space_start *S,
                               const tri_program *program)
{
    TRI_SCOPE(driver->ctx);
    const tri_points *P = S->first.points.at;
    tri_global_newton newton;
    if (!tri_global_newton_start(&newton, tri_arena_within(&driver->ctx->scratch), S->F, program,
                                 S->first.form, P->U, tri_points_values(S->F, *P)))
        return false;
    const tri_problem check = tri_substitution_problem(S);
    const size_t generic = generic_digits(S);
    for (const double limit = most_digits(S);;) {
        const size_t digits = newton.R->precision;
        const bool graded = tri_lifted_trace_is_short(&newton);
        const bool jointly =
            !graded && 2 * digits >= generic && tri_joint_fractions_pay(newton.tail.length, digits);
        tri_driver_report(driver, TRI_STAGE_LIFTING, "bits", digits * tri_bit_length(S->F->p), 0);
        if ((graded || jointly) && tri_lifted_fractions(found, &newton, S->lacking, jointly) &&
            tri_confirm(driver, &check, found) == TRI_CONFIRMED)
            return true;
        if ((double)digits > limit ||
            !tri_global_newton_step(&newton, next_precision(&newton, graded ? 0 : generic)))
            return false;
    }
}

bool tri_space_by_lifting(tri_integer_components *out, tri_driver *driver, const tri_space_start *S,
                          const tri_program *program)
{
    tri_arena *scratch = &driver->ctx->scratch;
    TRI_SCOPE(driver->ctx);
    const tri_components first = S->first.points;
    tri_shape shape = tri_shape_make(scratch, 1);
    tri_shape_append(&shape, (tri_block){first.at->U.length - 1, S->R->variables, 1});
    tri_candidate simple = tri_candidate_make(scratch, shape);
    tri_integer_components multiple = {0};
    if (!lift_simple_points(&simple, driver, S, program) ||
        (first.count > 1 && !tri_space_by_crt(&multiple, driver, S, 1)))
        return false;

    *out = (tri_integer_components){1 + multiple.count,
                                    TRI_NEW(driver->home, tri_integer_points, 1 + multiple.count)};
    out->at[0] = *tri_points_of_candidate(driver->home, &simple).at;
    for (size_t k = 0; k < multiple.count; k++)
        out->at[1 + k] = multiple.at[k];
    return true;
}
