#include "multimod/images.h"

#include "core/parallel.h"
#include "field/vec.h"
#include "multimod/reconstruct.h"

struct tri_image {
    const tri_image *previous;
    uint64_t p;
    uint64_t residues[];
};

tri_images *tri_images_make(tri_arena *home, size_t n)
{
    tri_images *images = TRI_NEW(home, tri_images, 1);
    fmpz *three = tri_integers(home, 3);
    fmpz_one(three);
    fmpz_one(three + 2);
    *images = (tri_images){.home = tri_arena_within(home),
                           .n = n,
                           .modulus = three,
                           .probe = three + 1,
                           .probe_modulus = three + 2};
    return images;
}

void tri_images_add(tri_images *images, const tri_field *F, const tri_coeff *image)
{
    tri_image *added = tri_alloc(images->home, 1, sizeof *added + images->n * sizeof(uint64_t));
    added->previous = images->last;
    added->p = F->p;
    tri_vec_to_words(F, added->residues, image, images->n);
    images->last = added;
    images->count++;
    fmpz_mul_ui(images->modulus, images->modulus, F->p);
}

typedef struct {
    fmpz *out;
    size_t count;
    const uint64_t **rows;
    ulong *primes;
    ulong *factors; /* for each prime, one with its quotient; or NULL */
    fmpz_comb_t tree;
} combination;

static void combine_entries(tri_ctx *worker, size_t from, size_t to, void *data)
{
    const combination *C = data;
    ulong *column = TRI_NEW(&worker->scratch, ulong, C->count);
    fmpz_comb_temp_t work;
    fmpz_comb_temp_init(work, C->tree);
    for (size_t i = from; i < to; i++) {
        for (size_t k = 0; k < C->count; k++)
            column[k] = C->rows[k][i];
        for (size_t k = 0; C->factors && k < C->count; k++)
            column[k] =
                n_mulmod_shoup(C->factors[2 * k], column[k], C->factors[2 * k + 1], C->primes[k]);
        fmpz_multi_CRT_ui(C->out + i, column, C->tree, work, 1);
    }
    fmpz_comb_temp_clear(work);
}

static void clear_tree(void *tree)
{
    fmpz_comb_clear(tree);
}

// NOLINTNEXTLINE(readability-non-const-parameter): the tasks write to `out`.
void tri_images_combine_times(const tri_images *images, fmpz *out, const fmpz *factor)
{
    tri_ctx *ctx = images->home->ctx;
    TRI_SCOPE(ctx);
    const size_t count = images->count;
    combination *C = TRI_NEW(&ctx->scratch, combination, 1);
    *C = (combination){out, count, TRI_NEW(&ctx->scratch, const uint64_t *, count),
                       TRI_NEW(&ctx->scratch, ulong, count),
                       .factors = factor ? TRI_NEW(&ctx->scratch, ulong, 2 * count) : NULL};
    const tri_image *image = images->last;
    for (size_t k = 0; k < count; k++, image = image->previous) {
        C->rows[k] = image->residues;
        C->primes[k] = image->p;
        if (factor) {
            C->factors[2 * k] = fmpz_fdiv_ui(factor, image->p);
            C->factors[2 * k + 1] = n_mulmod_precomp_shoup(C->factors[2 * k], image->p);
        }
    }
    fmpz_comb_init(C->tree, C->primes, (slong)count);
    tri_defer(&ctx->scratch, clear_tree, C->tree);
    tri_parallel_ranges(ctx, images->n, images->n * tri_integer_work(images->modulus),
                        combine_entries, C);
}

void tri_images_combine(const tri_images *images, fmpz *out)
{
    tri_images_combine_times(images, out, NULL);
}

/* The sum of the entries with random signs: about as hard to reconstruct as the hardest. */
static uint64_t probe_of(const tri_image *image, size_t n)
{
    tri_random signs = {0};
    tri_u128 sum = 0;
    for (size_t start = 0; start < n; start += 64) {
        uint64_t word = tri_random_word(&signs);
        for (size_t i = start; i < tri_min(start + 64, n); i++, word >>= 1)
            sum += word & 1 ? image->p - image->residues[i] : image->residues[i];
    }
    return (uint64_t)(sum % image->p);
}

/* Garner's step, for each image that the probe has not seen. */
static void update_probe(tri_images *images)
{
    for (const tri_image *image = images->last; image != images->probed; image = image->previous) {
        const ulong p = image->p;
        const ulong error = n_submod(probe_of(image, images->n), fmpz_fdiv_ui(images->probe, p), p);
        const ulong inverse = n_invmod(fmpz_fdiv_ui(images->probe_modulus, p), p);
        fmpz_addmul_ui(images->probe, images->probe_modulus, n_mulmod2(error, inverse, p));
        fmpz_mul_ui(images->probe_modulus, images->probe_modulus, p);
    }
    images->probed = images->last;
}

bool tri_images_reconstruct(tri_images *images, tri_fractions out)
{
    if (images->count < images->next_try)
        return false;
    images->next_try = images->count + images->count / 16 + 1;
    update_probe(images);

    tri_ctx *ctx = images->home->ctx;
    TRI_SCOPE(ctx);
    if (!tri_reconstruct(ctx, tri_fractions_make(&ctx->scratch, 1), images->probe, images->modulus))
        return false;
    fmpz *residues = tri_integers(&ctx->scratch, images->n);
    tri_images_combine(images, residues);
    return tri_reconstruct(ctx, out, residues, images->modulus);
}
