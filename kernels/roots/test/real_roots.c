/* The error bounds of real roots, against exact arithmetic; and roots that are known beforehand. */

#include "core/test/unit.h"

#include "points/real_point.h"
#include "roots/descartes_cells.h"
#include "roots/rational.h"
#include "roots/real_roots.h"

static slong below(tri_ctx *ctx, slong bound)
{
    return (slong)tri_random_below(&ctx->random, (uint64_t)bound);
}

/* Of up to this many bits and either sign; often all ones or a power of two, for the carries. */
static void draw(tri_ctx *ctx, fmpz_t out, slong most)
{
    const slong bits = below(ctx, most + 1), kind = below(ctx, 4);
    fmpz_zero(out);
    for (slong k = 0; k < bits; k++)
        if (kind == 0 || (kind == 1 ? k == bits - 1 : below(ctx, 2)))
            fmpz_setbit(out, (ulong)k);
    if (below(ctx, 2))
        fmpz_neg(out, out);
}

static void draw_poly(tri_ctx *ctx, fmpz_poly_t f, slong length, slong bits)
{
    fmpz_poly_zero(f);
    fmpz_poly_fit_length(f, length);
    for (slong i = 0; i < length; i++)
        draw(ctx, f->coeffs + i, bits);
    _fmpz_poly_set_length(f, length);
    _fmpz_poly_normalise(f);
}

/* The coefficients of f(low + width u) 2^-unit - g add up to no more than the error. */
static void assert_expands(tri_ctx *ctx, const tri_local *local, const fmpz_poly_t f,
                           tri_interval I)
{
    TRI_SCOPE(ctx);
    fmpq_poly_struct *exact = tri_rational_polys(&ctx->scratch, 2), *other = exact + 1;
    fmpq *c = tri_rationals(&ctx->scratch, 2), *sum = c + 1;
    for (slong j = 0; j < 2; j++) {
        tri_dyadic(c, j ? I.width : I.low, I.scale);
        fmpq_poly_set_coeff_fmpq(other, j, c);
    }
    fmpq_poly_set_fmpz_poly(exact, f);
    fmpq_poly_compose(exact, exact, other);
    tri_dyadic(c, &(fmpz){1}, local->unit);
    fmpq_poly_scalar_mul_fmpq(exact, exact, c);
    fmpq_poly_set_fmpz_poly(other, local->g);
    fmpq_poly_sub(exact, exact, other);
    for (slong j = 0; j < exact->length; j++)
        (fmpz_sgn(exact->coeffs + j) < 0 ? fmpz_sub : fmpz_add)(fmpq_numref(sum), fmpq_numref(sum),
                                                                exact->coeffs + j);
    fmpz_submul_ui(fmpq_numref(sum), exact->den, local->error);
    assert_true(fmpq_sgn(sum) <= 0);
    assert_true(local->error < 16 * (ulong)(f->length + 3) * (ulong)(f->length + 3));
}

static void expansions_keep_their_bound(tri_ctx *ctx)
{
    for (int round = 0; round < 3000; round++) {
        TRI_SCOPE(ctx);
        fmpz_poly_struct *f = tri_integer_polys(&ctx->scratch, 1);
        draw_poly(ctx, f, 1 + below(ctx, 12), round % 2 ? 70 : 700);
        tri_interval I = tri_interval_make(&ctx->scratch);
        draw(ctx, I.low, round % 3 ? 64 : 200);
        draw(ctx, I.width, round % 5 ? 2 : 130);
        fmpz_abs(I.width, I.width);
        I.scale = (slong)fmpz_bits(I.low) + (round % 7 ? below(ctx, 5) - 2 : below(ctx, 400) - 200);
        if (fmpz_is_zero(I.low) && fmpz_is_zero(I.width))
            continue;
        tri_local local[2] = {tri_local_make(&ctx->scratch), tri_local_make(&ctx->scratch)};
        tri_local_expand(ctx, local, f, I, 1 + below(ctx, 400));
        assert_expands(ctx, local, f, I);
        for (int k = 1; k < 4; k++) {
            const bool upper = below(ctx, 2);
            tri_local_half(ctx, local + k % 2, local + (k - 1) % 2, upper);
            fmpz_mul_2exp(I.low, I.low, 1);
            fmpz_addmul_ui(I.low, I.width, upper);
            I.scale++;
            assert_expands(ctx, local + k % 2, f, I);
        }
    }
}

/* On [1/2, 1) in units of 2^-64, one precision in 64 makes every step round at the unit itself, and
 * all of them downwards. */
