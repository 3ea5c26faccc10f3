/* A Macaulay matrix without the rows that some of its targets do not need. */

#include "groebner/macaulay.h"

typedef struct {
    tri_arena *home;
    uint32_t *place;   /* of each column; at first, whether it is reached */
    uint32_t *needed;  /* of each list, how many columns */
    uint32_t **copied; /* each list, or NULL */
} pruning;

static void reach(const pruning *P, tri_row row)
{
    for (uint32_t *k = P->needed + row.list; *k < row.length; ++*k)
        P->place[row.columns[*k]] = true;
    if (row.lead != TRI_NO_COLUMN)
        P->place[row.lead] = true;
}

static tri_row renumbered(const pruning *P, tri_row row)
{
    uint32_t **copy = P->copied + row.list;
    if (!*copy) {
        *copy = TRI_NEW(P->home, uint32_t, P->needed[row.list]);
        for (size_t k = 0; k < P->needed[row.list]; k++)
            (*copy)[k] = P->place[row.columns[k]];
    }
    row.columns = *copy;
    if (row.lead != TRI_NO_COLUMN)
        row.lead = P->place[row.lead];
    return row;
}

tri_macaulay tri_macaulay_prune(tri_arena *home, const tri_macaulay *M, const uint32_t *chosen,
                                size_t count)
{
    tri_arena *scratch = &home->ctx->scratch;
    TRI_SCOPE(home->ctx);
    const pruning P = {home, tri_zero_indices(scratch, M->standard + M->reducers),
                       tri_zero_indices(scratch, M->lists), TRI_NEW(scratch, uint32_t *, M->lists)};
    memset(P.copied, 0, M->lists * sizeof *P.copied);
    tri_macaulay kept = {.standard = M->standard, .targets = count, .lists = M->lists};
    for (size_t i = 0; i < count; i++)
        reach(&P, M->target[chosen[i]]);
    for (size_t i = M->reducers; i--;)
        if (P.place[M->standard + i]) {
            reach(&P, M->reducer[i]);
            kept.reducers++;
            kept.terms += M->reducer[i].length;
        }

    for (uint32_t j = 0, k = 0; j < M->standard + M->reducers; j++)
        P.place[j] = j < M->standard || P.place[j] ? k++ : TRI_NO_COLUMN;
    tri_row *row = TRI_NEW(home, tri_row, count + kept.reducers);
    kept.target = row;
    kept.reducer = row + count;
    for (size_t i = 0; i < count; i++)
        *row++ = renumbered(&P, M->target[chosen[i]]);
    for (size_t i = 0; i < M->reducers; i++)
        if (P.place[M->standard + i] != TRI_NO_COLUMN)
            *row++ = renumbered(&P, M->reducer[i]);
    return kept;
}
