/* FLINT's extension fields and their polynomials, held in the scratch memory. */

#ifndef TRI_SOLVE_SMALL_FIELD_EXTENSION_H
#define TRI_SOLVE_SMALL_FIELD_EXTENSION_H

#include "core/flint_compat.h"

#include <flint/fq_nmod.h>
#include <flint/fq_nmod_poly.h>
#include <flint/fq_nmod_poly_factor.h>
#include <flint/nmod_poly.h>

#include "bivariate/bipoly.h"

typedef struct {
    const tri_field *F;
    fq_nmod_ctx_t ctx;
} tri_extension;

/* F[t] / modulus, which is monic and irreducible. */
const tri_extension *tri_extension_make(const tri_field *F, tri_span modulus);

/* The class of a. */
fq_nmod_struct *tri_extension_element(const tri_extension *K, tri_span a);

/* n zero polynomials. */
fq_nmod_poly_struct *tri_extension_polys(const tri_extension *K, size_t n);

/* The distinct monic irreducible factors of a monic polynomial over K, with the degree of K for nx.
 * Returns their number. */
size_t tri_extension_factors(const tri_extension *K, tri_bipoly **factors, tri_bipoly a);

/* The intersection multiplicity of two curves at a common point over K, given that it is at most
 * `bound`. */
size_t tri_intersection_multiplicity(const tri_extension *K, tri_bipoly f, tri_bipoly g,
                                     const fq_nmod_t x, const fq_nmod_t y, size_t bound);

#endif
