/* trikern on FLINT's polynomials, for FLINT 2.9 and 3. Link the FLINT that trikern was built with.
 *
 * The rules of the other two headers hold. A call named after one of FLINT's has its arguments and
 * its answer, and takes a field or a context last; where FLINT would abort, it returns a status.
 * FLINT's objects are initialised and cleared by the caller. Their modulus is the field's prime,
 * or it is TRI_BAD_INPUT. A ring may have any monomial order. */

#ifndef TRIKERN_FLINT_H
#define TRIKERN_FLINT_H

#include "trikern_system.h"

#include <flint/fmpq.h>
#include <flint/fmpq_mpoly.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_poly.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_mpoly.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

/* One variable. The errors are those of the tri_poly function of the same name. */

tri_status tri_poly_set_nmod_poly(tri_poly *poly, const nmod_poly_t a);
tri_status tri_poly_get_nmod_poly(nmod_poly_t a, const tri_poly *poly);

tri_status tri_nmod_poly_mul(nmod_poly_t product, const nmod_poly_t a, const nmod_poly_t b,
                             const tri_field *field);
tri_status tri_nmod_poly_mullow(nmod_poly_t product, const nmod_poly_t a, const nmod_poly_t b,
                                slong precision, const tri_field *field);
tri_status tri_nmod_poly_divrem(nmod_poly_t quotient, nmod_poly_t remainder, const nmod_poly_t a,
                                const nmod_poly_t b, const tri_field *field);
tri_status tri_nmod_poly_inv_series(nmod_poly_t inverse, const nmod_poly_t a, slong precision,
                                    const tri_field *field);
tri_status tri_nmod_poly_gcd(nmod_poly_t gcd, const nmod_poly_t a, const nmod_poly_t b,
                             const tri_field *field);
tri_status tri_nmod_poly_xgcd(nmod_poly_t gcd, nmod_poly_t s, nmod_poly_t t, const nmod_poly_t a,
                              const nmod_poly_t b, const tri_field *field);
tri_status tri_nmod_poly_resultant(ulong *resultant, const nmod_poly_t a, const nmod_poly_t b,
                                   const tri_field *field);
tri_status tri_nmod_poly_compose_mod(nmod_poly_t result, const nmod_poly_t f, const nmod_poly_t g,
                                     const nmod_poly_t h, const tri_field *field);

/* TRI_NOT_INVERTIBLE if b is zero. */
tri_status tri_nmod_poly_rem(nmod_poly_t remainder, const nmod_poly_t a, const nmod_poly_t b,
                             const tri_field *field);

/* TRI_NOT_INVERTIBLE if a and f have a common factor, and TRI_BAD_INPUT if f is constant. */
tri_status tri_nmod_poly_invmod(nmod_poly_t inverse, const nmod_poly_t a, const nmod_poly_t f,
                                const tri_field *field);

/* As tri_poly_evaluate and tri_poly_interpolate. A negative n is TRI_BAD_INPUT. */
tri_status tri_nmod_poly_evaluate_nmod_vec(ulong *values, const nmod_poly_t a, const ulong *points,
                                           slong n, const tri_field *field);
tri_status tri_nmod_poly_interpolate_nmod_vec(nmod_poly_t a, const ulong *points,
                                              const ulong *values, slong n, const tri_field *field);

/* A stored modulus is a tower in one variable. It takes the place of f and its inverse in FLINT's
 * _preinv calls. f need not be monic; a constant is TRI_BAD_INPUT. Operands may have any degree,
 * 0^0 is 1, and a negative exponent is TRI_BAD_INPUT. */
tri_status tri_tower_new_nmod_poly(tri_tower **modulus, const nmod_poly_t f,
                                   const tri_field *field);
tri_status tri_nmod_poly_mulmod(nmod_poly_t product, const nmod_poly_t a, const nmod_poly_t b,
                                const tri_tower *modulus);
tri_status tri_nmod_poly_powmod_ui(nmod_poly_t power, const nmod_poly_t a, ulong exponent,
                                   const tri_tower *modulus);
tri_status tri_nmod_poly_powmod_fmpz(nmod_poly_t power, const nmod_poly_t a, const fmpz_t exponent,
                                     const tri_tower *modulus);

