/* `mpirun trikern solve`. The first rank is the command. The others only run the solver beside it,
 * which shares the primes among them (tri_ctx_set_ranks). Without MPI=1 these functions do nothing.
 */

#ifndef CLI_SOLVE_RANKS_H
#define CLI_SOLVE_RANKS_H

#include "trikern_system.h"

/* Returns on the first rank alone. */
void ranks_join(void);

typedef struct {
    size_t length;       /* of the text */
    tri_reading reading; /* its list of variables is sent too */
    tri_options solving; /* without pointers */
    unsigned threads;    /* for each rank; 0 for its share of the cores */
} ranks_order;

/* Has the others solve this text, which is known to be readable, until ranks_leave. */
void ranks_invite(tri_ctx *ctx, const char *text, ranks_order order);

/* Lets them go, invited or not. A rank that dies after the invitation and before this ends all. */
void ranks_leave(tri_ctx *ctx);

#endif
