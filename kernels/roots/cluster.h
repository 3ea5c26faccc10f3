/* The Newton test of Sagraloff and Mehlhorn (2016): a guess at where a cluster of roots lies.
 *
 * Bisection needs k steps to reach a cluster of width 2^-k, and Newton's method about log k. */

#ifndef TRI_ROOTS_CLUSTER_H
#define TRI_ROOTS_CLUSTER_H

#include "roots/local.h"

/* About `size` roots seem to lie at u in [cut[1], cut[2]] 2^-bits. The numbers do not decrease, and
 * cut[0] = 0 and cut[3] = 2^bits are the ends of the whole interval. */
typedef struct {
    fmpz *cut;
    slong bits, size;
} tri_cluster;

/* Looks in the expansion on an interval of this scale, of a polynomial of this degree. The cuts lie
 * in the scratch memory. False if there is no sign of a cluster. */
bool tri_newton_test(tri_ctx *ctx, tri_cluster *cluster, const tri_local *local, slong scale,
                     slong degree);

#endif
