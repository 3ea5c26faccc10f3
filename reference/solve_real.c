#include "reference/solve.h"

#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_vec.h>
#include <flint/fmpz_vec.h>

/* With `majorant`, each coefficient counts with its absolute value. */
static void evaluate(fmpq_t value, const fmpz_mpoly_t f, const fmpz_mpoly_ctx_t integers,
                     bool majorant, fmpq *point)
{
    const slong n = fmpz_mpoly_ctx_nvars(integers);
    fmpq **values = flint_malloc((size_t)n * sizeof(fmpq *));
    for (slong i = 0; i < n; i++)
        values[n - 1 - i] = point + i;
    fmpq_mpoly_ctx_t ring;
    fmpq_mpoly_t g;
    fmpq_mpoly_ctx_init(ring, n, ORD_LEX);
    fmpq_mpoly_init(g, ring);
    fmpz_mpoly_set(g->zpoly, f, integers);
    for (slong i = 0; majorant && i < f->length; i++)
        fmpz_abs(g->zpoly->coeffs + i, f->coeffs + i);
    fmpq_one(g->content);
    fmpq_mpoly_reduce(g, ring);
    fmpq_mpoly_evaluate_all_fmpq(value, g, values, ring);
    fmpq_mpoly_clear(g, ring);
    fmpq_mpoly_ctx_clear(ring);
    flint_free(values);
}

/* With F the majorant of f, |f(c + h) - f(c)| <= F(|c| + |h|) - F(|c|). */
bool ref_box_is_plausible(const fmpz_mpoly_t f, const fmpz_mpoly_ctx_t ring, const fmpq *low,
                          const fmpq *high)
{
    const slong n = fmpz_mpoly_ctx_nvars(ring);
    fmpq *corner = _fmpq_vec_init(3 * n + 3), *near = corner + n, *far = near + n, *value = far + n;
    for (slong i = 0; i < n; i++) {
        fmpq_set(corner + i, low + i);
        fmpq_abs(near + i, low + i);
        fmpq_sub(far + i, high + i, low + i);
        fmpq_add(far + i, far + i, near + i);
    }
    evaluate(value, f, ring, false, corner);
    evaluate(value + 1, f, ring, true, near);
    evaluate(value + 2, f, ring, true, far);
    fmpq_abs(value, value);
    fmpq_add(value, value, value + 1);
    const bool plausible = fmpq_cmp(value, value + 2) <= 0;
    _fmpq_vec_clear(corner, 3 * n + 3);
    return plausible;
}
