/* `run resultant`: that of F and G in the second variable, modulo a prime or over Q. */

#include "cli/run/curves.h"
#include "harness/inputs/big_numbers.h"
#include "harness/inputs/curves.h"
#include "harness/operations/bivariate/integer_resultant.h"
#include "text/write.h"

static void read_pair(run *r)
{
    problem *q = r->problem;
    const tri_sparse *polys[2];
    read_curves(r, polys);
    const size_t length = curves_resultant_length(&q->spec);
    if (q->p) {
        problem_output(q, length);
        return;
    }
    tri_curves *curves = q->data = TRI_NEW(q->home, tri_curves, 1);
    *curves = (tri_curves){integer_curve(r, polys[0]), integer_curve(r, polys[1])};
    const size_t contents = (curves->g.ny - 1) * fmpq_height_bits(polys[0]->rational->content) +
                            (curves->f.ny - 1) * fmpq_height_bits(polys[1]->rational->content);
    const size_t bits = tri_integer_resultant_bits(q->home->ctx, curves) + contents;
    if (bits > TRI_MAX_COEFFICIENT_BITS || bits * length > TRI_MAX_EXPANDED_BITS)
        tri_throw_at(q->home->ctx, TRI_TOO_LARGE, r->in.system.places[0],
                     "the resultant may be past the limit of 2^25 bits in a coefficient, or of "
                     "2 GiB in all");
}

/* The content of each curve comes back, to the power of the other's degree in y. */
static const char *rational_text(run *r, const answer *a)
{
    tri_arena *home = r->in.home;
    const tri_curves *curves = r->problem->data;
    const tri_sparse *polys = r->in.system.polys;
    tri_sparse *resultant = tri_sparse_new(home, r->ring, 1);
    fmpq *c = tri_fraction_new(home);
    for (size_t i = a->parts; i--;) {
        take_integer(fmpq_numref(c), &(const word_array *){a->part + i});
        tri_sparse_push(r->ring, resultant, c, (uint64_t[]){i, 0});
    }
    tri_sparse_sort(r->ring, resultant);
    for (size_t i = 0; i < 2; i++) {
        fmpq_pow_si(c, polys[i].rational->content, (slong)(i ? curves->f : curves->g).ny - 1);
        fmpq_mpoly_scalar_mul_fmpq(resultant->rational, resultant->rational, c, r->ring->rational);
    }
    return tri_write(home, r->ring, resultant);
}

static void write_resultant(run *r, const answer *a)
{
    if (r->ring->p)
        run_append(r, run_list(r, "result"), r->problem->out_length, a->part[0]);
    else
        json_array_append_new(run_list(r, "result"), json_string_nocheck(rational_text(r, a)));
}

const struct runner resultant_runner = {
    .contents = "the curves F and G",
    .variables = 2,
    .rational = true,
    .read = read_pair,
    .write = write_resultant,
};