static void expansions_keep_their_bound_where_all_roundings_count(tri_ctx *ctx)
{
    fmpz_poly_struct *f = tri_integer_polys(&ctx->scratch, 1);
    draw_poly(ctx, f, 40, 300);
    tri_interval I = tri_interval_make(&ctx->scratch);
    fmpz_set_ui(I.low, 0x8000012345678901);
    fmpz_set_ui(I.width, 0x7fff0123456789ab);
    I.scale = 64;
    tri_local local = tri_local_make(&ctx->scratch);
    for (slong precision = 200; precision < 264; precision++) {
        tri_local_expand(ctx, &local, f, I, precision);
        assert_expands(ctx, &local, f, I);
    }
}

static int sign_at(tri_ctx *ctx, const fmpz_poly_t f, const fmpq_t x)
{
    TRI_SCOPE(ctx);
    fmpq *value = tri_rationals(&ctx->scratch, 1);
    fmpz_poly_evaluate_fmpq(value, f, x);
    return fmpq_sgn(value);
}

/* Distinct fractions, rising: short and dyadic ones, their reciprocals, clusters, and any size. */
static slong draw_roots(tri_ctx *ctx, fmpq *roots, slong most, slong spread)
{
    fmpq *r = tri_rationals(&ctx->scratch, 2), *step = r + 1;
    slong count = 0;
    for (slong k = 1 + below(ctx, most); k; k--) {
        const slong kind = below(ctx, 6);
        fmpq_set_si(step, below(ctx, 33) - 16, kind % 2 ? 16 : 1 + (ulong)below(ctx, 16));
        if (kind >= 3)
            (kind == 5 ? fmpq_mul_2exp : fmpq_div_2exp)(step, step, (ulong)below(ctx, spread));
        if (kind == 3 || kind == 4)
            fmpq_add(r, r, step);
        else
            fmpq_set(r, step);
        if (!fmpq_is_zero(r) && !below(ctx, 4))
            fmpq_inv(r, r);
        slong place = 0;
        while (place < count && fmpq_cmp(roots + place, r) < 0)
            place++;
        if (place < count && fmpq_equal(roots + place, r))
            continue;
        fmpq_set(roots + count, r);
        for (slong j = count++; j > place; j--)
            fmpq_swap(roots + j, roots + j - 1);
    }
    return count;
}

/* A polynomial with up to `most` such roots and no others, in the scratch. */
typedef struct {
    fmpz_poly_struct *f;
    fmpq *roots;
    slong count;
} planted;

static planted plant(tri_ctx *ctx, slong most, slong spread)
{
    planted P = {tri_integer_polys(&ctx->scratch, 1), tri_rationals(&ctx->scratch, (size_t)most),
                 0};
    P.count = draw_roots(ctx, P.roots, most, spread);
    fmpz_poly_product_roots_fmpq_vec(P.f, P.roots, P.count);
    return P;
}

/* The roots of f in the place u = [from, to] 2^-bits, as a mask; and its signs at the two ends. */
static uint32_t look_at(tri_ctx *ctx, tri_cell *place, planted P, tri_interval I)
{
    TRI_SCOPE(ctx);
    fmpq *end = tri_rationals(&ctx->scratch, 2);
    fmpz *x = tri_integers(&ctx->scratch, 1);
    for (int side = 0; side < 2; side++) {
        fmpz_mul_2exp(x, I.low, (ulong)place->bits);
        fmpz_addmul_ui(x, I.width, (ulong)(side ? place->to : place->from));
        tri_dyadic(end + side, x, I.scale + place->bits);
        place->sign[side] = sign_at(ctx, P.f, end + side);
    }
    uint32_t inside = 0;
    for (slong k = 0; k < P.count; k++)
        if (fmpq_cmp(end, P.roots + k) <= 0 && fmpq_cmp(P.roots + k, end + 1) <= 0)
            inside |= 1U << k;
    return inside;
}

/* The cells have the right signs, at most one root each, and all roots. Counts the narrowed ones.
 */
static int assert_cells(tri_ctx *ctx, const tri_cell *cell, planted P, tri_interval I)
{
    int narrowed = 0;
    uint32_t covered = 0;
    for (; cell; cell = cell->next) {
        tri_cell exact = *cell;
        const uint32_t inside = look_at(ctx, &exact, P, I);
        for (int side = 0; side < 2; side++)
            assert_true(!cell->sign[side] || cell->sign[side] == exact.sign[side]);
        assert_int_equal(inside & (inside - 1), 0);
        covered |= inside;
        narrowed += cell->gained > 0;
    }
    assert_int_equal(covered, look_at(ctx, &(tri_cell){.to = 1}, P, I));
    return narrowed;
}

