/* Brent and Kung's composition as Poteaux and Schost state it, on a word_tower and FLINT's matrix
 * product. This stands in where FLINT has no entry point, and gives the answers for large cases. */

#ifndef HARNESS_ORACLE_WORD_COMPOSE_H
#define HARNESS_ORACLE_WORD_COMPOSE_H

#include "harness/oracle/word_tower.h"
#include "reference/compose.h"

/* `count` polynomials, end to end, give as many elements. T is the tower of `set`. */
void word_compose(tri_ctx *ctx, const word_tower *T, ref_tower set, uint64_t *out,
                  const uint64_t *polynomials, size_t count, ref_powers powers);

#endif
