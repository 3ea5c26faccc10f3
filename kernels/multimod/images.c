#include "multimod/images.h"

#include <math.h>

#include "core/parallel.h"
#include "field/vec.h"
#include "multimod/reconstruct.h"

struct tri_stored_image {
    const tri_stored_image *previous;
    uint64_t p;
    uint64_t words[];
};

/* The digest cuts the entries of a block into runs, from the last entry down, and has one sum for
 * each run. If `done` entries are covered, this returns how many are after the next run. A block
 * that is not graded is one run. In a graded one the first runs are short, since each of those
 * entries may add a factor to the denominator; they grow by half each time. No run passes the end
 * of a row. */
static size_t end_of_sum(const tri_images *images, tri_block block, size_t done)
{
    enum { RUNS_IN_A_ROW = 8 };
    if (!images->graded)
        return tri_block_entries(block);
    const size_t row = block.degree ? block.degree : 1, longest = row / RUNS_IN_A_ROW + 1;
    const size_t run = done < row ? tri_max(1, tri_min((done + 1) / 2, longest)) : longest;
    return done + tri_min(run, row - done % row);
}

static size_t sum_count(const tri_images *images, tri_block block)
{
    size_t count = 0;
    for (size_t done = 0; done < tri_block_entries(block); done = end_of_sum(images, block, done))
        count++;
    return count;
}

/* Reconstructs the entries of a block, or with `summed` their sums. The rows of a graded block may
 * each add other factors to the denominator of the last. */
static bool reconstruct_block(const tri_images *images, tri_fractions out, const fmpz *residues,
                              tri_block block, bool summed)
{
    const size_t rows = images->graded && block.rows > 2 ? block.rows - 1 : 0;
    const size_t last = summed ? sum_count(images, (tri_block){block.degree, 1, 0}) : block.degree;
    const fmpz *scale = images->digest + images->sums, *modulus = scale + 1;
    return tri_reconstruct_rows(images->home->ctx, out, residues, scale, modulus, rows,
                                rows ? (out.n - last) / rows : 0);
}

tri_images tri_images_make(tri_arena *home, tri_shape shape, bool graded)
{
    tri_images images = {.home = home, .shape = tri_shape_keep(home, shape), .graded = graded};
    for (size_t i = 0; i < shape.count; i++)
        images.sums += sum_count(&images, shape.block[i]);
    images.digest = tri_integers(home, images.sums + 2);
    fmpz_one(images.digest + images.sums + 1);
    return images;
}

double tri_prime_bits(uint64_t p)
{
    return log2((double)p) * (1 - 0x1p-26);
}

void tri_image_to_words(uint64_t *words, const tri_image *image)
{
    const tri_field *F = image->F;
    const size_t n = image->shape.entries;
    TRI_SCOPE(F->ctx);
    const tri_coeff *entries = image->entries;
    if (image->scale != 1) {
        tri_coeff *scaled = tri_scratch(F, n);
        tri_vec_scale(F, scaled, entries, image->scale, n);
        entries = scaled;
    }
    tri_vec_to_words(F, words, entries, n);
    words[n] = image->scale;
}

void tri_images_add(tri_images *images, uint64_t p, const uint64_t *words)
{
    const size_t bytes = (images->shape.entries + 1) * sizeof *words;
    tri_stored_image *added = tri_alloc(images->home, 1, sizeof *added + bytes);
    added->previous = images->last;
    added->p = p;
    memcpy(added->words, words, bytes);
    images->last = added;
    images->count++;
    images->bits += tri_prime_bits(p);
}

void tri_multiply_primes(fmpz_t product, const uint64_t *primes, size_t count)
{
    if (count == 1) {
        fmpz_set_ui(product, primes[0]);
        return;
    }
    fmpz_t other;
    fmpz_init(other);
    tri_multiply_primes(product, primes, count / 2);
    tri_multiply_primes(other, primes + count / 2, count - count / 2);
    fmpz_mul(product, product, other);
    fmpz_clear(other);
}

typedef struct {
    fmpz *out;
    size_t count;
    const uint64_t **rows;
    ulong *primes;
    ulong *factors, *quotients; /* for each prime, as in Shoup's product; or NULL */
    fmpz_comb_t tree;
} combination;

static void clear_room(void *room)
{
    fmpz_comb_temp_clear(room);
}

static void clear_tree(void *tree)
{
    fmpz_comb_clear(tree);
}

static fmpz_comb_temp_struct *room_for(tri_ctx *ctx, const combination *C)
{
    fmpz_comb_temp_struct *room = TRI_NEW(&ctx->scratch, fmpz_comb_temp_struct, 1);
    fmpz_comb_temp_init(room, C->tree);
    tri_defer(&ctx->scratch, clear_room, room);
    return room;
}

static void combine_entries(tri_ctx *worker, size_t from, size_t to, void *data)
{
    const combination *C = data;
    ulong *column = TRI_NEW(&worker->scratch, ulong, C->count);
    fmpz_comb_temp_struct *room = room_for(worker, C);
    for (size_t i = from; i < to; i++) {
        tri_checkpoint(worker);
        for (size_t k = 0; k < C->count; k++)
            column[k] = C->rows[k][i];
        for (size_t k = 0; C->factors && k < C->count; k++)
            column[k] = n_mulmod_shoup(C->factors[k], column[k], C->quotients[k], C->primes[k]);
        fmpz_multi_CRT_ui(C->out + i, column, C->tree, room, 1);
    }
}

