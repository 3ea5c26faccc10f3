/* Baby steps and giant steps (Lebreton, Mehrabi and Schost 2013, section 4.1).
 *
 * Cut f into slabs F_k of n rows, and let sigma_j be y^(nj) mod T. Then f is the sum of the
 * G_i sigma_(i rho), where G_i is the sum of the F_(i rho + j) sigma_j for j < rho.
 *
 * We depart from the paper twice. Its Step 0, f mod U, is left out: it would make small integers
 * large, and f is no larger than d^2 without it. And Horner's rule in Step 6 gives way to a sum of
 * products by the giant steps, which all polynomials share and which is reduced once. */

#include "adic/normal_form.h"

typedef struct {
    size_t width, slabs; /* the most of any polynomial */
    size_t rho, mu;
    tri_digits *baby, *giant;
} steps;

static size_t slab_count(tri_adic_bipoly f, size_t n)
{
    return tri_ceil_div(tri_max(f.plus.length, f.minus.length), n * f.nx);
}

static tri_digits minus_tail(const tri_adic_tower *T)
{
    const tri_digits sigma = tri_digits_zero(tri_adic_scratch(T->R), T->dim, T->R->precision);
    T->R->methods->sub(T->R, sigma, T->set.v);
    return sigma;
}

/* The powers a^0, ..., a^(count - 1), in the scratch memory; a^1 is not copied. */
static tri_digits *powers(const tri_adic_tower *T, tri_digits a, size_t count)
{
    const tri_adic *R = T->R;
    tri_arena *scratch = tri_adic_scratch(R);
    tri_digits *power = TRI_NEW(scratch, tri_digits, count + 1);
    power[0] = tri_digits_zero(scratch, T->dim, 1);
    power[0].at[0] = 1;
    power[1] = a;
    for (size_t j = 2; j < count; j++)
        power[j] = tri_adic_temporary(R, T->dim);
    if (count <= 2)
        return power;

    TRI_SCOPE(R->F->ctx);
    const tri_adic_spectrum value = tri_adic_tower_spectrum(scratch, T, a);
    const tri_adic_factor factor = tri_adic_tower_factor(scratch, T, a, value);
    for (size_t j = 2; j < count; j++) {
        TRI_SCOPE(R->F->ctx);
        tri_adic_tower_mul_factor(
            T, power[j], j == 2 ? value : tri_adic_tower_spectrum(scratch, T, power[j - 1]),
            &factor);
    }
    return power;
}

/* Steps 2 and 3. A giant step costs about three baby steps, with the G_i that go with it. */
static void take_steps(const tri_adic_tower *T, steps *S)
{
    S->mu = 1;
    while (3 * S->mu * (S->mu + 1) < S->slabs)
        S->mu++;
    S->rho = tri_ceil_div(S->slabs, S->mu);
    S->baby = powers(T, minus_tail(T), S->rho + (S->mu > 1));
    S->giant = S->mu > 1 ? powers(T, S->baby[S->rho], S->mu) : S->baby;
}

static size_t digits_of(tri_adic_bipoly f)
{
    return tri_max(f.plus.digits, f.minus.digits);
}

/* The coefficients of the polynomials are mostly far shorter than those of the baby steps. */
static const tri_adic *ring_for_slabs(const tri_adic_tower *T, const steps *S,
                                      const tri_normal_batch *batch)
{
    enum { LEAST_COEFFICIENTS = 2048 }; /* fewer do not repay the tables of another ring */
    size_t digits = 1;
    for (size_t k = 0; k < batch->count; k++)
        digits = tri_max(digits, digits_of(batch->f[k]));
    if (S->rho * T->dim < LEAST_COEFFICIENTS)
        return T->R;
    return T->R->methods->for_short_factors(tri_adic_scratch(T->R), T->R, digits);
}

/* Step 1: the spectra of the slabs of f, with rows `stride` apart. */
static void transform_slabs(const tri_adic_plan *plan, tri_adic_spectrum *out, size_t slabs,
                            tri_adic_bipoly f, size_t n, size_t stride)
{
    const tri_adic *R = plan->R;
    tri_arena *scratch = tri_adic_scratch(R);
    const size_t digits = tri_min(R->precision, digits_of(f));
    for (size_t k = 0; k < slabs; k++) {
        out[k] = R->methods->spectrum(scratch, plan, digits);
        TRI_SCOPE(R->F->ctx);
        tri_digits slab[] = {f.plus, f.minus};
        for (size_t sign = 0; sign < 2; sign++) {
            const tri_digits rows = tri_digits_slice(slab[sign], k * n * f.nx, n * f.nx);
            slab[sign] = tri_digits_new(scratch, (n - 1) * stride + f.nx, digits);
            tri_digits_set_rows(slab[sign], stride, rows, f.nx);
        }
        R->methods->forward(plan, out[k], slab[0], slab[1]);
    }
}

