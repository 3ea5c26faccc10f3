#include "multimod/shape.h"

tri_shape tri_shape_keep(tri_arena *home, tri_shape shape)
{
    tri_shape copy = tri_shape_make(home, shape.count);
    for (size_t i = 0; i < shape.count; i++)
        tri_shape_append(&copy, shape.block[i]);
    return copy;
}

bool tri_shape_equal(tri_shape a, tri_shape b)
{
    return a.count == b.count && (!a.count || !memcmp(a.block, b.block, a.count * sizeof *a.block));
}

tri_candidate tri_candidate_make(tri_arena *home, tri_shape shape)
{
    fmpz *numerators = tri_integers(home, shape.entries + shape.count + 1);
    fmpz *denominators = numerators + shape.entries;
    const tri_candidate candidate = {shape, TRI_NEW(home, tri_fractions, shape.count),
                                     denominators + shape.count, false};
    for (size_t i = 0; i < shape.count; i++) {
        candidate.block[i] =
            (tri_fractions){numerators, denominators + i, tri_block_entries(shape.block[i])};
        fmpz_one(denominators + i);
        numerators += candidate.block[i].n;
    }
    return candidate;
}

size_t tri_candidate_bits(const tri_candidate *candidate)
{
    size_t bits = 0;
    for (size_t i = 0; i < candidate->shape.count; i++) {
        const tri_fractions block = candidate->block[i];
        bits = tri_max(bits, tri_max(tri_integers_bits(block.numerators, block.n),
                                     fmpz_bits(block.denominator)));
    }
    return bits;
}
