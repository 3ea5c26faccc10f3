/* The non-singular solutions of two curves over Z, from those over prime fields. */

#ifndef TRI_NONSINGULAR_NONSINGULAR_H
#define TRI_NONSINGULAR_NONSINGULAR_H

#include "nonsingular/small_form.h"

/* The answer over Q, for any curves. It is kept in `home`. The `count` distinct primes of `first`
 * are tried before any other; they may be unlucky. */
typedef tri_small_form tri_nonsingular_solver(tri_arena *home, const tri_curves *curves,
                                              const uint64_t *first, size_t count);

tri_nonsingular_solver tri_nonsingular_auto, tri_nonsingular_crt, tri_nonsingular_lift;

/* The same, stopped at a modulus of at least p^precision, for precision >= 1. It is that power for
 * lifting, and a product of primes, with p among them, for Chinese remaindering. Only if p is found
 * to be unlucky do other primes take its place. */
typedef tri_small_form tri_modular_solver(tri_arena *home, const tri_curves *curves, uint64_t p,
                                          size_t precision);

tri_modular_solver tri_modular_auto, tri_modular_crt, tri_modular_lift;

#endif
