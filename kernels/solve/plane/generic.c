/* The number of primes is known in advance. So the equations go down a tree of them, and the
 * answer comes up it: the time is softly linear in the length of the coefficients. */

#include "solve/plane/generic.h"

#include "bivariate/generic_shape.h"
#include "core/parallel.h"
#include "multimod/images.h"
#include "multimod/supply.h"
#include "solve/plane/fibres.h"

enum { LEAF_PRIMES = 256 };

typedef struct {
    tri_solver *solver;
    size_t entries, done, total; /* of the vector; primes */
    const tri_field *F;          /* the prime that showed the shape, */
    const tri_coeff *first;      /* and its image, until a leaf has taken it */
} progress;

/* c U and c N, of least absolute value. */
typedef struct {
    fmpz *vector, *modulus;
} residues;

static residues residues_make(tri_ctx *ctx, size_t entries)
{
    fmpz *all = tri_integers(&ctx->scratch, entries + 1);
    fmpz_one(all + entries);
    return (residues){all, all + entries};
}

typedef struct {
    residues into, other;
    const fmpz *inverse, *product; /* of the first modulus modulo the second; of the two */
} merger;

static void merge_entries(tri_ctx *worker, size_t from, size_t to, void *data)
{
    const merger *M = data;
    fmpz *step = tri_integers(&worker->scratch, 1);
    for (size_t i = from; i < to; i++) {
        fmpz *entry = M->into.vector + i;
        fmpz_sub(step, M->other.vector + i, entry);
        fmpz_mul(step, step, M->inverse);
        fmpz_smod(step, step, M->other.modulus);
        fmpz_addmul(entry, step, M->into.modulus);
        fmpz_smod(entry, entry, M->product);
    }
}

static void merge(tri_ctx *ctx, residues into, residues other, size_t entries)
{
    if (fmpz_is_one(other.modulus))
        return;
    if (fmpz_is_one(into.modulus)) {
        _fmpz_vec_swap(into.vector, other.vector, (slong)entries);
        fmpz_set(into.modulus, other.modulus);
        return;
    }
    TRI_SCOPE(ctx);
    fmpz *inverse = tri_integers(&ctx->scratch, 2), *product = inverse + 1;
    fmpz_invmod(inverse, into.modulus, other.modulus);
    fmpz_mul(product, into.modulus, other.modulus);
    tri_parallel_ranges(ctx, entries, entries * tri_integer_work(product), merge_entries,
                        &(merger){into, other, inverse, product});
    fmpz_swap(into.modulus, product);
}

typedef struct {
    const tri_sheared_pair *pair;
    const fmpz *c;
} leaf;

/* One inversion finds N, unless the first member vanishes on a fibre. */
static const tri_coeff *image_of(const tri_field *F, const void *data)
{
    const leaf *L = data;
    tri_subresultant_sequence sequence;
    if (!tri_pair_subresultants(&sequence, F, L->pair) ||
        sequence.resultant.length != L->pair->bezout + 1)
        return NULL;
    tri_modular_component C = {.U = tri_span_monic(F, sequence.resultant)};
    tri_modular_points image = {1, &C};
    if (tri_linear_fibres(&C.N, &sequence, C.U) ||
        (tri_points_above(&image, &sequence) && tri_is_generic(L->pair, image)))
        return tri_points_vector(F, image, tri_integer_mod(F, L->c));
    return NULL;
}

static void gather_leaf(residues out, progress *work, const tri_sheared_pair *pair, const fmpz_t c,
                        const uint64_t *primes, size_t count)
{
    tri_ctx *ctx = work->solver->ctx;
    TRI_SCOPE(ctx);
    tri_images *images = tri_images_make(&ctx->scratch, work->entries);
    if (work->first)
        tri_images_add(images, work->F, work->first);
    work->first = NULL;
    tri_primes stream = {0};
    tri_primes_force(&stream, primes, count);
    const leaf L = {pair, c};
    tri_supply supply =
        tri_supply_make(&ctx->scratch, &stream, work->entries, pair->bezout, image_of, &L);
    for (size_t left = count; left; left--) {
        TRI_SCOPE(ctx);
        tri_solver_report(work->solver, TRI_STAGE_PRIMES, "primes", work->done++, work->total);
        const tri_field *F;
        const tri_coeff *image = tri_supply_next(&supply, &F, left, left);
        if (image)
            tri_images_add(images, F, image);
    }
    tri_solver_report(work->solver, TRI_STAGE_REMAINDERING, "primes combined", work->done,
                      work->total);
    if (images->count)
        tri_images_combine(images, out.vector);
    fmpz_set(out.modulus, images->modulus);
}

