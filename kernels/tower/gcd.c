/* The monic GCD of two polynomials over a tower. */

#include "tower/euclid.h"

tri_tower_gcd_result tri_tower_gcd(const tri_tower *T, tri_span a, tri_span b,
                                   tri_gcd_method method)
{
    TRI_ASSERT(tri_tower_span_of(T, a.at, a.length).length == a.length);
    TRI_ASSERT(tri_tower_span_of(T, b.at, b.length).length == b.length);
    if (a.length < b.length)
        return tri_tower_gcd(T, b, a, method);
    if (T->dim == 1 || !a.length)
        return (tri_tower_gcd_result){.gcd = tri_gcd(T->F, a, b, method)};
    tri_euclid E = tri_euclid_make(T, b.length, method, NULL);
    tri_euclid_state S = {1, {tri_euclid_pair_of(T, a.length, a, b)}};

    /* A constant remainder is the last, if it is a unit. */
    if (tri_euclid_run(&E, &S, 1)) {
        tri_euclid_poly *last = S.pair->lower.length ? &S.pair->lower : &S.pair->upper;
        if (tri_euclid_finish(&E, last))
            return (tri_tower_gcd_result){.gcd = {last->at, last->length}};
    }
    return (tri_tower_gcd_result){.zero_divisor = E.obstacle};
}
