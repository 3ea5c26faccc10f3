#include "harness/operations/bivariate/integer_resultant.h"

#include "harness/checks/chains.h"
#include "harness/inputs/big_numbers.h"

/* The problem without its input, modulo a random prime. */
static problem modular_twin(problem *q)
{
    const uint64_t least = (uint64_t)1 << 60;
    problem twin = {.spec = q->spec, .fill = q->fill, .home = q->home};
    twin.random.state = tri_random_word(&q->random);
    do
        twin.p = least + tri_random_below(&q->random, least);
    while (!n_is_prime(twin.p));
    return twin;
}

/* With the fill `largest`, all are 2^bits - 1. */
static tri_integer_bipoly draw_on(problem *q, ref_bipoly support)
{
    const size_t bits = spec_number(&q->spec, "bits");
    fmpz *at = tri_integers(q->home, support.nx * support.ny);
    for (size_t i = 0; i < support.nx * support.ny; i++) {
        if (support.at[i] && q->fill == FILL_LARGEST) {
            fmpz_setbit(at + i, bits);
            fmpz_sub_ui(at + i, at + i, 1);
        } else if (support.at[i]) {
            draw_integer(at + i, &q->random, bits);
        }
    }
    return (tri_integer_bipoly){at, support.nx, support.ny};
}

void integer_resultant_generate(problem *q)
{
    problem twin = modular_twin(q);
    curves_generate(&twin);
    tri_curves *curves = q->data = TRI_NEW(q->home, tri_curves, 1);
    curves->f = draw_on(q, problem_curve(&twin, 0));
    curves->g = draw_on(q, problem_curve(&twin, 1));
}

static void run(job *j)
{
    tri_integer_resultant(j->ctx, j->state, j->problem->data,
                          (tri_resultant_method)j->variant->method);
}

static void collect(job *j, answer *a)
{
    const fmpz_poly_struct *resultant = j->state;
    for (slong i = 0; i < resultant->length; i++)
        answer_add_integer(a, resultant->coeffs + i);
}

void integer_resultant_prepare(job *j)
{
    j->state = tri_integer_polys(j->home, 1);
    j->run = run;
    j->collect = collect;
}

static ref_bipoly reduced(problem *twin, tri_integer_bipoly f)
{
    uint64_t *at = problem_words(twin, f.nx * f.ny);
    for (size_t i = 0; i < f.nx * f.ny; i++)
        at[i] = fmpz_fdiv_ui(f.at + i, twin->p);
    return (ref_bipoly){at, f.nx, f.ny};
}

/* There are over 2^54 such primes, and at most b / 60 of them divide an integer of b bits. */
const char *integer_resultant_check(problem *q, const answer *a)
{
    const tri_curves *curves = q->data;
    problem twin = modular_twin(q);
    fmpz *c = tri_integers(q->home, 1);
    uint64_t *words = problem_words(q, a->parts);
    for (size_t i = 0; i < a->parts; i++) {
        take_integer(c, &(const word_array *){a->part + i});
        words[i] = fmpz_fdiv_ui(c, twin.p);
    }
    const answer image = {.part = &(word_array){words, a->parts}, .parts = 1};
    const chain_query query = resultant_query(reduced(&twin, curves->f), reduced(&twin, curves->g));
    answer right = {.home = q->home};
    return chain_reference(&twin, query, &right) ? answer_difference(&image, &right)
                                                 : chain_check(&twin, query, &image);
}
