/* Modular composition and power projection (Poteaux and Schost 2013, section 2.1), modulo a tower
 * of any number of variables. Linear forms are as in tower/transposed.h. */

#ifndef TRI_COMPOSE_COMPOSE_H
#define TRI_COMPOSE_COMPOSE_H

#include "tower/tower.h"

/* The products G_1^i G_2^j for i < f_1 and j < f_2, where the G are elements and the bounds are at
 * least 1, and otherwise free. A G whose bound is 1 is not read.
 *
 * A polynomial in Y_1 and Y_2, and a table of projections, have f_1 f_2 coefficients, with that
 * for (i, j) at i + f_1 j. */
typedef struct {
    const tri_coeff *G[2];
    size_t f[2];
} tri_powers;

/* The case of one variable. */
static inline tri_powers tri_powers_of(const tri_coeff *G, size_t f)
{
    return (tri_powers){{G, NULL}, {f, 1}};
}

static inline size_t tri_powers_count(tri_powers powers)
{
    return powers.f[0] * powers.f[1];
}

/* The element polynomial(G_1, G_2). The output may overlap the inputs. */
typedef void tri_composer(const tri_tower *T, tri_coeff *out, const tri_coeff *polynomial,
                          tri_powers powers);

tri_composer tri_compose, tri_compose_naive;

/* The values form(G_1^i G_2^j). The output overlaps no input. */
typedef void tri_projector(const tri_tower *T, tri_coeff *out, const tri_coeff *form,
                           tri_powers powers);

tri_projector tri_project, tri_project_naive;

/* Baby steps that serve many compositions and projections. */

typedef struct tri_steps tri_steps;

/* `uses` >= 1 is how many polynomials and forms are expected in all: the more, the more baby steps
 * pay. Any number may follow. The G are not read again. */
const tri_steps *tri_steps_make(tri_arena *home, const tri_tower *T, tri_powers powers,
                                size_t uses);

/* `count` polynomials, end to end, give as many elements. The output may overlap the input. */
void tri_steps_compose(const tri_steps *steps, tri_coeff *out, const tri_coeff *polynomials,
                       size_t count);

/* The same for compositions that must wait for each other. The baby steps are kept packed for the
 * matrix product, and the giant steps transformed, which doubles their memory. */
typedef struct tri_stored_steps tri_stored_steps;

const tri_stored_steps *tri_steps_store(tri_arena *home, const tri_steps *steps);
void tri_stored_steps_compose(const tri_stored_steps *stored, tri_coeff *out,
                              const tri_coeff *polynomials, size_t count);

/* `count` forms, end to end, give as many tables. The arrays do not overlap. */
void tri_steps_project(const tri_steps *steps, tri_coeff *out, const tri_coeff *forms,
                       size_t count);

#endif
