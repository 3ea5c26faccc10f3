#include "harness/peers/flint_real_roots.h"

#include "harness/inputs/big_numbers.h"

#if TRI_FLINT_HAS_ARB
#include <flint/acb.h>
#include <flint/arb_fmpz_poly.h>
#else
#include <arb_fmpz_poly.h>
#endif

typedef struct {
    const fmpz_poly_struct *f;
    slong precision, count;
    arb_ptr roots; /* with room for as many complex ones */
} search;

static void run(job *j)
{
    search *s = j->state;
#if TRI_FLINT_HAS_REAL_ROOTS
    s->count = arb_fmpz_poly_real_roots(s->roots, s->f, 0, s->precision);
#else
    /* The real roots come first, rising, and with an exact zero for their imaginary part. */
    acb_ptr all = (acb_ptr)s->roots;
    arb_fmpz_poly_complex_roots(all, s->f, 0, s->precision);
    for (s->count = 0; s->count < fmpz_poly_degree(s->f) && acb_is_real(all + s->count); s->count++)
        arb_swap(s->roots + s->count, acb_realref(all + s->count));
#endif
}

/* A ball may end at its root, so it is widened by an eighth. */
static void collect(job *j, answer *a)
{
    const search *s = j->state;
    fmpq *centre = tri_rationals(a->home, 3), *radius = centre + 1, *end = centre + 2;
    for (arb_srcptr root = s->roots; root < s->roots + s->count; root++) {
        arf_get_fmpq(centre, arb_midref(root));
        mag_get_fmpq(radius, arb_radref(root));
        fmpq_div_2exp(end, radius, 3);
        fmpq_add(radius, radius, end);
        fmpq_sub(end, centre, radius);
        answer_add_rational(a, end);
        fmpq_add(end, centre, radius);
        answer_add_rational(a, end);
    }
}

static void clear(void *object)
{
    const search *s = object;
    _arb_vec_clear(s->roots, 2 * s->f->length);
}

/* Its precision bounds the radius, and ours the width. */
void flint_prepare_real_roots(job *j)
{
    const fmpz_poly_struct *f = j->problem->data;
    search *s = j->state = TRI_NEW(j->home, search, 1);
    *s = (search){f, (slong)spec_number(&j->problem->spec, "precision") + 2, 0,
                  _arb_vec_init(2 * f->length)};
    tri_defer(j->home, clear, s);
    j->run = run;
    j->collect = collect;
}

bool flint_real_roots_is_slow(const problem *q)
{
    return !TRI_FLINT_HAS_REAL_ROOTS && spec_number(&q->spec, "n") > 100;
}
