/* What the back ends on integers share. They supply v_plus, v_minus and v_min on words that wrap
 * around, and a modulus with the vectors p and twice_p. */

#ifndef TRI_FIELD_LANES_INTEGERS_H
#define TRI_FIELD_LANES_INTEGERS_H

enum { OPERANDS_ARE_STORED = 1 };

/* The quotient is floor(factor 2^MONTGOMERY_BITS / p). */
TRI_INLINE tri_fixed fix(const tri_field *F, uint64_t factor)
{
    uint64_t remainder;
    return (tri_fixed){factor, tri_divide_wide(F, (tri_u128)factor << MONTGOMERY_BITS, &remainder)};
}

/* From [0, 2 bound) to [0, bound): below the bound, the difference wraps around and loses. */
TRI_INLINE vec v_halve_range(vec a, vec bound)
{
    return v_min(a, v_minus(a, bound));
}

TRI_INLINE vec v_add_stored(vec a, vec b, const modulus *m)
{
    return v_halve_range(v_plus(a, b), m->p);
}

TRI_INLINE vec v_sub_stored(vec a, vec b, const modulus *m)
{
    vec difference = v_minus(a, b);
    return v_min(difference, v_plus(difference, m->p));
}

TRI_INLINE vec v_lift(vec a)
{
    return a;
}

TRI_INLINE vec v_operand(vec a, const modulus *m)
{
    (void)m;
    return a;
}

TRI_INLINE vec v_negate_operand(vec a, const modulus *m)
{
    return v_sub_stored(v_broadcast(0), a, m);
}

TRI_INLINE void assert_tight(vec a, const modulus *m)
{
    word lane, bound;
    memcpy(&lane, &a, sizeof lane);
    memcpy(&bound, &m->twice_p, sizeof bound);
    TRI_ASSERT(lane < bound);
}

TRI_INLINE vec v_finish(vec a, const modulus *m)
{
    assert_tight(a, m);
    return v_halve_range(a, m->p);
}

TRI_INLINE vec v_add(vec a, vec b, const modulus *m)
{
    assert_tight(a, m);
    assert_tight(b, m);
    return v_plus(a, b);
}

TRI_INLINE vec v_sub(vec a, vec b, const modulus *m)
{
    assert_tight(a, m);
    assert_tight(b, m);
    return v_minus(v_plus(a, m->twice_p), b);
}

TRI_INLINE vec v_tighten(vec a, const modulus *m)
{
    return v_halve_range(a, m->twice_p);
}

TRI_INLINE vec v_ease(vec a, const modulus *m)
{
    return v_tighten(a, m);
}

/* Montgomery's a b / R from the high halves of a b < 8 p^2 and of q p, where q p = a b mod R.
 * As R > 4p, their difference is in (-p, 2p); and in (-p, p) for a product below 4 p^2. */
TRI_INLINE vec v_montgomery_difference(vec product_high, vec multiple_high, const modulus *m)
{
    return v_sub_stored(product_high, multiple_high, m);
}

#endif
