/* Remainders modulo a monic U over A / m^N. */

#ifndef TRI_ADIC_MODULUS_H
#define TRI_ADIC_MODULUS_H

#include "adic/adic.h"

typedef struct {
    const tri_adic *R;
    size_t degree, excess; /* a dividend has up to degree + excess coefficients */
    tri_adic_plan whole;   /* for dividends */
    tri_adic_plan quotient, cyclic;
    tri_adic_spectrum reciprocal, minus_u; /* for those two */
} tri_adic_modulus;

/* U = x^degree + tail, for dividends of `longest` coefficients, and in any case for products. */
tri_adic_modulus tri_adic_modulus_make(tri_arena *home, const tri_adic *R, tri_digits tail,
                                       size_t longest);

/* a mod U. The output does not overlap a. */
void tri_adic_rem(const tri_adic_modulus *U, tri_digits out, tri_digits a);

/* The remainder of a sum of products, whose spectrum for U->whole is lost. */
void tri_adic_rem_products(const tri_adic_modulus *U, tri_digits out, tri_adic_spectrum products);

/* A reduced b, stored with the quotient of x^(degree - 1) b by U. */
typedef struct {
    tri_adic_spectrum value, quotient;
} tri_adic_factor;

/* `value` is the spectrum of b for U->whole, and is kept. */
tri_adic_factor tri_adic_factor_make(tri_arena *home, const tri_adic_modulus *U, tri_digits b,
                                     tri_adic_spectrum value);

/* a b mod U, from the spectrum of a reduced a for U->whole. */
void tri_adic_mul_factor(const tri_adic_modulus *U, tri_digits out, tri_adic_spectrum a,
                         const tri_adic_factor *b);

#endif
