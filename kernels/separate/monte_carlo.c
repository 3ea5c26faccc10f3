/* A separating form by Monte Carlo. The solutions are counted modulo a random prime (Bouzidi et
 * al., Algorithm 2), and the form is the first whose resultant has as many distinct roots there.
 * No prime that keeps the sequence shows more solutions than Q has, and a lucky one shows them all.
 */

#include "bivariate/reduction.h"
#include "bivariate/shear.h"
#include "multimod/driver.h"
#include "poly/squarefree.h"
#include "separate/separating_form.h"

typedef struct {
    bool counted;
    size_t distinct;
} solution_count;

/* The solutions are counted with the first form that has a sequence. */
static bool separates(solution_count *known, const tri_field *F, const tri_ring *R,
                      const tri_sparse pair[2], int64_t a)
{
    TRI_SCOPE(F->ctx);
    const tri_sheared_pair sheared = tri_shear_pair(&F->ctx->scratch, R, pair, a);
    tri_subresultant_sequence sequence;
    if (!tri_pair_subresultants(&sequence, F, &sheared))
        return false;
    if (!known->counted)
        *known = (solution_count){true, tri_count_solutions(&sequence)};
    return tri_squarefree_part(F, sequence.resultant).length == known->distinct + 1;
}

tri_separation tri_separate_at_random(tri_ctx *ctx, const tri_ring *R, const tri_sparse pair[2],
                                      uint64_t seed)
{
    /* A prime that fails this many forms gives way to another. */
    enum { FORMS_PER_PRIME = 32 };
    tri_driver driver = {ctx, .random = {seed}};
    tri_primes primes =
        tri_driver_primes(&driver, tri_total_degree(R, pair) * tri_total_degree(R, pair + 1));
    for (size_t attempt = 0, taken = 1;; taken++) {
        TRI_SCOPE(ctx);
        const tri_field *F = tri_field_make(&ctx->scratch, tri_primes_next(&primes));
        solution_count known = {0};
        for (size_t i = 0; i < FORMS_PER_PRIME; i++) {
            tri_report_progress(ctx, "forms", attempt, 0);
            const int64_t a = tri_form_candidate(attempt++);
            if (separates(&known, F, R, pair, a))
                return (tri_separation){a, known.distinct, taken};
        }
    }
}
