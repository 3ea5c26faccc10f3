#include "lift/images.h"

#include "field/vec.h"
#include "lift/reconstruct.h"

struct tri_image {
    const tri_image *previous;
    uint64_t p;
    uint64_t residues[];
};

tri_images *tri_images_make(tri_arena *home, size_t n)
{
    tri_images *images = TRI_NEW(home, tri_images, 1);
    fmpz *two = tri_integers(home, 2);
    fmpz_one(two);
    *images =
        (tri_images){.home = tri_arena_within(home), .n = n, .modulus = two, .probe = two + 1};
    return images;
}

/* The sum of the entries with random signs: about as hard to reconstruct as the hardest. */
static uint64_t probe_of(const tri_field *F, const uint64_t *residues, size_t n)
{
    tri_random signs = {0};
    uint64_t sum = 0, word = 0;
    for (size_t i = 0; i < n; i++, word >>= 1) {
        if (i % 64 == 0)
            word = tri_random_word(&signs);
        sum = tri_add(F, sum, word & 1 ? tri_neg(F, residues[i]) : residues[i]);
    }
    return sum;
}

void tri_images_add(tri_images *images, const tri_field *F, const tri_coeff *image)
{
    tri_image *added = tri_alloc(images->home, 1, sizeof *added + images->n * sizeof(uint64_t));
    added->previous = images->last;
    added->p = F->p;
    tri_vec_to_words(F, added->residues, image, images->n);
    images->last = added;
    images->count++;

    /* Garner's step. */
    const uint64_t error =
        tri_sub(F, probe_of(F, added->residues, images->n), tri_integer_mod(F, images->probe));
    fmpz_addmul_ui(images->probe, images->modulus,
                   tri_mul(F, error, tri_inv(F, tri_integer_mod(F, images->modulus))));
    fmpz_mul_ui(images->modulus, images->modulus, F->p);
}

void tri_images_combine(const tri_images *images, fmpz *out)
{
    tri_ctx *ctx = images->home->ctx;
    TRI_SCOPE(ctx);
    const size_t count = images->count;
    const uint64_t **rows = TRI_NEW(&ctx->scratch, const uint64_t *, count);
    ulong *primes = TRI_NEW(&ctx->scratch, ulong, 2 * count), *column = primes + count;
    const tri_image *image = images->last;
    for (size_t k = 0; k < count; k++, image = image->previous) {
        rows[k] = image->residues;
        primes[k] = image->p;
    }

    fmpz_comb_t tree;
    fmpz_comb_temp_t work;
    fmpz_comb_init(tree, primes, (slong)count);
    fmpz_comb_temp_init(work, tree);
    for (size_t i = 0; i < images->n; i++) {
        for (size_t k = 0; k < count; k++)
            column[k] = rows[k][i];
        fmpz_multi_CRT_ui(out + i, column, tree, work, 1);
    }
    fmpz_comb_temp_clear(work);
    fmpz_comb_clear(tree);
}

bool tri_images_reconstruct(tri_images *images, tri_fractions out)
{
    if (images->count < images->next_try)
        return false;
    images->next_try = images->count + images->count / 16 + 1;

    tri_ctx *ctx = images->home->ctx;
    TRI_SCOPE(ctx);
    if (!tri_reconstruct(ctx, tri_fractions_make(&ctx->scratch, 1), images->probe, images->modulus))
        return false;
    fmpz *residues = tri_integers(&ctx->scratch, images->n);
    tri_images_combine(images, residues);
    return tri_reconstruct(ctx, out, residues, images->modulus);
}