/* Each image was stored times a scale of its own, which is its word n. This finds, for each prime,
 * the factor that replaces that scale by the given one. */
static void rescale(tri_ctx *ctx, combination *C, size_t n, const fmpz_t scale)
{
    C->factors = TRI_NEW(&ctx->scratch, ulong, 2 * C->count);
    C->quotients = C->factors + C->count;
    fmpz_multi_mod_ui(C->factors, scale, C->tree, room_for(ctx, C));
    bool all_one = true;
    for (size_t k = 0; k < C->count; k++) {
        const ulong p = C->primes[k], own = C->rows[k][n];
        C->factors[k] = C->factors[k] == own ? 1 : n_mulmod2(C->factors[k], n_invmod(own, p), p);
        C->quotients[k] = n_mulmod_precomp_shoup(C->factors[k], p);
        all_one &= C->factors[k] == 1;
    }
    if (all_one)
        C->factors = NULL;
}

/* The entries times `scale`, or times the scales of the images if that is NULL. */
// NOLINTNEXTLINE(readability-non-const-parameter): the tasks write to `out`.
static void combine(const tri_images *images, fmpz *out, fmpz_t modulus, const fmpz *scale)
{
    tri_ctx *ctx = images->home->ctx;
    TRI_SCOPE(ctx);
    const size_t count = images->count, n = images->shape.entries;
    combination *C = TRI_NEW(&ctx->scratch, combination, 1);
    *C = (combination){out, count, TRI_NEW(&ctx->scratch, const uint64_t *, count),
                       .primes = TRI_NEW(&ctx->scratch, ulong, count)};
    const tri_stored_image *image = images->last;
    for (size_t k = 0; k < count; k++, image = image->previous) {
        C->rows[k] = image->words;
        C->primes[k] = image->p;
    }
    tri_multiply_primes(modulus, C->primes, count);
    if (!n)
        return;
    fmpz_comb_init(C->tree, C->primes, (slong)count);
    tri_defer(&ctx->scratch, clear_tree, C->tree);
    if (scale)
        rescale(ctx, C, n, scale);
    tri_parallel_ranges(ctx, n, n * tri_integer_work(modulus), combine_entries, C);
}

void tri_images_combine(const tri_images *images, tri_candidate *out, const fmpz_t denominator)
{
    for (size_t i = 0; i < out->shape.count; i++)
        fmpz_set(out->block[i].denominator, denominator);
    combine(images, out->shape.count ? out->block->numerators : NULL, out->modulus, denominator);
}

/* Garner's step: x is right modulo M, and becomes right modulo p too. `inverse` is 1 / M mod p. */
static void garner(fmpz_t x, const fmpz_t M, uint64_t residue, uint64_t inverse, nmod_t p)
{
    fmpz_addmul_ui(x, M, nmod_mul(nmod_sub(residue, fmpz_fdiv_ui(x, p.n), p), inverse, p));
}

/* The sums of a block are in the order of its entries, so they are made from the last one down. */
static void digest(tri_images *images, const tri_stored_image *image)
{
    fmpz *sum = images->digest + images->sums, *M = sum + 1;
    const uint64_t *word = image->words + images->shape.entries;
    nmod_t p;
    nmod_init(&p, image->p);
    const uint64_t inverse = n_invmod(fmpz_fdiv_ui(M, p.n), p.n);
    garner(sum, M, *word, inverse, p);
    for (size_t i = images->shape.count; i--;) {
        const tri_block block = images->shape.block[i];
        for (size_t done = 0; done < tri_block_entries(block);) {
            uint64_t residue = 0;
            for (const size_t end = end_of_sum(images, block, done); done < end; done++)
                residue = _nmod_add(residue, *--word, p);
            garner(--sum, M, residue, inverse, p);
        }
    }
    fmpz_mul_ui(M, M, p.n);
}

static bool digest_has_small_fractions(tri_images *images)
{
    tri_ctx *ctx = images->home->ctx;
    TRI_SCOPE(ctx);
    for (const tri_stored_image *image = images->last; image != images->digested;
         image = image->previous)
        digest(images, image);
    images->digested = images->last;

    const fmpz *sums = images->digest;
    for (size_t i = 0; i < images->shape.count; i++) {
        const tri_fractions found =
            tri_fractions_make(&ctx->scratch, sum_count(images, images->shape.block[i]));
        if (!reconstruct_block(images, found, sums, images->shape.block[i], true))
            return false;
        sums += found.n;
    }
    return true;
}

bool tri_images_reconstruct(tri_images *images, tri_candidate *out)
{
    enum { GROWTH = 16 }; /* so at most this part of the primes is taken in vain */
    if (images->count < images->next_try)
        return false;
    images->next_try = images->count + images->count / GROWTH + 1;
    if (!digest_has_small_fractions(images))
        return false;

    tri_ctx *ctx = images->home->ctx;
    TRI_SCOPE(ctx);
    fmpz *residues = tri_integers(&ctx->scratch, images->shape.entries);
    combine(images, residues, out->modulus, NULL);
    for (size_t i = 0; i < out->shape.count; residues += out->block[i++].n)
        if (!reconstruct_block(images, out->block[i], residues, out->shape.block[i], false))
            return false;
    return true;
}
