#include "harness/operations/tower/number_gcd.h"

#include "harness/inputs/number_gcd.h"

typedef struct {
    const tri_number_field *K; /* in the job's context */
    fmpq_poly_struct *result;
} state;

static void modular(job *j)
{
    const number_problem *N = j->problem->data;
    const state *s = j->state;
    tri_primes primes = tri_number_primes(s->K, spec_number(&j->problem->spec, "n"));
    if (!tri_number_gcd_modular(s->K, s->result, N->a, N->b, &primes))
        j->status = TRI_NOT_INVERTIBLE;
}

static void euclid(job *j)
{
    const number_problem *N = j->problem->data;
    const state *s = j->state;
    if (!tri_number_gcd_euclid(s->K, s->result, N->a, N->b))
        j->status = TRI_NOT_INVERTIBLE;
}

static void collect(job *j, answer *a)
{
    number_answer_add(a, ((const state *)j->state)->result);
}

static const tri_number_field *copy_field(tri_arena *home, const tri_number_field *K)
{
    return K->below ? tri_number_extend(home, copy_field(home, K->below), K->degree, K->tail)
                    : tri_number_ground(home);
}

static void prepare(job *j, void (*run)(job *))
{
    const number_problem *N = j->problem->data;
    state *s = j->state = TRI_NEW(j->home, state, 1);
    *s = (state){copy_field(j->home, N->K), tri_rational_polys(j->home, 1)};
    j->run = run;
    j->collect = collect;
}

void number_gcd_prepare_modular(job *j)
{
    prepare(j, modular);
}

void number_gcd_prepare_euclid(job *j)
{
    prepare(j, euclid);
}
