/* Towers over Q, in exact arithmetic. They are meant to be number fields, but need not be fields.
 *
 * An element, or a polynomial over the tower, is one fmpq_poly whose coefficients are laid out as
 * in tower/tower.h. Outputs may be inputs. */

#ifndef TRI_NUMBERFIELD_TOWER_H
#define TRI_NUMBERFIELD_TOWER_H

#include "integer/integers.h"
#include "tower/tower.h"

typedef struct tri_number_field {
    tri_ctx *ctx;
    const struct tri_number_field *below; /* NULL for Q */
    size_t degree, dim, unreduced;
    fmpq_poly_struct *tail;    /* T_n - X_n^degree */
    fmpq_poly_struct *modulus; /* T_n, as a polynomial over `below` with unreduced coefficients */
} tri_number_field;

const tri_number_field *tri_number_ground(tri_arena *home);

/* below[X] / (X^degree + tail), within the limits of a tower. The tail is copied. */
const tri_number_field *tri_number_extend(tri_arena *home, const tri_number_field *below,
                                          size_t degree, const fmpq_poly_t tail);

/* The length of a polynomial over K. */
static inline size_t tri_number_length(const tri_number_field *K, const fmpq_poly_t a)
{
    return tri_ceil_div((size_t)a->length, K->dim);
}

/* Of polynomials over K; the divisor is monic. */
void tri_number_mulmod(const tri_number_field *K, fmpq_poly_t out, const fmpq_poly_t a,
                       const fmpq_poly_t b);
void tri_number_rem(const tri_number_field *K, fmpq_poly_t out, const fmpq_poly_t a,
                    const fmpq_poly_t b);

/* The tower modulo p, in the scratch memory; NULL if p divides a denominator. */
const tri_tower *tri_number_field_mod(const tri_field *F, const tri_number_field *K);

/* a modulo p, padded to n coefficients in the scratch memory; NULL if p divides its denominator. */
tri_coeff *tri_number_mod(const tri_field *F, const fmpq_poly_t a, size_t n);

#endif