static void multiply_primes(fmpz_t product, const uint64_t *primes, size_t count)
{
    if (count == 1) {
        fmpz_set_ui(product, primes[0]);
        return;
    }
    fmpz_t other;
    fmpz_init(other);
    multiply_primes(product, primes, count / 2);
    multiply_primes(other, primes + count / 2, count - count / 2);
    fmpz_mul(product, product, other);
    fmpz_clear(other);
}

typedef struct {
    fmpz *out;
    const fmpz *in, *modulus;
} shortening;

/* No coefficient becomes zero, so that the leading terms stay where they are. */
static void shorten(tri_ctx *worker, size_t from, size_t to, void *data)
{
    (void)worker;
    const shortening *S = data;
    for (size_t i = from; i < to; i++) {
        fmpz_smod(S->out + i, S->in + i, S->modulus);
        if (fmpz_is_zero(S->out + i) && !fmpz_is_zero(S->in + i))
            fmpz_set(S->out + i, S->modulus);
    }
}

static tri_integer_bipoly shortened(tri_ctx *ctx, tri_integer_bipoly f, const fmpz_t modulus)
{
    const size_t n = f.nx * f.ny;
    const bool divides = tri_integers_bits(f.at, n) >= fmpz_bits(modulus);
    shortening S = {tri_integers(&ctx->scratch, n), f.at, modulus};
    tri_parallel_ranges(ctx, n, divides ? n / 2 * tri_integer_work(modulus) : 0, shorten, &S);
    return (tri_integer_bipoly){S.out, f.nx, f.ny};
}

/* Merges into `out` the images modulo those of the primes that are not refused. */
static void gather(residues out, progress *work, tri_sheared_pair pair, const fmpz_t c,
                   const uint64_t *primes, size_t count)
{
    tri_ctx *ctx = work->solver->ctx;
    TRI_SCOPE(ctx);
    fmpz *product = tri_integers(&ctx->scratch, 2), *short_c = product + 1;
    multiply_primes(product, primes, count);
    fmpz_smod(short_c, c, product);
    pair.f = shortened(ctx, pair.f, product);
    pair.g = shortened(ctx, pair.g, product);

    const residues own = residues_make(ctx, work->entries);
    if (count <= LEAF_PRIMES) {
        gather_leaf(own, work, &pair, short_c, primes, count);
    } else {
        gather(own, work, pair, short_c, primes, count / 2);
        gather(own, work, pair, short_c, primes + count / 2, count - count / 2);
    }
    merge(ctx, out, own, work->entries);
}

tri_rational_points tri_remainder_generic(tri_solver *solver, const tri_sheared_pair *pair,
                                          tri_primes *primes, const tri_field *F,
                                          tri_modular_points first)
{
    tri_ctx *ctx = solver->ctx;
    TRI_SCOPE(ctx);
    const tri_curves curves = {pair->f, pair->g};
    const size_t needed = tri_generic_height(ctx, &curves) + 2;
    fmpz *c = tri_integers(&ctx->scratch, 1);
    tri_generic_denominator(ctx, c, &curves);

    progress work = {solver, tri_points_entries(first), .F = F,
                     .first = tri_points_vector(F, first, tri_integer_mod(F, c))};
    const residues known = residues_make(ctx, work.entries);
    size_t bits = tri_bit_length(F->p);
    do {
        const size_t count = (needed - tri_min(bits, needed)) / (TRI_WIDE_PRIMES - 1) + 1;
        uint64_t *batch = TRI_NEW(&ctx->scratch, uint64_t, count);
        for (size_t i = 0; i < count; i++)
            batch[i] = tri_primes_next(primes);
        work.total += count;
        gather(known, &work, *pair, c, batch, count);
        bits = fmpz_bits(known.modulus);
    } while (bits < needed);
    tri_rational_component *C = TRI_NEW(solver->home, tri_rational_component, 1);
    *C = tri_component_of_vector(solver->home, known.vector, pair->bezout, 1);
    return (tri_rational_points){1, C};
}
