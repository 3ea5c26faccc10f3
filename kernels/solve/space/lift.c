#include "solve/space/lift.h"

#include <math.h>

#include "adic/padic.h"
#include "adic/system/newton.h"
#include "multimod/reconstruct.h"
#include "solve/space/check.h"
#include "solve/space/crt.h"
#include "solve/space/lift_program.h"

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
    if (S->first.points.at->multiplicity > 1)
        return NULL;
    tri_arena *home = tri_arena_within(&driver->ctx->scratch);
    tri_program *program = TRI_NEW(home, tri_program, 1);
    *program = tri_program_of_equations(home, S->F, S->R, square_system(home, &driver->random, S));
    return program;
}

/* The numerators of the coordinates but the lacking one, end to end, for a multiple of U whose
 * leading coefficient is its denominator. */
static void lift_numerators(fmpz *out, const tri_global_newton *newton, tri_fractions U,
                            const fmpz_t modulus, size_t lacking)
{
    const tri_adic *R = newton->R;
    tri_arena *scratch = tri_adic_scratch(R);
    TRI_SCOPE(scratch->ctx);
    fmpz *derivative = tri_integers(scratch, U.n);
    for (size_t k = 1; k <= U.n; k++) {
        fmpz_mul_ui(derivative + k - 1, k < U.n ? U.numerators + k : U.denominator, k);
        fmpz_mod(derivative + k - 1, derivative + k - 1, modulus);
    }
    const tri_digits digits = tri_adic_temporary(R, U.n);
    tri_padic_from_integers(R->F, digits, derivative);
    const tri_adic_modulus M = tri_adic_modulus_make(scratch, R, newton->tail, 0);
    const tri_adic_factor factor =
        tri_adic_factor_make(scratch, &M, digits, tri_adic_spectrum_of(scratch, &M.whole, digits));
    for (size_t i = 0; i < newton->program->variables; i++) {
        if (i == lacking)
            continue;
        const tri_mark mark = tri_arena_mark(scratch);
        tri_adic_mul_factor(&M, digits, tri_adic_spectrum_of(scratch, &M.whole, newton->V[i]),
                            &factor);
        tri_padic_to_integers(R->F, out, digits);
        out += U.n;
        tri_arena_release(&mark);
    }
}

/* U goes first. Its denominator mostly serves the numerators too, which then come as integers. */
static bool reconstructs(const tri_candidate *out, const tri_global_newton *newton, size_t lacking)
{
    const tri_field *F = newton->R->F;
    tri_arena *scratch = &F->ctx->scratch;
    TRI_SCOPE(F->ctx);
    fmpz_set_ui(out->modulus, F->p);
    fmpz_pow_ui(out->modulus, out->modulus, newton->R->precision);
    const tri_fractions all = *out->block, U = tri_fractions_make(scratch, newton->tail.length);
    fmpz *residues = tri_integers(scratch, all.n), *of_U = residues + all.n - U.n;
    tri_padic_to_integers(F, of_U, newton->tail);
    if (!tri_reconstruct(F->ctx, U, of_U, NULL, out->modulus))
        return false;
    lift_numerators(residues, newton, U, out->modulus, lacking);
    _fmpz_vec_set(of_U, U.numerators, (slong)U.n);
    if (!tri_reconstruct(F->ctx, all, residues, NULL, out->modulus))
        return false;
    fmpz_mul(all.denominator, all.denominator, U.denominator);
    return true;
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
    for (const double limit = most_digits(S);;) {
        const size_t digits = newton.R->precision;
        tri_driver_report(driver, TRI_STAGE_LIFTING, "bits", digits * tri_bit_length(S->F->p), 0);
        if (reconstructs(found, &newton, S->lacking) &&
            tri_confirm(driver, &check, found) == TRI_CONFIRMED)
            return true;
        if ((double)digits > limit || !tri_global_newton_step(&newton, 2 * digits))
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