/* These replace what the list held, in the order of tri_poly_factor or tri_poly_roots. `unit` gets
 * what nmod_poly_factor returns, unless it is NULL. A root r is the factor x - r, and its exponent
 * is 1 unless multiplicities are asked for. */
tri_status tri_nmod_poly_factor(nmod_poly_factor_t factors, ulong *unit, const nmod_poly_t a,
                                const tri_field *field);
tri_status tri_nmod_poly_roots(nmod_poly_factor_t roots, const nmod_poly_t a, int with_multiplicity,
                               const tri_field *field);

/* Unlike tri_poly_is_irreducible, and as in FLINT, a constant counts as irreducible. */
tri_status tri_nmod_poly_is_irreducible(int *irreducible, const nmod_poly_t a,
                                        const tri_field *field);

/* Windows are allowed. TRI_BAD_INPUT unless the three shapes fit. */
tri_status tri_nmod_mat_mul(nmod_mat_t product, const nmod_mat_t a, const nmod_mat_t b,
                            const tri_field *field);

/* Resultants in the variable `var`; that over Z is proved. The work is dense, and made for two
 * variables: with more, all but `var` are packed into one, so FLINT is better on sparse input.
 * TRI_TOO_LARGE if the bounds on the answer's degrees allow more than TRI_MAX_LENGTH terms, or that
 * on its size more than 2^34 bits. */

tri_status tri_nmod_mpoly_resultant(nmod_mpoly_t resultant, const nmod_mpoly_t f,
                                    const nmod_mpoly_t g, slong var, const nmod_mpoly_ctx_t ring,
                                    const tri_field *field);
tri_status tri_fmpz_mpoly_resultant(fmpz_mpoly_t resultant, const fmpz_mpoly_t f,
                                    const fmpz_mpoly_t g, slong var, const fmpz_mpoly_ctx_t ring,
                                    tri_ctx *ctx);

/* Towers. X_1 is the ring's last variable, X_2 the one before it, and so on: under ORD_LEX a
 * triangular set is then a Groebner basis, and an element is a normal form. The ring has at least
 * the tower's n variables. What is not reduced modulo the set is TRI_BAD_INPUT. */

/* set[i] is T_(i+1): a polynomial in X_1..X_(i+1), monic in the last, and reduced in the others. */
tri_status tri_tower_new_nmod_mpoly(tri_tower **tower, const nmod_mpoly_struct *set, size_t n,
                                    const nmod_mpoly_ctx_t ring, const tri_field *field);

/* An element; or, if the ring has an X_(n+1), a polynomial in that over the tower. */
tri_status tri_poly_set_nmod_mpoly(tri_poly *poly, const nmod_mpoly_t a,
                                   const nmod_mpoly_ctx_t ring, const tri_tower *tower);
tri_status tri_poly_get_nmod_mpoly(nmod_mpoly_t a, const tri_poly *poly,
                                   const nmod_mpoly_ctx_t ring, const tri_tower *tower);

/* tri_tower_mul and tri_tower_inv. In a long computation, convert once and use those. */
tri_status tri_nmod_mpoly_mulmod(nmod_mpoly_t product, const nmod_mpoly_t a, const nmod_mpoly_t b,
                                 const nmod_mpoly_ctx_t ring, const tri_tower *tower);
tri_status tri_nmod_mpoly_invmod(nmod_mpoly_t inverse, const nmod_mpoly_t a,
                                 const nmod_mpoly_ctx_t ring, const tri_tower *tower);

/* The n polynomials of set k, lowest first, and unless `inverse` is NULL its tri_sets_inverse. With
 * the `order` that made the sets, each variable is the one that it was in the input. */
tri_status tri_sets_get_nmod_mpoly(nmod_mpoly_struct *set, nmod_mpoly_t inverse,
                                   const tri_sets *sets, size_t k, const size_t *order,
                                   const nmod_mpoly_ctx_t ring);

/* Real roots. Each distinct real root of f gets an interval with dyadic ends, and they rise. An
 * interval is open, and holds its root alone; or its ends are equal, and are the root. The zero
 * polynomial is TRI_BAD_INPUT. */

typedef struct tri_intervals tri_intervals;

