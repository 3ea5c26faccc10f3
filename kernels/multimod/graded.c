#include "multimod/graded.h"

#include "multimod/reconstruct.h"

/* The 2n + 1 entries of a component are ranked: first U from its top, then N from its top. This is
 * the place in the vector of each rank, and conversely. */
static size_t place_of(size_t rank, size_t n)
{
    return rank <= n ? n - rank : 3 * n + 1 - rank;
}

/* The digest sums the ranks in blocks, whose lengths double from 1 to an eighth of the degree. */
static size_t block_end(size_t rank, size_t n)
{
    return tri_min(rank + tri_max(1, tri_min(rank / 2, n / 8 + 1)), 2 * n + 1);
}

static size_t block_count(size_t n)
{
    size_t count = 0;
    for (size_t rank = 0; rank <= 2 * n; rank = block_end(rank, n))
        count++;
    return count;
}

static size_t degree_of(const tri_graded_images *images, size_t i)
{
    return images->shape.component[i].U.length - 1;
}

tri_graded_images tri_graded_make(tri_arena *home, tri_modular_points shape)
{
    tri_modular_component *components = TRI_NEW(home, tri_modular_component, shape.count);
    size_t blocks = 0;
    for (size_t i = 0; i < shape.count; i++) {
        components[i] = (tri_modular_component){.multiplicity = shape.component[i].multiplicity,
                                                .U.length = shape.component[i].U.length};
        blocks += block_count(components[i].U.length - 1);
    }
    return (tri_graded_images){.shape = {shape.count, components},
                               .whole = tri_images_make(home, tri_points_entries(shape)),
                               .digest = tri_images_make(home, blocks)};
}

void tri_graded_add(tri_graded_images *images, const tri_field *F, const tri_coeff *vector)
{
    TRI_SCOPE(F->ctx);
    tri_images_add(images->whole, F, vector);
    tri_coeff *sums = tri_scratch(F, images->digest->n);
    for (size_t i = 0, block = 0; i < images->shape.count; i++) {
        const size_t n = degree_of(images, i);
        for (size_t rank = 0; rank <= 2 * n; block++) {
            uint64_t sum = 0;
            for (const size_t end = block_end(rank, n); rank < end; rank++)
                sum = tri_add(F, sum, tri_get(F, vector, place_of(rank, n)));
            tri_set(F, sums, block, sum);
        }
        vector = tri_at(F, vector, 2 * n + 1);
    }
    tri_images_add(images->digest, F, sums);
}

static bool is_short(const fmpz_t a, const fmpz_t modulus)
{
    return fmpz_bits(a) + TRI_RECONSTRUCTION_MARGIN <= fmpz_bits(modulus);
}

/* Replaces the residues, of which the first is a unit, by short integers in the same ratios. An
 * entry is expected to be about as long as the longest before it, and the bits of the modulus that
 * this leaves are shared between its numerator and a new factor of the denominator. */
static bool find_ratios(tri_ctx *ctx, fmpz *v, size_t count, const fmpz_t modulus)
{
    TRI_SCOPE(ctx);
    fmpz *factors = tri_integers(&ctx->scratch, count + 4), *weight = factors + count;
    fmpz *residue = weight + 1, *above = weight + 2, *below = weight + 3;
    if (!fmpz_invmod(weight, v, modulus))
        return false;
    fmpz_one(v);
    for (size_t i = 1, longest = 1; i < count; longest = tri_max(longest, fmpz_bits(v + i++))) {
        fmpz_mul(v + i, v + i, weight);
        fmpz_smod(v + i, v + i, modulus);
        if (is_short(v + i, modulus))
            continue;
        if (longest + TRI_RECONSTRUCTION_MARGIN + 2 > fmpz_bits(modulus))
            return false;
        const size_t spare = (fmpz_bits(modulus) - TRI_RECONSTRUCTION_MARGIN - longest) / 2;
        fmpz_one(below);
        fmpz_mul_2exp(below, below, spare);
        fmpz_mul_2exp(above, below, longest);
        fmpz_mod(residue, v + i, modulus);
        if (!_fmpq_reconstruct_fmpz_2(v + i, factors + i, residue, modulus, above, below))
            return false;
        fmpz_mul(weight, weight, factors + i);
        fmpz_mod(weight, weight, modulus);
        longest += fmpz_bits(factors + i) - 1;
    }
    tri_apply_later_factors(ctx, v, factors, count);
    return true;
}

/* The scale of the images may have cleared the denominators already. */
static bool make_integral(tri_ctx *ctx, fmpz *v, size_t count, const fmpz_t modulus)
{
    for (size_t i = 0; i < count; i++)
        if (!is_short(v + i, modulus))
            return find_ratios(ctx, v, count, modulus);
    return true;
}

static fmpz *combined(tri_ctx *ctx, const tri_images *images)
{
    fmpz *v = tri_integers(&ctx->scratch, images->n);
    if (images->n)
        tri_images_combine(images, v);
    return v;
}

static void swap_ranks_and_places(fmpz *v, size_t n)
{
    for (size_t rank = 0; rank <= 2 * n; rank++)
        if (rank < place_of(rank, n))
            fmpz_swap(v + rank, v + place_of(rank, n));
}

bool tri_graded_reconstruct(tri_rational_points *points, tri_arena *home, tri_graded_images *images)
{
    const size_t primes = images->whole->count, count = images->shape.count;
    if (primes < images->next_try)
        return false;
    images->next_try = primes + primes / 16 + 1;

    tri_ctx *ctx = home->ctx;
    TRI_SCOPE(ctx);
    const fmpz *modulus = images->whole->modulus;
    fmpz *v = combined(ctx, images->digest);
    for (size_t i = 0; i < count; i++) {
        const size_t blocks = block_count(degree_of(images, i));
        if (!make_integral(ctx, v, blocks, modulus))
            return false;
        v += blocks;
    }

    v = combined(ctx, images->whole);
    *points = (tri_rational_points){count, TRI_NEW(home, tri_rational_component, count)};
    for (size_t i = 0; i < count; i++) {
        const size_t n = degree_of(images, i);
        swap_ranks_and_places(v, n);
        if (!make_integral(ctx, v, 2 * n + 1, modulus))
            return false;
        swap_ranks_and_places(v, n);
        points->component[i] =
            tri_component_of_vector(home, v, n, images->shape.component[i].multiplicity);
        v += 2 * n + 1;
    }
    return true;
}
