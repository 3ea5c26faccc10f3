#include "reference/real_roots.h"
#include "reference/solve.h"

#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_vec.h>
#include <flint/fmpz_vec.h>

size_t ref_count_real_solutions(const ref_system *S, uint64_t a)
{
    /* The variables y and x - a y, the two curves in them, and their resultant. */
    fmpz_mpoly_t f[5];
    for (int i = 0; i < 5; i++)
        fmpz_mpoly_init(f[i], S->ring);
    fmpz_mpoly_gen(f[REF_Y], REF_Y, S->ring);
    fmpz_mpoly_gen(f[REF_X], REF_X, S->ring);
    fmpz_mpoly_scalar_mul_ui(f[4], f[REF_Y], a, S->ring);
    fmpz_mpoly_sub(f[REF_X], f[REF_X], f[4], S->ring);
    for (int k = 0; k < 2; k++)
        fmpz_mpoly_compose_fmpz_mpoly(f[2 + k], S->curve[k], (fmpz_mpoly_struct *[]){f[0], f[1]},
                                      S->ring, S->ring);
    fmpz_mpoly_resultant(f[4], f[2], f[3], REF_Y, S->ring);

    fmpz_poly_t resultant, repeated;
    fmpz_poly_init(resultant);
    fmpz_poly_init(repeated);
    fmpz_mpoly_get_fmpz_poly(resultant, f[4], REF_X, S->ring);
    fmpz_poly_derivative(repeated, resultant);
    fmpz_poly_gcd(repeated, repeated, resultant);
    fmpz_poly_div(resultant, resultant, repeated);
    const size_t count = ref_count_by_bisection(resultant);
    fmpz_poly_clear(resultant);
    fmpz_poly_clear(repeated);
    for (int i = 0; i < 5; i++)
        fmpz_mpoly_clear(f[i], S->ring);
    return count;
}

/* With `majorant`, each coefficient counts with its absolute value. */
static void evaluate(fmpq_t value, const fmpz_mpoly_t f, const fmpz_mpoly_ctx_t integers,
                     bool majorant, fmpq point[2])
{
    fmpq_mpoly_ctx_t ring;
    fmpq_mpoly_t g;
    fmpq_mpoly_ctx_init(ring, 2, ORD_LEX);
    fmpq_mpoly_init(g, ring);
    fmpz_mpoly_set(g->zpoly, f, integers);
    for (slong i = 0; majorant && i < f->length; i++)
        fmpz_abs(g->zpoly->coeffs + i, f->coeffs + i);
    fmpq_one(g->content);
    fmpq_mpoly_reduce(g, ring);
    fmpq_mpoly_evaluate_all_fmpq(value, g, (fmpq *[]){[REF_X] = point, [REF_Y] = point + 1}, ring);
    fmpq_mpoly_clear(g, ring);
    fmpq_mpoly_ctx_clear(ring);
}

/* With F the majorant of f, |f(c + h) - f(c)| <= F(|c| + |h|) - F(|c|). */
bool ref_box_is_plausible(const ref_system *S, const fmpq low[2], const fmpq high[2])
{
    fmpq *corner = _fmpq_vec_init(9), *near = corner + 2, *far = corner + 4, *value = corner + 6;
    for (int i = 0; i < 2; i++) {
        fmpq_set(corner + i, low + i);
        fmpq_abs(near + i, low + i);
        fmpq_sub(far + i, high + i, low + i);
        fmpq_add(far + i, far + i, near + i);
    }
    bool plausible = true;
    for (int k = 0; k < 2; k++) {
        evaluate(value, S->curve[k], S->ring, false, corner);
        evaluate(value + 1, S->curve[k], S->ring, true, near);
        evaluate(value + 2, S->curve[k], S->ring, true, far);
        fmpq_abs(value, value);
        fmpq_add(value, value, value + 1);
        plausible &= fmpq_cmp(value, value + 2) <= 0;
    }
    _fmpq_vec_clear(corner, 9);
    return plausible;
}
