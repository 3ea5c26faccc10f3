/* Dense products in several variables.
 *
 * A polynomial fills a box: it has length[i] >= 1 coefficients along X_(i+1), and X_1 runs
 * fastest. */

#ifndef TRI_POLY_MULTIVARIATE_H
#define TRI_POLY_MULTIVARIATE_H

#include "field/field.h"

typedef struct {
    size_t variables;
    size_t length[TRI_MAX_VARIABLES + 1];
} tri_box;

static inline size_t tri_box_size(const tri_box *box)
{
    size_t size = 1;
    for (size_t i = 0; i < box->variables; i++)
        size *= box->length[i];
    return size;
}

/* The box of a product; both factors have the same number of variables. */
static inline tri_box tri_box_product(const tri_box *a, const tri_box *b)
{
    TRI_ASSERT(a->variables == b->variables);
    tri_box product = {a->variables, {0}};
    for (size_t i = 0; i < a->variables; i++)
        product.length[i] = a->length[i] + b->length[i] - 1;
    return product;
}

/* The rule for the output of a product, to be asserted. */
static inline bool tri_box_product_apart(const tri_field *F, const tri_coeff *out,
                                         const tri_coeff *a, const tri_box *a_box,
                                         const tri_coeff *b, const tri_box *b_box)
{
    const tri_box box = tri_box_product(a_box, b_box);
    return tri_apart(F, out, tri_box_size(&box), a, tri_box_size(a_box)) &&
           tri_apart(F, out, tri_box_size(&box), b, tri_box_size(b_box));
}

/* a b, in the box of the product. The output does not overlap the inputs. */
typedef void tri_box_multiplier(const tri_field *F, tri_coeff *out, const tri_coeff *a,
                                const tri_box *a_box, const tri_coeff *b, const tri_box *b_box);

tri_box_multiplier tri_box_mul, tri_box_mul_plain, tri_box_mul_kronecker, tri_box_mul_multi_fft;

#endif
