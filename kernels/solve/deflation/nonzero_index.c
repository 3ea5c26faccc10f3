#include "solve/deflation/nonzero_index.h"

#include "poly/gcd.h"

tri_indexed_roots tri_nonzero_index(const tri_field *F, tri_span P, const tri_span *r, size_t count)
{
    tri_arena *scratch = &F->ctx->scratch;
    const size_t most = tri_min(count, P.length);
    tri_indexed_roots L = {0, TRI_NEW(scratch, tri_span, most), TRI_NEW(scratch, size_t, most), P};
    for (size_t i = 0; i < count && L.rest.length > 1; i++) {
        const tri_span Z = tri_gcd(F, L.rest, r[i], TRI_GCD_AUTO);

        /* The paper tests the degree of Z here; what counts is that of the quotient. */
        if (Z.length < L.rest.length) {
            L.factor[L.count] = tri_span_quotient(F, L.rest, Z);
            L.index[L.count++] = i;
            L.rest = Z;
        }
    }
    return L;
}
