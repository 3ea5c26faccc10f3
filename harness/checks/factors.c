#include "harness/checks/factors.h"

#include "harness/oracle/flint_words.h"
#include "harness/oracle/oracle.h"
#include "reference/factor.h"

/* The factors up to a degree, unless the reference would take too long. */
static bool by_reference(problem *q, word_powers *list, size_t highest)
{
    const word_array input = q->in[0];
    const double n = (double)input.length;
    if (!is_affordable((double)(highest + 8) * 4 * n * n * tri_bit_length(q->p)))
        return false;
    *list = word_powers_make(q->home, input.length);
    ref_factor(q->p, input.at, input.length, highest, word_powers_add, list);
    return true;
}

bool factor_reference(problem *q, answer *right)
{
    word_powers list;
    if (!by_reference(q, &list, q->in[0].length))
        return false;
    answer_of_factors(right, q->in[0].at[q->in[0].length - 1], list);
    return true;
}

bool roots_reference(problem *q, answer *right)
{
    word_powers list;
    if (!by_reference(q, &list, 1))
        return false;
    answer_of_roots(right, q->p, list);
    return true;
}

/* The product of `count` powers, by halves. */
static void multiply_out(nmod_poly_t out, const word_power *powers, size_t count)
{
    if (count < 2) {
        nmod_poly_one(out);
        if (count) {
            flint_poly_set(out, powers->base.at, powers->base.length);
            nmod_poly_pow(out, out, powers->multiplicity);
        }
        return;
    }
    nmod_poly_t half;
    nmod_poly_init(half, out->mod.n);
    multiply_out(out, powers, count / 2);
    multiply_out(half, powers + count / 2, count - count / 2);
    nmod_poly_mul(out, out, half);
    nmod_poly_clear(half);
}

/* The input over the product of the powers; NULL unless they divide it. */
static nmod_poly_struct *cofactor_of(problem *q, word_powers list)
{
    size_t room = q->in[0].length - 1;
    for (const word_power *power = list.at; power < list.at + list.count; power++) {
        if (!power->multiplicity || power->multiplicity > room / (power->base.length - 1))
            return NULL;
        room -= power->multiplicity * (power->base.length - 1);
    }
    nmod_poly_struct *cofactor = flint_polys(q->home, q->p, 3), *rest = cofactor + 1;
    flint_poly_set(rest, q->in[0].at, q->in[0].length);
    multiply_out(cofactor + 2, list.at, list.count);
    nmod_poly_divrem(cofactor, rest, rest, cofactor + 2);
    return rest->length ? NULL : cofactor;
}

const char *factor_check(problem *q, const answer *a)
{
    const size_t count = a->part[1].length;
    if (a->parts != 2 + count)
        return "the factors and their multiplicities are not as many";
    word_powers list = word_powers_make(q->home, count);
    for (size_t i = 0; i < count; i++) {
        const word_array factor = a->part[2 + i];
        if (factor.length < 2 || factor.at[factor.length - 1] != 1)
            return "a factor is constant, or not monic";
        if (i && factor_order(a->part[1 + i], factor) >= 0)
            return "the factors do not rise";
        word_powers_add(&list, factor.at, factor.length, a->part[1].at[i]);
    }
    nmod_poly_struct *poly = cofactor_of(q, list);
    if (!poly || poly->length != 1 || poly->coeffs[0] != a->part[0].at[0])
        return "the unit times the powers is not the input";
    for (size_t i = 0; i < count; i++) {
        flint_poly_set(poly, list.at[i].base.at, list.at[i].base.length);
        if (!nmod_poly_is_irreducible(poly))
            return "a factor is reducible";
    }
    return NULL;
}

/* Whether gcd(f, x^p - x) is not constant. */
static bool has_root(problem *q, const nmod_poly_t f)
{
    if (f->length <= 2)
        return f->length == 2;
    nmod_poly_struct *x = flint_polys(q->home, q->p, 2), *h = x + 1;
    nmod_poly_set_coeff_ui(x, 1, 1);
    nmod_poly_powmod_ui_binexp(h, x, q->p, f);
    nmod_poly_sub(h, h, x);
    nmod_poly_gcd(h, h, f);
    return h->length > 1;
}

const char *roots_check(problem *q, const answer *a)
{
    const word_array roots = a->part[0], multiplicities = a->part[1];
    if (roots.length != multiplicities.length)
        return "the roots and their multiplicities are not as many";
    word_powers list = word_powers_make(q->home, roots.length);
    for (size_t i = 0; i < roots.length; i++) {
        if (roots.at[i] >= q->p || (i && roots.at[i] <= roots.at[i - 1]))
            return "the roots do not rise within [0, p)";
        word_powers_add(&list, (uint64_t[]){ref_sub(q->p, 0, roots.at[i]), 1}, 2,
                        multiplicities.at[i]);
    }
    const nmod_poly_struct *cofactor = cofactor_of(q, list);
    if (!cofactor)
        return "a root is none, or has a lower multiplicity";
    return has_root(q, cofactor) ? "a root is missing, or has a higher multiplicity" : NULL;
}
