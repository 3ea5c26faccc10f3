#include "harness/oracle/word_compose.h"

#include "harness/oracle/flint_words.h"

#include <flint/nmod_mat.h>
#include <flint/nmod_vec.h>

#include <math.h>
#include <string.h>

#include "core/context.h"

typedef struct {
    const word_tower *T;
    size_t dim, babies[2], giants[2];
    uint64_t *gamma[2], *product, *row;
} steps;

static uint64_t *row_of(nmod_mat_t M, size_t i)
{
    return &nmod_mat_entry(M, i, 0);
}

static void multiply(const steps *s, uint64_t *out, const uint64_t *a, const uint64_t *b)
{
    word_tower_mullow(s->T, s->product, 1, a, 1, b, 1);
    memcpy(out, s->product, s->dim * sizeof *out);
}

static void make_baby_steps(const steps *s, nmod_mat_t baby, ref_powers powers)
{
    const size_t stride[2] = {1, s->babies[0]};
    nmod_mat_entry(baby, 0, 0) = 1;
    for (size_t k = 1; k < s->babies[0] * s->babies[1]; k++) {
        const int v = k >= s->babies[0];
        multiply(s, row_of(baby, k), row_of(baby, k - stride[v]), powers.G[v]);
    }
    for (int v = 0; v < 2; v++)
        if (s->giants[v] > 1)
            multiply(s, s->gamma[v], row_of(baby, (s->babies[v] - 1) * stride[v]), powers.G[v]);
}

/* Horner's rule in gamma_v, on the rows first, first + stride, ... The sum replaces the first. */
static void horner(const steps *s, nmod_mat_t phi, int v, size_t first, size_t stride)
{
    for (size_t i = s->giants[v] - 1; i; i--) {
        uint64_t *lower = row_of(phi, first + (i - 1) * stride);
        multiply(s, s->row, row_of(phi, first + i * stride), s->gamma[v]);
        _nmod_vec_add(lower, lower, s->row, (slong)s->dim, phi->mod);
    }
}

void word_compose(tri_ctx *ctx, const word_tower *T, ref_tower set, uint64_t *out,
                  const uint64_t *polynomials, size_t count, ref_powers powers)
{
    TRI_SCOPE(ctx);
    const size_t dim = ref_tower_dim(set), *f = powers.f;
    uint64_t *room = TRI_NEW(&ctx->scratch, uint64_t, 4 * dim);
    steps s = {T, dim, .gamma = {room, room + dim}, room + 2 * dim, room + 3 * dim};
    for (int v = 0; v < 2; v++) {
        s.babies[v] = (size_t)ceil(sqrt((double)f[v]));
        s.giants[v] = tri_ceil_div(f[v], s.babies[v]);
    }
    const size_t *e = s.babies, babies = e[0] * e[1], giants = s.giants[0] * s.giants[1];
    nmod_mat_t baby, slices, phi;
    nmod_mat_init(baby, (slong)babies, (slong)dim, set.p);
    nmod_mat_init(slices, (slong)giants, (slong)babies, set.p);
    nmod_mat_init(phi, (slong)giants, (slong)dim, set.p);
    make_baby_steps(&s, baby, powers);

    for (size_t k = 0; k < count; k++) {
        for (size_t j = 0; j < f[1]; j++)
            for (size_t i = 0; i < f[0]; i++)
                row_of(slices, i / e[0] + j / e[1] * s.giants[0])[i % e[0] + j % e[1] * e[0]] =
                    *polynomials++;
        nmod_mat_mul(phi, slices, baby);
        for (size_t j = 0; j < s.giants[1]; j++)
            horner(&s, phi, 0, j * s.giants[0], 1);
        horner(&s, phi, 1, 0, s.giants[0]);
        memcpy(out + k * dim, row_of(phi, 0), dim * sizeof *out);
    }
    nmod_mat_clear(phi);
    nmod_mat_clear(slices);
    nmod_mat_clear(baby);
}
