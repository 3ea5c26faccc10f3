/* Moving 128 bits about, for words of either size. The back end has defined `vec`. */

#ifndef TRI_FIELD_LANES_NEON_H
#define TRI_FIELD_LANES_NEON_H

enum { LANES = sizeof(vec) / sizeof(word), TILE = 8 };

/* The first n words, then zeros. */
TRI_INLINE vec v_load_part(const word *a, size_t n)
{
    vec x = {0};
    memcpy(&x, a, n * sizeof(word));
    return x;
}

TRI_INLINE void v_store_part(word *out, vec a, size_t n)
{
    memcpy(out, &a, n * sizeof(word));
}

TRI_INLINE vec v_load(const word *a)
{
    return v_load_part(a, LANES);
}

TRI_INLINE void v_store(word *out, vec a)
{
    v_store_part(out, a, LANES);
}

TRI_INLINE vec v_broadcast(word a)
{
    return (vec){0} + a;
}

TRI_INLINE void v_exchange(vec *a, vec *b, unsigned distance)
{
    const vec x = *a, y = *b;
    if (distance * sizeof(word) == 8) {
        *a = (vec)vtrn1q_u64((uint64x2_t)x, (uint64x2_t)y);
        *b = (vec)vtrn2q_u64((uint64x2_t)x, (uint64x2_t)y);
    } else {
        *a = (vec)vtrn1q_u32((uint32x4_t)x, (uint32x4_t)y);
        *b = (vec)vtrn2q_u32((uint32x4_t)x, (uint32x4_t)y);
    }
}

/* Lane i gets table[i / distance], where the distance is 1 or, in four lanes, 2. */
TRI_INLINE vec v_spread(const word *table, unsigned distance)
{
    const vec entries = v_load(table);
    return distance == 1 ? entries : (vec)vzip1q_u32((uint32x4_t)entries, (uint32x4_t)entries);
}

#endif