/* A factor 1 + x^2 + ... + x^2k raises the degree, and has no real root. */
static void pad(tri_ctx *ctx, fmpz_poly_t f, slong k)
{
    TRI_SCOPE(ctx);
    fmpz_poly_struct *padding = tri_integer_polys(&ctx->scratch, 1);
    for (; k >= 0; k--)
        fmpz_poly_set_coeff_si(padding, 2 * k, 1);
    fmpz_poly_mul(f, f, padding);
}

static void expansions_in_doubles_hold_all_roots(tri_ctx *ctx)
{
    int narrowed = 0;
    for (int round = 0; round < 1000; round++) {
        TRI_SCOPE(ctx);
        const planted P = plant(ctx, 16, 30);
        pad(ctx, P.f, below(ctx, 150));
        fmpz_poly_scalar_mul_2exp(P.f, P.f, (ulong)below(ctx, 3000));
        const slong scale = 2 + below(ctx, 3);
        for (fmpz low = 1; low < 1 << scale; low++) {
            const tri_interval I = {&low, &(fmpz){1}, scale};
            const tri_cell *cells;
            if (tri_descartes_cells_on(ctx, &cells, P.f, I) == TRI_CELLS_FOUND)
                narrowed += assert_cells(ctx, cells, P, I);
        }
    }
    assert_true(narrowed > 200);
}

/* The cells of a blurred f must hold for f itself, which lies at the limit of the error. */
static void cells_hold_all_roots(tri_ctx *ctx)
{
    int settled = 0, narrowed = 0;
    for (int round = 0; round < 4000; round++) {
        TRI_SCOPE(ctx);
        const planted P = plant(ctx, 16, 14);
        tri_local local = tri_local_make(&ctx->scratch);
        local.error = round % 2 ? 0 : (ulong)1 << below(ctx, 40);
        fmpz_poly_set(local.g, P.f);
        fmpz *blurred = local.g->coeffs + (round % 4 ? 0 : below(ctx, P.count));
        (below(ctx, 2) ? fmpz_add_ui : fmpz_sub_ui)(blurred, blurred, local.error);

        const tri_cell *cells;
        if (!(round % 5 ? tri_descartes_cells : tri_descartes_exact)(ctx, &cells, &local, P.count))
            continue;
        settled++;
        narrowed += assert_cells(ctx, cells, P, (tri_interval){&(fmpz){0}, &(fmpz){1}, 0});
    }
    assert_true(settled > 1000 && narrowed > 1000);
}

/* g = 5 - 10 u falls steadily, but g + 8 u^9 has two roots, and is within an error of 8. */
static void an_error_of_high_degree_may_be_steep(tri_ctx *ctx)
{
    tri_local local = tri_local_make(&ctx->scratch);
    fmpz_poly_set_coeff_si(local.g, 0, 5 << 20);
    fmpz_poly_set_coeff_si(local.g, 1, -(10 << 20));
    local.error = 8 << 20;
    const tri_cell *cells;
    assert_false(tri_descartes_exact(ctx, &cells, &local, 9));
    assert_true(tri_descartes_exact(ctx, &cells, &local, 1));
}

static void assert_holds(tri_ctx *ctx, const tri_root *root, const fmpq_t x)
{
    TRI_SCOPE(ctx);
    fmpq *end = tri_rationals(&ctx->scratch, 1);
    for (int side = -1; side <= 1; side += 2) {
        tri_dyadic(end, side < 0 ? root->low : root->high, -root->exponent);
        const int order = fmpq_cmp(end, x);
        assert_true(tri_root_is_exact(root) ? !order : order * side > 0);
    }
}

static void planted_roots_are_found(tri_ctx *ctx)
{
    ctx->grain = 0;
    for (int round = 0; round < 300; round++) {
        TRI_SCOPE(ctx);
        const planted P = plant(ctx, 24, round % 3 ? 20 : 300);
        pad(ctx, P.f, round % 4 ? 0 : below(ctx, round % 100 ? 100 : 400));

        tri_root_list *found[2];
        for (unsigned k = 0; k < 2; k++) {
            assert_int_equal(tri_ctx_set_threads(ctx, round % 10 ? 1 : 1 + 2 * k), TRI_OK);
            tri_real_roots(ctx, found[k] = tri_root_list_make(&ctx->scratch, P.f), P.f);
            assert_int_equal(found[k]->count, P.count);
        }
        for (slong k = 0; k < P.count; k++) {
            tri_root *root = found[0]->at + k, *again = found[1]->at + k;
            assert_true(fmpz_equal(root->low, again->low) && fmpz_equal(root->high, again->high) &&
                        root->exponent == again->exponent);
            assert_holds(ctx, root, P.roots + k);
            const slong bits = below(ctx, 700);
            tri_root_refine(ctx, root, P.f, bits);
            assert_holds(ctx, root, P.roots + k);
            assert_true(tri_root_is_exact(root) || tri_root_width_bits(root) <= -bits);
        }
    }
}

