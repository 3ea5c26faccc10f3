#include "solve/line.h"

#include "bivariate/reduction.h"
#include "field/primes.h"
#include "poly/sparse_rational.h"
#include "poly/squarefree.h"

/* Over Q, a primitive multiple of f; over F_p, its coefficients in [0, p). */
static void make_dense(fmpz_poly_t out, const tri_ring *R, const tri_sparse *f)
{
    for (size_t term = 0; term < tri_sparse_length(R, f); term++) {
        uint64_t exponent = 0;
        tri_sparse_exponents(R, &exponent, f, term);
        if (R->p)
            fmpz_poly_set_coeff_ui(out, (slong)exponent, f->modular->coeffs[term]);
        else
            fmpz_poly_set_coeff_fmpz(out, (slong)exponent, f->rational->zpoly->coeffs + term);
    }
}

/* Appends the roots of U, which is squarefree and not constant. U is moved into the answer. */
static void add_roots(tri_solve_answer *answer, tri_arena *home, uint64_t p, fmpz_poly_t U,
                      size_t multiplicity)
{
    const tri_integer_points C = tri_integer_points_make(home, multiplicity, 1);
    if (U->length > 2) {
        fmpz_poly_one(C.D);
        fmpz_poly_set_coeff_ui(C.N, 1, 1);
    } else {
        fmpz_poly_set_fmpz(C.D, U->coeffs + 1);
        fmpz_poly_set_fmpz(C.N, U->coeffs);
        fmpz_poly_neg(C.N, C.N);
        if (p)
            fmpz_poly_scalar_mod_fmpz(C.N, C.N, &(fmpz){(slong)p});
    }
    answer->distinct += (size_t)U->length - 1;
    fmpz_poly_swap(C.U, U);
    answer->points.at[answer->points.count++] = C;
}

static void modular_roots(tri_solve_answer *answer, tri_arena *home, uint64_t p, fmpz_poly_t f)
{
    const tri_field *F = tri_field_make(&home->ctx->scratch, p);
    const tri_factors_by_multiplicity parts =
        tri_squarefree_decomposition(F, tri_integer_poly_mod(F, f));
    answer->points.at = TRI_NEW(home, tri_integer_points, parts.count);
    for (size_t i = 0; i < parts.count; i++) {
        tri_integer_poly_of_span(f, F, parts.factor[i]);
        add_roots(answer, home, p, f, parts.multiplicity[i]);
    }
}

/* A prime that keeps the degree keeps every repeated factor. This is far cheaper than a GCD over Z,
 * and settles nearly all cases. */
static bool is_squarefree_modulo_a_prime(tri_ctx *ctx, const fmpz_poly_t f)
{
    TRI_SCOPE(ctx);
    tri_primes primes =
        tri_primes_make(TRI_WIDE_PRIMES, tri_bit_length((size_t)f->length) + 2, NULL);
    const tri_field *F = tri_field_make(&ctx->scratch, tri_primes_next(&primes));
    const tri_span image = tri_integer_poly_mod(F, f);
    return image.length == (size_t)f->length && tri_is_squarefree(F, image);
}

typedef struct {
    fmpq_mpoly_factor_t list;
    const tri_ring *R;
} held_factors;

static void clear_factors(void *object)
{
    held_factors *held = object;
    fmpq_mpoly_factor_clear(held->list, held->R->rational);
}

static void repeated_roots(tri_solve_answer *answer, tri_arena *home, const tri_ring *R,
                           const tri_sparse *f)
{
    tri_arena *scratch = &home->ctx->scratch;
    held_factors *held = TRI_NEW(scratch, held_factors, 1);
    held->R = R;
    fmpq_mpoly_factor_init(held->list, R->rational);
    tri_defer(scratch, clear_factors, held);
    tri_require_flint(R, tri_fmpq_mpoly_factor_squarefree(held->list, f->rational, R->rational));
    fmpq_mpoly_factor_sort(held->list, R->rational); /* first by multiplicity */

    const size_t count = (size_t)held->list->num;
    fmpz_poly_struct *U = tri_integer_polys(scratch, count);
    answer->points.at = TRI_NEW(home, tri_integer_points, count);
    for (size_t i = 0; i < count; i++) {
        make_dense(U + i, R, &(tri_sparse){.rational = {held->list->poly[i]}});
        add_roots(answer, home, 0, U + i, fmpz_get_ui(held->list->exp + i));
    }
}

void tri_solve_on_line(tri_solve_answer *answer, tri_arena *home, const tri_ring *R,
                       const tri_sparse *equations, size_t count)
{
    TRI_SCOPE(home->ctx);
    const tri_sparse *gcd = tri_common_factor(&home->ctx->scratch, R, equations, count);
    fmpz_poly_struct *f = tri_integer_polys(&home->ctx->scratch, 1);
    make_dense(f, R, gcd);
    if (f->length < 2) {
        answer->dimension = f->length ? -1 : 1;
    } else if (R->p) {
        modular_roots(answer, home, R->p, f);
    } else if (is_squarefree_modulo_a_prime(home->ctx, f)) {
        answer->points.at = TRI_NEW(home, tri_integer_points, 1);
        add_roots(answer, home, 0, f, 1);
    } else {
        repeated_roots(answer, home, R, gcd);
    }
}
