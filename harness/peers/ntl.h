/* NTL's zz_pX and zz_pEX, for C. A task holds a modulus and a few polynomials in NTL's own form. */

#ifndef HARNESS_PEERS_NTL_H
#define HARNESS_PEERS_NTL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct ntl_task ntl_task;

typedef enum {
    NTL_SLOT_A,
    NTL_SLOT_B,
    NTL_SLOT_RESULT,
    NTL_SLOT_REST,
    NTL_SLOT_THIRD,
    NTL_SLOTS
} ntl_slot;

/* NULL if NTL serves this prime, with products of up to `longest` coefficients; otherwise why not.
 */
const char *ntl_obstacle(uint64_t p, size_t longest);

ntl_task *ntl_task_new(uint64_t p, size_t longest);
void ntl_task_free(void *task);

/* Installs the task's moduli, for C++ that calls NTL itself. */
void ntl_enter(const ntl_task *task);

/* Reduce modulo X^degree + tail from now on. After a second call, which gives T_2, the slots hold
 * polynomials in two variables, and only ntl_mulmod and ntl_invmod apply. */
void ntl_extend(ntl_task *task, const uint64_t *tail, size_t degree);

/* Has ntl_mullow and the divisions take NTL's FFT, also below the lengths at which NTL would. */
void ntl_force_fft(ntl_task *task, bool force);

/* After one ntl_extend: the slots hold polynomials over that ring, for ntl_gcd_over_ring. */
void ntl_adjoin(ntl_task *task);

void ntl_set(ntl_task *task, ntl_slot slot, const uint64_t *words, size_t length);
void ntl_get(ntl_task *task, ntl_slot slot, uint64_t *words, size_t length);

/* These read the slots A and `b`, and write RESULT. With b = A they square. */
void ntl_mullow(ntl_task *task, ntl_slot b, size_t n);
void ntl_mulmod(ntl_task *task, ntl_slot b);

/* These read A and B, and write RESULT; ntl_divrem writes REST too. */
void ntl_inv_series(ntl_task *task, size_t n);
void ntl_divrem(ntl_task *task);
void ntl_div(ntl_task *task);
void ntl_rem(ntl_task *task);
void ntl_gcd(ntl_task *task);

uint64_t ntl_resultant(ntl_task *task);

/* Chooses at least n points of NTL's truncated transform, and returns how many; 0 unless it
 * transforms modulo p itself. The other two use those points and the slot RESULT. */
size_t ntl_choose_points(ntl_task *task, size_t n);
void ntl_evaluate(void *task, uint64_t *values, const uint64_t *a, size_t length);
void ntl_interpolate(void *task, uint64_t *out, const uint64_t *values);

/* RESULT = gcd(A, B) = REST A + THIRD B */
void ntl_xgcd(ntl_task *task);

/* RESULT = 1/A modulo the set, unless that is no unit and the value is not 0. */
long ntl_invmod(ntl_task *task);

/* RESULT = gcd(A, B) */
void ntl_gcd_over_ring(ntl_task *task);

/* RESULT = A mod T_1, where deg A <= 2 d_1 - 2. */
void ntl_reduce(ntl_task *task);

/* Modulo T_1, into RESULT: A(B); the values of the form A at B^i, for i < n; the characteristic
 * polynomial of A. */
void ntl_compose(ntl_task *task);
void ntl_project(ntl_task *task, size_t n);
void ntl_charpoly(ntl_task *task);

/* Two factors and their product, as mat_zz_p modulo the task's prime. */
typedef struct ntl_matrices ntl_matrices;
ntl_matrices *ntl_matrices_new(const ntl_task *task, const uint64_t *a, const uint64_t *b,
                               size_t rows, size_t inner, size_t columns);
void ntl_matrices_free(void *matrices);
void ntl_matrices_mul(ntl_matrices *matrices);
void ntl_matrices_get(const ntl_matrices *matrices, uint64_t *product);

/* A polynomial that is not zero, and its monic factors: all of them, or the linear ones. NTL finds
 * roots only in a product of distinct linear factors. It is told whether the polynomial is one, and
 * so spared that test. */
typedef struct ntl_factors ntl_factors;
typedef void ntl_factor_sink(void *state, const uint64_t *factor, size_t length,
                             size_t multiplicity);
ntl_factors *ntl_factors_new(const ntl_task *task, const uint64_t *a, size_t length);
void ntl_factors_free(void *factors);
void ntl_factors_find(ntl_factors *factors);
void ntl_factors_find_linear(ntl_factors *factors);
void ntl_factors_get(const ntl_factors *factors, ntl_factor_sink *take, void *state);

/* Has this thread call `report`, which does not return, where NTL or `new` would abort. */
void ntl_on_failure(void (*report)(const char *cause));

#ifdef __cplusplus
}
#endif

#endif
