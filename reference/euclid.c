#include "reference/euclid.h"

#include <stdlib.h>
#include <string.h>

/* a -= q b */
static void submul(uint64_t p, uint64_t *a, const uint64_t *q, size_t nq, const uint64_t *b,
                   size_t room)
{
    for (size_t j = ref_poly_length(b, room); j--;)
        for (size_t i = 0; i < nq; i++)
            a[i + j] = ref_sub(p, a[i + j], ref_mul(p, q[i], b[j]));
}

static void record(ref_euclid_state *E)
{
    const size_t length = ref_poly_length(E->upper.remainder, E->room);
    if (length) {
        E->degrees[E->steps] = length - 1;
        E->leads[E->steps] = E->upper.remainder[length - 1];
    }
}

ref_euclid_state ref_euclid(uint64_t p, const uint64_t *a, size_t na, const uint64_t *b, size_t nb,
                            size_t bound)
{
    const size_t n = (na > nb ? na : nb) + 2;
    uint64_t *m = ref_zeros(10 * n), *q = m + 8 * n, *r = m + 9 * n;
    ref_euclid_state E = {
        {m, m + n, m + 2 * n}, {m + 3 * n, m + 4 * n, m + 5 * n}, n, 0, m + 6 * n, m + 7 * n, m};
    memcpy(E.upper.remainder, a, na * sizeof *a);
    memcpy(E.lower.remainder, b, nb * sizeof *b);
    E.upper.s[0] = E.lower.t[0] = 1;
    record(&E);
    while ((nb = ref_poly_length(E.lower.remainder, n)) > bound) {
        const ref_euclid_row row = E.upper;
        na = ref_poly_length(row.remainder, n);
        const size_t nq = na < nb ? 0 : na - nb + 1;
        memset(r, 0, n * sizeof *r);
        ref_poly_divrem(p, q, r, row.remainder, na, E.lower.remainder, nb);
        memcpy(row.remainder, r, n * sizeof *r);
        submul(p, row.s, q, nq, E.lower.s, n);
        submul(p, row.t, q, nq, E.lower.t, n);
        E.upper = E.lower;
        E.lower = row;
        E.steps++;
        record(&E);
    }
    return E;
}

ref_euclid_state ref_xgcd(uint64_t p, const uint64_t *a, size_t na, const uint64_t *b, size_t nb)
{
    const ref_euclid_state E = ref_euclid(p, a, na, b, nb, 0);
    const uint64_t c = E.leads[E.steps] ? ref_inv(p, E.leads[E.steps]) : 0;
    for (size_t i = 0; i < E.room; i++) {
        E.upper.remainder[i] = ref_mul(p, c, E.upper.remainder[i]);
        E.upper.s[i] = ref_mul(p, c, E.upper.s[i]);
        E.upper.t[i] = ref_mul(p, c, E.upper.t[i]);
    }
    return E;
}
