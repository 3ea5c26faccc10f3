#include "solve/sparse/binomials.h"

#include <math.h>

/* The coefficients are raised to powers as high as a determinant of exponents. Past this length the
 * reduction is given up. */
enum { MOST_BITS = 1 << 21 };

/* x^e[0] y^e[1] = c. Over F_p, c is kept in [0, p). */
typedef struct {
    int64_t e[2];
    fmpq *c;
} relation;

typedef struct {
    const tri_ring *R;
    fmpq *power;
    bool too_long;
} lattice;

void tri_coefficient_divide(const tri_ring *R, fmpq_t c, const fmpq_t divisor)
{
    fmpq_div(c, c, divisor);
    if (R->p) {
        const ulong inverse = n_invmod(fmpz_fdiv_ui(fmpq_denref(c), R->p), R->p);
        fmpq_set_ui(c, n_mulmod2(fmpz_fdiv_ui(fmpq_numref(c), R->p), inverse, R->p), 1);
    }
}

static int64_t dot(relation u, relation v)
{
    return u.e[0] * v.e[0] + u.e[1] * v.e[1];
}

static int64_t determinant(relation u, relation v)
{
    return u.e[0] * v.e[1] - u.e[1] * v.e[0];
}

static int64_t nearest_quotient(int64_t a, int64_t b)
{
    return llround((double)a / (double)b);
}

static void exchange(relation *u, relation *v)
{
    const relation kept = *u;
    *u = *v;
    *v = kept;
}

/* u = u / v^k */
static void divide(lattice *L, relation *u, relation v, int64_t k)
{
    u->e[0] -= k * v.e[0];
    u->e[1] -= k * v.e[1];
    if (L->R->p) {
        fmpq_set_ui(L->power, n_powmod2(fmpz_get_ui(fmpq_numref(v.c)), k, L->R->p), 1);
    } else {
        L->too_long |= (uint64_t)FLINT_ABS(k) * (fmpq_height_bits(v.c) - 1) > MOST_BITS;
        fmpq_pow_si(L->power, v.c, L->too_long ? 0 : k);
    }
    tri_coefficient_divide(L->R, u->c, L->power);
}

/* Lagrange's reduction: u becomes a shortest vector, or zero if the two are dependent. */
static void reduce_pair(lattice *L, relation *u, relation *v)
{
    for (;;) {
        if (dot(*u, *u) > dot(*v, *v))
            exchange(u, v);
        if (2 * FLINT_ABS(dot(*u, *v)) <= dot(*u, *u))
            return;
        divide(L, v, *u, nearest_quotient(dot(*u, *v), dot(*u, *u)));
    }
}

/* Makes u and v a reduced basis of all three, and the exponents of w zero. Modulo a reduced basis,
 * w gets shorter than v, whose place it takes. */
static void absorb(lattice *L, relation *u, relation *v, relation *w)
{
    for (reduce_pair(L, u, v); dot(*w, *w); reduce_pair(L, u, v)) {
        const int64_t area = determinant(*u, *v);
        if (area) {
            const int64_t along_u = nearest_quotient(determinant(*w, *v), area);
            divide(L, w, *v, nearest_quotient(determinant(*u, *w), area));
            divide(L, w, *u, along_u);
        }
        if (dot(*w, *w))
            exchange(area ? v : u, w);
    }
}

static bool has_mixed_signs(relation u)
{
    return u.e[0] * u.e[1] < 0;
}

/* Two binomials such as x^a - y^b would both vanish at the origin. Euclid's algorithm by
 * subtractions gives a basis with a constant term, modulo which x and y are still units. */
static void avoid_origin(lattice *L, relation *u, relation *v)
{
    while (has_mixed_signs(*u) && has_mixed_signs(*v)) {
        if (dot(*u, *u) > dot(*v, *v))
            exchange(u, v);
        divide(L, v, *u, dot(*u, *v) > 0 ? 1 : -1);
    }
}

static relation relation_of(const tri_ring *R, const tri_sparse *binomial, fmpq *spare)
{
    uint64_t e[2][2];
    tri_sparse_exponents(R, e[0], binomial, 0);
    tri_sparse_exponents(R, e[1], binomial, 1);
    const relation u = {{(int64_t)(e[0][0] - e[1][0]), (int64_t)(e[0][1] - e[1][1])},
                        tri_fraction_new(&R->ctx->scratch)};
    tri_sparse_coefficient(R, u.c, binomial, 1);
    tri_sparse_coefficient(R, spare, binomial, 0);
    fmpq_neg(u.c, u.c);
    tri_coefficient_divide(R, u.c, spare);
    return u;
}

static void write_binomial(const tri_ring *R, tri_sparse *out, relation u, fmpq *spare)
{
    uint64_t e[2][2];
    for (int i = 0; i < 2; i++) {
        e[0][i] = (uint64_t)FLINT_MAX(u.e[i], 0);
        e[1][i] = (uint64_t)FLINT_MAX(-u.e[i], 0);
    }
    tri_sparse_zero(R, out);
    tri_sparse_push(R, out, u.c, e[1]);
    fmpq_set_si(spare, (slong)R->p - 1, 1);
    tri_sparse_push(R, out, spare, e[0]);
    tri_sparse_sort(R, out);
}

/* If one term of a binomial is a unit, so is each variable of the other. */
static bool variables_are_units(const tri_ring *R, tri_sparse *const *binomials, size_t count)
{
    bool unit[2] = {false, false};
    for (size_t k = 0; k < 2 * count; k++) {
        uint64_t e[2][2];
        tri_sparse_exponents(R, e[0], binomials[k % count], 0);
        tri_sparse_exponents(R, e[1], binomials[k % count], 1);
        for (int term = 0; term < 2; term++)
            if ((unit[0] || !e[term][0]) && (unit[1] || !e[term][1]))
                for (int i = 0; i < 2; i++)
                    unit[i] |= e[!term][i] > 0;
    }
    return unit[0] && unit[1];
}

void tri_reduce_binomials(const tri_ring *R, tri_sparse *equations, size_t count)
{
    tri_arena *scratch = &R->ctx->scratch;
    TRI_SCOPE(R->ctx);
    tri_sparse **binomials = TRI_NEW(scratch, tri_sparse *, count);
    size_t n = 0;
    for (size_t i = 0; i < count; i++)
        if (tri_sparse_length(R, equations + i) == 2)
            binomials[n++] = equations + i;
    if (n < 3 || !variables_are_units(R, binomials, n))
        return;

    lattice L = {R, tri_fraction_new(scratch), false};
    relation *all = TRI_NEW(scratch, relation, n);
    for (size_t i = 0; i < n; i++)
        all[i] = relation_of(R, binomials[i], L.power);
    for (size_t i = 2; i < n; i++)
        absorb(&L, all, all + 1, all + i);
    avoid_origin(&L, all, all + 1);
    for (size_t i = 0; i < n && !L.too_long; i++)
        write_binomial(R, binomials[i], all[i], L.power);
}
