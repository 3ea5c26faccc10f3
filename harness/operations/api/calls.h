/* The calls of trikern_flint.h over F_p, each beside the call of FLINT that it replaces. */

#ifndef HARNESS_OPERATIONS_API_CALLS_H
#define HARNESS_OPERATIONS_API_CALLS_H

#include "harness/oracle/flint_words.h"
#include "trikern_flint.h"

/* FLINT's objects for a call of size n. Those that it does not use are empty. */
typedef struct {
    slong n;
    nmod_poly_struct *a, *b, *f; /* a and b have the length n, unless the call says otherwise */
    nmod_poly_struct *f_inverse; /* FLINT's stored form of f, which has the degree n */
    tri_tower *modulus;          /* ours */
    const ulong *points;         /* n, distinct as far as p allows */
    nmod_mat_struct *matrices;   /* two factors and their product */

    nmod_poly_struct *out; /* three */
    ulong value, *values;
    nmod_poly_factor_struct *list;
} call_objects;

typedef enum {
    NEEDS_NOTHING,
    NEEDS_LONG_A,   /* of the length 2n */
    NEEDS_SPLIT_F,  /* a product of linear factors */
    NEEDS_MODULUS,  /* f_inverse, or modulus */
    NEEDS_POINTS,   /* and values */
    NEEDS_MATRICES, /* n by n */
} call_needs;

/* Both sides leave the same outputs. */
typedef struct {
    call_needs needs;
    tri_status (*ours)(call_objects *, const tri_field *);
    void (*flint)(call_objects *);
} drop_in_call;

/* Their names, in the order of the table. */
#define DROP_IN_NAMES                                                                              \
    "mul mullow divrem rem inv-series gcd xgcd resultant invmod mulmod powmod compose-mod "        \
    "evaluate interpolate factor roots is-irreducible mat-mul"

extern const drop_in_call drop_in_calls[];

#endif
