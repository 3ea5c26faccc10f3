#include "harness/operations/common/integer_resultant.h"

#include "harness/operations/common/chains.h"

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

void integer_of_part(fmpz_t out, word_array part)
{
    fmpz_set_ui_array(out, part.at + 1, (slong)part.length - 1);
    if (part.at[0])
        fmpz_neg(out, out);
}

/* With the fill `largest`, all are 2^bits - 1. */
static tri_integer_bipoly draw_on(problem *q, ref_bipoly support)
{
    const size_t bits = spec_number(&q->spec, "bits"), length = 1 + tri_ceil_div(bits, 64);
    fmpz *at = tri_integers(q->home, support.nx * support.ny);
    const word_array part = {problem_words(q, length), length};
    for (size_t i = 0; i < support.nx * support.ny; i++) {
        for (size_t k = 0; k < length; k++)
            part.at[k] = q->fill == FILL_LARGEST ? UINT64_MAX : tri_random_word(&q->random);
        part.at[0] = ~part.at[0] & 1;
        part.at[length - 1] >>= -bits % 64;
        if (support.at[i])
            integer_of_part(at + i, part);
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
    fmpz *absolute = tri_integers(&j->results, 1);
    for (slong i = 0; i < resultant->length; i++) {
        fmpz_abs(absolute, resultant->coeffs + i);
        const size_t words = tri_max(fmpz_size(absolute), 1);
        uint64_t *part = answer_add(a, 1 + words);
        part[0] = fmpz_sgn(resultant->coeffs + i) < 0;
        fmpz_get_ui_array(part + 1, (slong)words, absolute);
    }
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
        integer_of_part(c, a->part[i]);
        words[i] = fmpz_fdiv_ui(c, twin.p);
    }
    const answer image = {.part = &(word_array){words, a->parts}, .parts = 1};
    const chain_query query = resultant_query(reduced(&twin, curves->f), reduced(&twin, curves->g));
    answer right = {.home = q->home};
    return chain_reference(&twin, query, &right) ? answer_difference(&image, &right)
                                                 : chain_check(&twin, query, &image);
}