/* The spectra of the rho baby steps, cut to `count` powers of x from `from` on. */
static void transform_piece(const tri_adic_tower *T, const tri_adic_plan *plan,
                            tri_adic_spectrum *out, const steps *S, size_t from, size_t count,
                            size_t stride)
{
    tri_arena *scratch = tri_adic_scratch(T->R);
    const tri_digits piece = tri_adic_temporary(T->R, (T->n - 1) * stride + count);
    for (size_t j = 0; j < S->rho; j++) {
        const tri_digits used = tri_digits_window(piece, 0, S->baby[j].digits);
        for (size_t row = 0; row < T->n; row++)
            tri_digits_set(tri_digits_slice(used, row * stride, stride),
                           tri_digits_slice(S->baby[j], row * T->m + from, count));
        out[j] = tri_adic_spectrum_of(scratch, plan, used);
    }
}

/* Adds a product, whose rows are `stride` apart, to G from the power x^from on. */
static void add_piece(const tri_adic_plan *plan, tri_digits G, size_t width, size_t from,
                      tri_adic_spectrum product, size_t stride)
{
    const tri_adic *R = plan->R;
    TRI_SCOPE(R->F->ctx);
    const size_t rows = G.length / width;
    const tri_digits sum = tri_adic_temporary(R, rows * stride);
    R->methods->inverse(plan, sum, 0, product);
    for (size_t row = 0; row < rows; row++)
        R->methods->add(R, tri_digits_slice(G, row * width + from, width - from),
                        tri_digits_slice(sum, row * stride, stride));
}

/* Steps 4 and 5: adds G_i of polynomial k to G[k mu + i], in rows of `width` coefficients. The
 * product of matrices is made on spectra, with the baby steps cut into pieces; so the slabs need
 * only short transforms, and only once. It goes by tiles of a few G_i and a few pieces, since the
 * spectra of the slabs are too many for the cache. */
static void combine_baby_steps(const tri_adic_tower *T, const tri_digits *G, size_t width,
                               const steps *S, const tri_normal_batch *batch)
{
    enum { TILE = 4, LEAST_STRIDE = 256 }; /* shorter transforms do not repay their calls */
    TRI_SCOPE(T->R->F->ctx);
    const tri_adic *R = ring_for_slabs(T, S, batch);
    tri_arena *scratch = tri_adic_scratch(R);
    const size_t stride = tri_min(width, tri_ceil_pow2(tri_max(3 * S->width, LEAST_STRIDE)));
    const size_t piece = stride - S->width + 1, pieces = tri_ceil_div(T->m, piece);
    const size_t sums = batch->count * S->mu;
    const tri_adic_plan plan = R->methods->plan(R, (2 * T->n - 1) * stride);
    tri_adic_spectrum *slabs = TRI_NEW(scratch, tri_adic_spectrum, sums * S->rho);
    for (size_t k = 0; k < batch->count; k++)
        transform_slabs(&plan, slabs + k * S->mu * S->rho, S->mu * S->rho, batch->f[k], T->n,
                        stride);

    tri_adic_spectrum products[TILE * TILE],
        *sigma = TRI_NEW(scratch, tri_adic_spectrum, TILE * S->rho);
    for (size_t i = 0; i < tri_min(TILE, sums) * tri_min(TILE, pieces); i++)
        products[i] = tri_adic_products(&plan);
    for (size_t first = 0; first < pieces; first += TILE) {
        TRI_SCOPE(R->F->ctx);
        const size_t columns = tri_min(TILE, pieces - first);
        for (size_t c = 0, from = first * piece; c < columns; c++, from += piece)
            transform_piece(T, &plan, sigma + c * S->rho, S, from, tri_min(piece, T->m - from),
                            stride);
        for (size_t g = 0; g < sums; g += TILE) {
            const size_t rows = tri_min(TILE, sums - g);
            R->methods->dots(&plan, &(tri_adic_dots){products, slabs + g * S->rho, sigma, rows,
                                                     columns, S->rho, false});
            for (size_t i = 0; i < rows * columns; i++)
                add_piece(&plan, G[g + i / columns], width, (first + i % columns) * piece,
                          products[i], stride);
        }
    }
}