tri_status tri_fmpz_poly_real_roots(tri_intervals **roots, const fmpz_poly_t f, tri_ctx *ctx);
void tri_intervals_free(tri_intervals *roots);
size_t tri_intervals_count(const tri_intervals *roots);
tri_status tri_intervals_get(fmpq_t low, fmpq_t high, const tri_intervals *roots, size_t k);

/* Narrows interval k to a width of at most 2^-bits, or to 2^-bits |root|. The bits may be negative.
 * TRI_TOO_LARGE past 16 TRI_MAX_PRECISION in either direction. */
tri_status tri_intervals_refine(tri_intervals *roots, size_t k, slong bits);
tri_status tri_intervals_refine_relative(tri_intervals *roots, size_t k, slong bits);

/* Text, for tri_text_free. The first is fmpz_poly_get_str_pretty, on the context's threads. The
 * second is a decimal for an interval of the relative width 2^-bits, for bits from 10 to
 * TRI_MAX_PRECISION: it is off by less than a unit of its last digit. */

tri_status tri_fmpz_poly_text(char **text, const fmpz_poly_t f, const char *variable, tri_ctx *ctx);
tri_status tri_fmpq_decimal(char **text, const fmpq_t low, const fmpq_t high, size_t bits,
                            tri_ctx *ctx);

/* The systems of trikern_system.h. The ring has the system's characteristic and its number of
 * variables, and variable i of one is variable i of the other. */

tri_status tri_system_append_fmpz_mpoly(tri_system *system, const fmpz_mpoly_t f,
                                        const fmpz_mpoly_ctx_t ring);
tri_status tri_system_append_fmpq_mpoly(tri_system *system, const fmpq_mpoly_t f,
                                        const fmpq_mpoly_ctx_t ring);
tri_status tri_system_append_nmod_mpoly(tri_system *system, const nmod_mpoly_t f,
                                        const nmod_mpoly_ctx_t ring);
tri_status tri_system_get_fmpq_mpoly(fmpq_mpoly_t f, const tri_system *system, size_t k,
                                     const fmpq_mpoly_ctx_t ring);
tri_status tri_system_get_nmod_mpoly(nmod_mpoly_t f, const tri_system *system, size_t k,
                                     const nmod_mpoly_ctx_t ring);

/* The parts of an answer, which keeps them. Those of the real solutions last until it is freed. */

const fmpz_poly_struct *tri_answer_polynomial(const tri_answer *answer, size_t k);
const fmpz_poly_struct *tri_answer_denominator(const tri_answer *answer, size_t k);
const fmpz_poly_struct *tri_answer_numerator(const tri_answer *answer, size_t k, size_t i);
const fmpq *tri_answer_low(const tri_answer *answer, size_t k, size_t i);
const fmpq *tri_answer_high(const tri_answer *answer, size_t k, size_t i);

/* Solving in one call, in a ring whose variable 0 is x, and whose variable 1, if any, is y. The
 * types are those of tri_solutions_new, with numbers for text. Over F_p the integers lie in
 * [0, p). */

typedef struct {
    size_t multiplicity;
    const fmpz_poly_struct *polynomial, *denominator, *numerators[2];
} tri_flint_component;

typedef struct {
    size_t multiplicity;
    const fmpq *low[2], *high[2];
} tri_flint_box;

typedef struct {
    int dimension, proved;
    size_t distinct;
    int64_t form[2];
    size_t component_count, real_count;
    const tri_flint_component *components;
    const tri_flint_box *real;
} tri_flint_solutions;

/* As tri_solutions_new, on an array of `count` equations. Unless `curve` is NULL it is set to their
 * squarefree common factor: 1 if there is no curve, and 0 if all equations are zero. */
tri_status tri_fmpz_mpoly_solve(const tri_flint_solutions **solutions, fmpz_mpoly_t curve,
                                const fmpz_mpoly_struct *equations, size_t count, size_t precision,
                                int certify, uint64_t seed, const fmpz_mpoly_ctx_t ring,
                                tri_ctx *ctx);
tri_status tri_nmod_mpoly_solve(const tri_flint_solutions **solutions, nmod_mpoly_t curve,
                                const nmod_mpoly_struct *equations, size_t count, uint64_t seed,
                                const nmod_mpoly_ctx_t ring, const tri_field *field);
void tri_flint_solutions_free(const tri_flint_solutions *solutions);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif

#ifdef __cplusplus
}
#endif

#endif
