/* Evaluation at 1, q, q^2, ... is one product (Bluestein): with t_i = q^(i(i-1)/2), we have
 * q^(ij) = t_(i+j) / (t_i t_j). Interpolation is Lagrange's formula, where the sum of the
 * c_i / (x - q^i) has at infinity the digits c(q^k). */

#include "harness/oracle/flint_words.h"
#include "harness/peers/resultant.h"

typedef struct {
    word_arithmetic products;
    nmod_t mod;
    size_t n;
    uint64_t *t, *inverse_t;
    uint64_t *reversed, *weights; /* of the product M of the x - q^i; the 1 / M'(q^i) */
    uint64_t *factor, *product;
} progression;

static void evaluate(void *state, uint64_t *values, const uint64_t *a, size_t length)
{
    const progression *G = state;
    const size_t end = G->n + length - 1;
    for (size_t i = 0; i < length; i++)
        G->factor[length - 1 - i] = nmod_mul(a[i], G->inverse_t[i], G->mod);
    G->products.mullow(G->products.state, G->product, end, G->t, end, G->factor, length);
    for (size_t j = 0; j < G->n; j++)
        values[j] = nmod_mul(G->product[length - 1 + j], G->inverse_t[j], G->mod);
}

static void interpolate(void *state, uint64_t *out, const uint64_t *values)
{
    const progression *G = state;
    const size_t n = G->n;
    for (size_t i = 0; i < n; i++)
        out[i] = nmod_mul(values[i], G->weights[i], G->mod);
    evaluate(state, out, out, n);
    G->products.mullow(G->products.state, G->product, n, G->reversed, n, out, n);
    _nmod_poly_reverse(out, G->product, (slong)n, (slong)n);
}

peer_points geometric_points(tri_arena *home, uint64_t p, size_t n, word_arithmetic products)
{
    uint64_t *words = TRI_NEW(home, uint64_t, 8 * n + 1);
    progression *G = TRI_NEW(home, progression, 1);
    *G = (progression){.products = products,
                       .n = n,
                       .t = words,
                       .inverse_t = words + 2 * n,
                       .weights = words + 3 * n,
                       .factor = words + 4 * n,
                       .product = words + 5 * n,
                       .reversed = words + 7 * n};
    nmod_init(&G->mod, p);
    const uint64_t q = n_primitive_root_prime(p);
    uint64_t *powers = G->product;
    G->t[0] = powers[0] = 1;
    for (size_t i = 1; i < 2 * n; i++) {
        powers[i] = nmod_mul(powers[i - 1], q, G->mod);
        G->t[i] = nmod_mul(G->t[i - 1], powers[i - 1], G->mod);
    }
    for (size_t i = 0; i < n; i++)
        G->inverse_t[i] = nmod_inv(G->t[i], G->mod);

    _nmod_poly_product_roots_nmod_vec(G->reversed, powers, (slong)n, G->mod);
    _nmod_poly_derivative(G->weights, G->reversed, (slong)n + 1, G->mod);
    _nmod_poly_reverse(G->reversed, G->reversed, (slong)n + 1, (slong)n + 1);
    evaluate(G, G->weights, G->weights, n);
    for (size_t i = 0; i < n; i++)
        G->weights[i] = nmod_inv(G->weights[i], G->mod);
    return (peer_points){n, G, evaluate, interpolate};
}

#if TRI_FLINT_HAS_GEOMETRIC

static void own_evaluate(void *state, uint64_t *values, const uint64_t *a, size_t length)
{
    const nmod_geometric_progression_struct *G = state;
    _nmod_poly_evaluate_geometric_nmod_vec_fast_precomp(values, a, (slong)length, G, G->len,
                                                        G->mod);
}

static void own_interpolate(void *state, uint64_t *out, const uint64_t *values)
{
    const nmod_geometric_progression_struct *G = state;
    _nmod_poly_interpolate_geometric_nmod_vec_fast_precomp(out, values, G, G->len, G->mod);
}

static void clear(void *G)
{
    nmod_geometric_progression_clear(G);
}

#endif

peer_points flint_geometric_points(tri_arena *home, uint64_t p, size_t n)
{
    nmod_t *mod = TRI_NEW(home, nmod_t, 1);
    nmod_init(mod, p);
#if TRI_FLINT_HAS_GEOMETRIC
    nmod_geometric_progression_struct *G = TRI_NEW(home, nmod_geometric_progression_struct, 1);
    _nmod_geometric_progression_init_function(G, n_primitive_root_prime(p), (slong)n, *mod,
                                              3 /* evaluation and interpolation */);
    tri_defer(home, clear, G);
    return (peer_points){n, G, own_evaluate, own_interpolate};
#else
    return geometric_points(home, p, n, (word_arithmetic){mod, flint_mullow, NULL});
#endif
}
