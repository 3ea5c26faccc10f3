#include "harness/checks/varieties.h"

#include <flint/fmpz.h>
#include <math.h>

#include "reference/groebner.h"

enum { MOST_POINTS_TRIED = 4096 };

variety variety_by_reference(tri_ctx *ctx, const fmpz_mpoly_struct *equations,
                             const fmpz_mpoly_ctx_t ring, uint64_t p)
{
    TRI_SCOPE(ctx);
    const size_t n = (size_t)fmpz_mpoly_ctx_nvars(ring);
    ref_sparse *plain = TRI_NEW(&ctx->scratch, ref_sparse, n);
    for (size_t i = 0; i < n; i++) {
        const size_t length = (size_t)equations[i].length;
        plain[i] = (ref_sparse){length, TRI_NEW(&ctx->scratch, ref_term, length)};
        for (size_t k = 0; k < length; k++) {
            ref_term *term = plain[i].term + k;
            *term = (ref_term){.coefficient = fmpz_fdiv_ui(equations[i].coeffs + k, p)};
            for (size_t v = 0; v < n; v++)
                term->exponent[v] = (unsigned)fmpz_mpoly_get_term_var_exp_ui(
                    equations + i, (slong)k, (slong)(n - 1 - v), ring);
        }
    }
    const ref_system S = {p, n, n, plain};
    const ref_variety found = ref_buchberger(S);
    const bool tiny = pow((double)p, (double)n) <= MOST_POINTS_TRIED;
    return (variety){found.dimension, found.degree,
                     tiny ? ref_count_rational_solutions(S) : SIZE_MAX};
}
