/* Series inverse and division in one variable. Outputs do not overlap inputs. */

#ifndef TRI_POLY_DIVIDE_H
#define TRI_POLY_DIVIDE_H

#include "field/vec.h"

/* The n coefficients of 1/a mod x^n, where na >= 1 and a[0] is not zero. */
typedef void tri_series_inverter(const tri_field *F, tri_coeff *out, size_t n, const tri_coeff *a,
                                 size_t na);

tri_series_inverter tri_inv_series, tri_inv_series_plain, tri_inv_series_newton;

static inline size_t tri_quotient_length(size_t na, size_t nb)
{
    return na >= nb ? na - nb + 1 : 0;
}

/* a = q b + r, where nb >= 1 and b[nb-1] is not zero. q gets tri_quotient_length(na, nb)
 * coefficients and r gets nb - 1. Either may be NULL. */
typedef void tri_divider(const tri_field *F, tri_coeff *q, tri_coeff *r, const tri_coeff *a,
                         size_t na, const tri_coeff *b, size_t nb);

tri_divider tri_divrem, tri_divrem_plain, tri_divrem_newton;

/* x a modulo x^d + tail, where a has d coefficients. */
static inline void tri_times_x_modulo(const tri_field *F, tri_coeff *out, const tri_coeff *a,
                                      const tri_coeff *tail, size_t d)
{
    TRI_ASSERT(d >= 1 && tri_apart(F, out, d, a, d) && tri_apart(F, out, d, tail, d));
    tri_set(F, out, 0, 0);
    tri_vec_copy(F, tri_at(F, out, 1), a, d - 1);
    tri_vec_addmul(F, out, tail, tri_neg(F, tri_get(F, a, d - 1)), d);
}

#endif
