/* The steps of Brent and Kung's algorithm, which composition and projection share.
 *
 * The paper cuts the exponents (i, j) into rectangles of baby steps, one for each giant step. Here
 * the giant steps are cut likewise, into *groups*: the products within a group are summed as
 * spectra and reduced once. So a giant step costs one transform, and only a *leap* from one group
 * to the next costs a reduction. */

#ifndef TRI_COMPOSE_STEPS_H
#define TRI_COMPOSE_STEPS_H

#include "compose/compose.h"
#include "tower/stored.h"

/* For the naive algorithms: G_1 and G_2, stored in scratch; NULL where the bound is 1. */
void tri_store_arguments(const tri_tower *T, const tri_stored_element **G, tri_powers powers);

/* Each array has an entry for either variable. */
struct tri_steps {
    const tri_tower *T;
    size_t f[2];
    size_t babies[2], giants[2]; /* the paper's epsilon' and epsilon */
    size_t group[2], groups[2];  /* the giant steps of a whole group; how many groups */

    /* G_1^i G_2^j for (i, j) below `babies`, with i running fastest. */
    const tri_coeff *baby;

    /* The same for the paper's gamma_1 and gamma_2, below `group`; then the leap gamma_v^group[v]
     * for each variable v with several groups. */
    const tri_coeff *giant;
    size_t giant_count, leap[2]; /* the length of that row, and the places of the leaps in it */
};

static inline size_t tri_steps_babies(const tri_steps *steps)
{
    return steps->babies[0] * steps->babies[1];
}

/* The giant steps of one group, as far as the bounds need them. */
typedef struct {
    size_t first[2], width, count;
} tri_group;

tri_group tri_steps_group(const tri_steps *steps, size_t a, size_t b);

/* The place in steps->giant of giant step k of a group. That of the first, which is 1, is 0. */
static inline size_t tri_group_place(const tri_steps *steps, const tri_group *group, size_t k)
{
    return k % group->width + k / group->width * steps->group[0];
}

/* The coefficients that belong to giant step k: a part of the rectangle of baby steps. They start
 * at `start` in a polynomial or a table of projections. */
typedef struct {
    size_t start, width, height;
} tri_rectangle;

tri_rectangle tri_group_rectangle(const tri_steps *steps, const tri_group *group, size_t k);

#endif
