/* The real line is covered by four searches in (0, 1), for x, -x, 1/x and -1/x; and by 0, 1, -1. */

#include "solve/real_roots.h"

#include <stdlib.h>

#include "solve/descartes.h"

typedef struct {
    tri_arena *home;
    tri_root *roots;
    size_t count;
} root_list;

static void clear_roots(void *list)
{
    const root_list *L = list;
    for (size_t i = 0; i < L->count; i++) {
        fmpz_clear(L->roots[i].low);
        fmpz_clear(L->roots[i].high);
    }
}

static tri_root *append(root_list *L)
{
    tri_root *root = &L->roots[L->count++];
    *root = (tri_root){.reach = 2, .precision = 128};
    return root;
}

static int sign_at(tri_root *root, const fmpz_poly_t f, const fmpz_t x)
{
    fmpz_poly_t g;
    fmpz_poly_init(g);
    const int sign =
        tri_local_value(&(tri_local){.g = g}, f, x, -root->exponent, 1, &root->precision);
    fmpz_poly_clear(g);
    return sign;
}

/* The reciprocals of the ends are rounded inwards, to more and more bits until the root is between.
 */
static void set_reciprocal(tri_root *root, const fmpz_poly_t f, tri_interval I)
{
    fmpz_t one, high;
    fmpz_init(one);
    fmpz_init(high);
    fmpz_add(high, I.low, I.width);
    for (slong bits = 2 * (slong)fmpz_bits(high) + 8;; bits *= 2) {
        fmpz_zero(one);
        fmpz_setbit(one, (ulong)bits);
        fmpz_cdiv_q(root->low, one, high);
        fmpz_fdiv_q(root->high, one, I.low);
        root->exponent = I.scale - bits;
        if (sign_at(root, f, root->low) * sign_at(root, f, root->high) < 0)
            break;
    }
    fmpz_clear(one);
    fmpz_clear(high);
}

static void positive_roots(root_list *L, const fmpz_poly_t f)
{
    TRI_SCOPE(L->home->ctx);
    tri_arena *scratch = &L->home->ctx->scratch, *found_home = tri_arena_within(scratch);
    for (const tri_found *found = tri_descartes(found_home, f); found; found = found->next) {
        tri_root *root = append(L);
        fmpz_set(root->low, found->interval.low);
        fmpz_add(root->high, root->low, found->interval.width);
        root->exponent = -found->interval.scale;
    }
    fmpz_poly_struct *reversed = tri_integer_polys(scratch, 1);
    fmpz_poly_reverse(reversed, f, f->length);
    for (const tri_found *found = tri_descartes(found_home, reversed); found; found = found->next)
        set_reciprocal(append(L), f, found->interval);
}

static void reflect(fmpz_poly_t f)
{
    for (slong i = 1; i < f->length; i += 2)
        fmpz_neg(f->coeffs + i, f->coeffs + i);
}

/* Divides by x - r, if that is a factor. */
static void take_root(root_list *L, fmpz_poly_t f, slong r)
{
    TRI_SCOPE(L->home->ctx);
    fmpz *value = tri_integers(&L->home->ctx->scratch, 1);
    const fmpz point = r;
    fmpz_poly_evaluate_fmpz(value, f, &point);
    if (fmpz_is_zero(value)) {
        fmpz_poly_struct *factor = tri_integer_polys(&L->home->ctx->scratch, 1);
        fmpz_poly_set_coeff_si(factor, 1, 1);
        fmpz_poly_set_coeff_si(factor, 0, -r);
        fmpz_poly_div(f, f, factor);
        tri_root *root = append(L);
        fmpz_set_si(root->low, r);
        fmpz_set_si(root->high, r);
    }
}

/* Of disjoint intervals, the lower has the lower sum of its ends. */
static int by_position(const void *first, const void *second)
{
    const tri_root *pair[2] = {first, second};
    const slong exponent = FLINT_MIN(pair[0]->exponent, pair[1]->exponent);
    fmpz sum[2] = {0, 0};
    for (int i = 0; i < 2; i++) {
        fmpz_add(sum + i, pair[i]->low, pair[i]->high);
        fmpz_mul_2exp(sum + i, sum + i, (ulong)(pair[i]->exponent - exponent));
    }
    const int order = fmpz_cmp(sum, sum + 1);
    fmpz_clear(sum);
    fmpz_clear(sum + 1);
    return order;
}

size_t tri_real_roots(tri_arena *home, tri_root **roots, const fmpz_poly_t f)
{
    root_list *L = TRI_NEW(home, root_list, 1);
    *L = (root_list){home, *roots = TRI_NEW(home, tri_root, (size_t)f->length), 0};
    tri_defer(home, clear_roots, L);

    TRI_SCOPE(home->ctx);
    fmpz_poly_struct *rest = tri_integer_polys(&home->ctx->scratch, 1);
    fmpz_poly_set(rest, f);
    for (slong r = -1; r <= 1; r++)
        take_root(L, rest, r);
    const size_t exact = L->count;
    positive_roots(L, rest);
    const size_t positive = L->count;
    reflect(rest);
    positive_roots(L, rest);
    reflect(rest);

    for (tri_root *root = L->roots + exact; root < L->roots + L->count; root++) {
        if (root >= L->roots + positive) {
            fmpz_swap(root->low, root->high);
            fmpz_neg(root->low, root->low);
            fmpz_neg(root->high, root->high);
        }
        /* An end may be a root that was taken out. */
        while (exact && !fmpz_equal(root->low, root->high) &&
               !(sign_at(root, f, root->low) && sign_at(root, f, root->high)))
            tri_root_refine(home->ctx, root, rest, 1 - tri_root_width_bits(root));
    }
    qsort(L->roots, L->count, sizeof *L->roots, by_position);
    return L->count;
}
