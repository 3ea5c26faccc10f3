/* What can be said of the solutions of two curves over Z without solving them: by substitution,
 * by resultants in one variable, and by enumeration. */

#ifndef REFERENCE_SOLVE_H
#define REFERENCE_SOLVE_H

#include <gmp.h>
#include <stdbool.h>
#include <stdint.h>

#include <flint/fmpq.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fq_nmod.h>
#include <flint/nmod_poly.h>

/* FLINT's numbers for the variables. */
enum { REF_Y, REF_X };

typedef struct {
    fmpz_mpoly_ctx_t ring;
    fmpz_mpoly_t curve[2];
} ref_system;

/* Modulo a prime: solve_modular.c. */

/* The points (x(t), y(t)) at the roots of a monic polynomial. */
typedef struct {
    size_t multiplicity;
    nmod_poly_t polynomial, x, y;
} ref_points;

/* 2 if both curves vanish, 1 if they share a factor, and otherwise 0. */
int ref_common_dimension(const ref_system *S, uint64_t p);

bool ref_are_solutions(const ref_system *S, const ref_points *points);

/* Where one curve is monic in y once x = t - a y, the resultant is a constant times the product of
 * the (t - x - a y)^multiplicity. Compares the two at t and t + 1, and returns false if they
 * disagree. The curves share no factor. */
bool ref_account_for_resultant(const ref_system *S, uint64_t p, const ref_points *parts,
                               size_t count, uint64_t a, uint64_t t);

/* The number of distinct roots of that resultant, for a large p. They are the values of x + a y at
 * the solutions, and the common roots of the leading coefficients. */
size_t ref_count_values(const ref_system *S, uint64_t p, uint64_t a);

/* Tries each point over the field of p^k elements. Those on a common factor do not count. */
size_t ref_count_by_enumeration(const ref_system *S, uint64_t p, size_t k);

/* Over an extension of F_p: solve_extension.c. */

/* The field of q elements, for a power q of p; and its element with the digits of n in base p. */
void ref_field_init(fq_nmod_ctx_t K, uint64_t p, uint64_t q);
void ref_set_digits(nmod_poly_t f, uint64_t n);

/* As ref_account_for_resultant, where F_p has too few lines: a and two values of t are drawn from a
 * field of more than 2^40 elements, by the three random words. The prime is below 2^16. */
bool ref_account_in_extension(const ref_system *S, uint64_t p, const ref_points *parts,
                              size_t count, const uint64_t random[3]);

/* Over the reals: solve_real.c. */

/* False if, by its slope, f cannot vanish in the box. It has any number of variables, and index 0
 * is FLINT's last. */
bool ref_box_is_plausible(const fmpz_mpoly_t f, const fmpz_mpoly_ctx_t ring, const fmpq *low,
                          const fmpq *high);

#endif
