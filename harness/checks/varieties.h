/* What the slow reference says of n equations in n variables over Z, modulo a prime. */

#ifndef HARNESS_CHECKS_VARIETIES_H
#define HARNESS_CHECKS_VARIETIES_H

#include "core/flint_compat.h"

#include <flint/fmpz_mpoly.h>

#include "core/context.h"

typedef struct {
    int dimension;
    size_t degree;   /* with multiplicity, if the dimension is 0 */
    size_t rational; /* the solutions in F_p^n; SIZE_MAX if there are too many points to try */
} variety;

/* For a few variables, and a low degree. */
variety variety_by_reference(tri_ctx *ctx, const fmpz_mpoly_struct *equations,
                             const fmpz_mpoly_ctx_t ring, uint64_t p);

#endif