/* f has the factors b x - a and V, and N / D is a / b at the roots of V. */
static void fractions_are_not_ruled_out(tri_ctx *ctx)
{
    int roots_ruled_out = 0, values_ruled_out = 0;
    for (int round = 0; round < 100; round++) {
        TRI_SCOPE(ctx);
        fmpz_poly_struct *f = tri_integer_polys(&ctx->scratch, 4), *N = f + 1, *D = f + 2,
                         *V = f + 3;
        for (int k = 0; k < 3; k++) {
            draw_poly(ctx, f + k, 9, 60);
            fmpz_poly_set_coeff_si(f + k, 9, 1 + below(ctx, 1000));
        }
        roots_ruled_out += !tri_may_have_rational_roots(ctx, f);
        values_ruled_out += !tri_may_take_rational_values(ctx, f, N, D);

        const slong a = below(ctx, 100) - 50, b = round % 2 ? 5 * 7 * 11 : 1 + below(ctx, 30);
        fmpz_poly_set_coeff_si(V, 2, 1 + below(ctx, 40));
        fmpz_poly_set_coeff_si(V, 0, -2);
        fmpz_poly_mul(f, f, V);
        fmpz_poly_mul(N, N, V);
        fmpz_poly_scalar_addmul_fmpz(N, D, &(fmpz){a});
        fmpz_poly_scalar_mul_si(D, D, b);
        fmpz_poly_add(D, D, V);
        assert_true(tri_may_take_rational_values(ctx, f, N, D));
        fmpz_poly_zero(V);
        fmpz_poly_set_coeff_si(V, 1, b);
        fmpz_poly_set_coeff_si(V, 0, -a);
        fmpz_poly_mul(f, f, V);
        assert_true(tri_may_have_rational_roots(ctx, f));
    }
    assert_true(roots_ruled_out > 50 && values_ruled_out > 50);
}

/* y = N(t) / D(t) lies within its bounds at both ends of the interval of t. The boxes are too
 * coarse to show a fault there. */
static void coordinates_keep_their_bounds(tri_ctx *ctx)
{
    for (int round = 0; round < 400; round++) {
        TRI_SCOPE(ctx);
        tri_arena *home = tri_arena_within(&ctx->scratch);
        fmpz_poly_struct *f = tri_integer_polys(home, 4), *D = f + 1, *N = f + 3;
        fmpz_poly_set_coeff_si(f, 7, 1);
        fmpz_poly_set_coeff_si(f, 0, round % 2 ? 3 : -2);
        for (int k = 1; k < 4; k++) {
            do
                draw_poly(ctx, f + k, 1 + below(ctx, round % 3 ? 7 : 1), round % 5 ? 400 : 20);
            while (!f[k].length);
        }
        const tri_integer_points C = {1, 2, f, D, f + 2};
        const int64_t form[] = {1, 0};
        tri_root_list *roots = tri_root_list_make(home, f);
        tri_real_roots(ctx, roots, f);
        const tri_real_component shared = {&C, form, .levels = tri_levels_make(home, &C, 2)};
        tri_real_point point = tri_real_point_make(home, &shared, roots->at, 1 + below(ctx, 100));
        tri_real_point_box(ctx, &point);

        fmpq *t = tri_rationals(home, 3), *y = t + 1, *divisor = t + 2;
        for (int side = 0; side < 2; side++) {
            tri_dyadic(t, side ? roots->at->high : roots->at->low, -roots->at->exponent);
            fmpz_poly_evaluate_fmpq(y, N, t);
            fmpz_poly_evaluate_fmpq(divisor, D, t);
            fmpq_div(y, y, divisor);
            assert_true(fmpq_cmp(point.bound[1], y) <= 0 && fmpq_cmp(y, point.bound[1] + 1) <= 0);
        }
    }
}

/* None of this depends on the instruction set. */
static void run(void **state)
{
    tri_ctx *ctx;
    assert_int_equal(tri_ctx_new(&ctx, TRI_ISA_AUTO), TRI_OK);
    assert_int_equal(run_entered(ctx, (void (*)(tri_ctx *)) * state), TRI_OK);
    tri_ctx_free(ctx);
}

#define TEST(body)                                                                                 \
    {                                                                                              \
#body, run, NULL, NULL, (void *)(body)                                                     \
    }

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(expansions_keep_their_bound),
        TEST(cells_hold_all_roots),
        TEST(expansions_in_doubles_hold_all_roots),
        TEST(planted_roots_are_found),
        TEST(fractions_are_not_ruled_out),
        TEST(expansions_keep_their_bound_where_all_roundings_count),
        TEST(an_error_of_high_degree_may_be_steep),
        TEST(coordinates_keep_their_bounds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
