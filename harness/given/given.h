/* A problem whose input is given, not generated: how `trikern run` has any registered variant of an
 * operation, a peer's too, compute with a user's polynomials.
 *
 * The caller sets the operation's keys, gives its inputs and outputs as the operation's file
 * describes them, and reads the parts of the answer. Only public types of the library appear. */

#ifndef HARNESS_GIVEN_GIVEN_H
#define HARNESS_GIVEN_GIVEN_H

#include "harness/case.h"
#include "trikern_system.h"

typedef struct given given;

bool given_knows(const char *operation_name);

/* Dies unless the operation has this variant. */
void given_require_variant(const char *operation_name, const char *variant_name);

typedef struct {
    const char *operation, *variant;
    uint64_t p, seed;
} given_request;

/* Calls `work` on a problem that has only its prime. All memory of the functions below lasts until
 * it returns. They die where they fail. */
void given_use(tri_ctx *ctx, given_request request, void (*work)(given *, void *data), void *data);

/* The keys, for spec_assign and spec_complete. They are complete before any of the calls below. */
spec *given_spec(given *g);

/* n zeros; the same, appended as an input; and an output of at most this length. */
uint64_t *given_words(given *g, size_t n);
uint64_t *given_input(given *g, size_t length);
void given_output(given *g, size_t length);

/* Makes the tails of the system's first n polynomials, a triangular set, the first inputs. A set
 * without variables is given as X_1 = 0. */
void given_tower(given *g, const tri_system *system, size_t n);

/* For decompose and its kin: the sets of the first `count` polynomials of `plus`, less all those of
 * `minus` unless that is NULL. An input that is there already is the element to invert. */
void given_sets(given *g, const tri_system *plus, size_t count, const tri_system *minus,
                const size_t *order);

/* For resultant: the bound on the length of the answer, from the keys. */
size_t given_resultant_length(const given *g);

/* For signatures: two curves as they are. */
void given_pair(given *g, const tri_system *curves);

/* Dies if the variant does not apply. */
void given_require_applies(const given *g);

/* Does that, and runs the variant. TRI_NOT_INVERTIBLE is the only failure that comes back. */
tri_status given_solve(given *g);

typedef struct {
    const uint64_t *at;
    size_t length;
} given_part;

size_t given_parts(const given *g);
given_part given_part_at(const given *g, size_t i);

/* Over Q, input and answer are systems, and these do all. The caller frees the answer. */

/* The resultant of two curves in their second variable. */
tri_system *given_rational_resultant(given *g, const tri_system *curves);

/* As tri_system_number_gcd; after a failure the answer is the zero divisor. */
tri_status given_number_gcd(tri_system **gcd, given *g, const tri_system *system);

#endif