/* For n = 1, G_i is multiplied as it is. */
static tri_adic_spectrum transform_sum(const tri_adic_tower *T, tri_digits G, size_t width)
{
    if (T->n == 1)
        return tri_adic_spectrum_of(tri_adic_scratch(T->R), &T->plan, G);
    const tri_digits H = tri_adic_temporary(T->R, T->dim);
    tri_adic_tower_rem(T, H, G, width);
    return tri_adic_tower_spectrum(tri_adic_scratch(T->R), T, H);
}

static void reduce_batch(const tri_adic_tower *T, const steps *S, const tri_normal_batch *batch)
{
    const tri_adic *R = T->R;
    TRI_SCOPE(R->F->ctx);
    tri_arena *scratch = tri_adic_scratch(R);
    const size_t width = T->m + S->width - 1;
    tri_digits *G = TRI_NEW(scratch, tri_digits, batch->count * S->mu);
    for (size_t g = 0; g < batch->count * S->mu; g++)
        G[g] = tri_digits_zero(scratch, (2 * T->n - 1) * width, R->precision);
    combine_baby_steps(T, G, width, S, batch);
    if (S->mu == 1) {
        for (size_t k = 0; k < batch->count; k++)
            tri_adic_tower_rem(T, batch->out[k], G[k], width);
        return;
    }

    /* Step 6. */
    tri_adic_spectrum *sum = TRI_NEW(scratch, tri_adic_spectrum, batch->count);
    for (size_t k = 0; k < batch->count; k++)
        sum[k] = tri_adic_products(&T->plan);
    for (size_t i = 0; i < S->mu; i++) {
        TRI_SCOPE(R->F->ctx);
        const tri_adic_spectrum giant = tri_adic_tower_spectrum(scratch, T, S->giant[i]);
        for (size_t k = 0; k < batch->count; k++) {
            TRI_SCOPE(R->F->ctx);
            tri_adic_multiply(&T->plan, sum[k], transform_sum(T, G[k * S->mu + i], width), giant,
                              i > 0);
        }
    }
    for (size_t k = 0; k < batch->count; k++)
        tri_adic_tower_rem_products(T, batch->out[k], sum[k]);
}

void tri_normal_forms_by_steps(tri_adic_set set, const tri_normal_batch *batch, size_t batches)
{
    TRI_SCOPE(batch->R->F->ctx);
    const size_t m = set.u.length, n = tri_adic_set_height(set);
    steps S = {.width = 1, .slabs = 1};
    for (size_t b = 0; b < batches; b++)
        for (size_t k = 0; k < batch[b].count; k++) {
            S.width = tri_max(S.width, batch[b].f[k].nx);
            S.slabs = tri_max(S.slabs, slab_count(batch[b].f[k], n));
        }

    const size_t widest = (n == 1 ? 2 * m - 1 : m) + S.width - 1;
    for (size_t b = 0; b < batches; b++) {
        const tri_adic_tower *T =
            tri_adic_tower_make(tri_adic_scratch(batch->R), batch[b].R, set, widest);
        if (!b)
            take_steps(T, &S);
        reduce_batch(T, &S, batch + b);
    }
}

void tri_normal_form_horner(const tri_adic *R, tri_digits out, tri_adic_set set, tri_adic_bipoly f)
{
    TRI_SCOPE(R->F->ctx);
    const tri_adic_tower *T = tri_adic_tower_make(tri_adic_scratch(R), R, set, f.nx);
    const tri_digits sigma = minus_tail(T), term = tri_adic_temporary(R, T->dim);
    const size_t size = T->n * f.nx;
    tri_digits_set(tri_digits_window(out, 0, R->precision), tri_digits_slice(out, 0, 0));
    for (size_t k = slab_count(f, T->n); k--;) {
        tri_adic_tower_rem(T, term, tri_digits_slice(f.plus, k * size, size), f.nx);
        R->methods->add(R, out, term);
        tri_adic_tower_rem(T, term, tri_digits_slice(f.minus, k * size, size), f.nx);
        R->methods->sub(R, out, term);
        if (k)
            tri_adic_tower_mul(T, out, out, sigma);
    }
}
