#include "harness/inputs/gcds.h"

#include "harness/oracle/flint_words.h"

enum { DENSE, COMMON, ABNORMAL };

static word_array draw_of_length(problem *q, size_t length)
{
    uint64_t *words = problem_words(q, length);
    problem_fill(q, words, length);
    words[length - 1] = tri_max(words[length - 1], 1);
    return (word_array){words, length};
}

/* u times a random polynomial, plus v: the result has this length, and v is shorter than u. */
static word_array dividend(problem *q, size_t length, word_array u, word_array v)
{
    const word_array quotient = draw_of_length(q, length - u.length + 1);
    uint64_t *words = problem_words(q, length);
    nmod_t mod;
    nmod_init(&mod, q->p);
    flint_mullow(&mod, words, length, u.at, u.length, quotient.at, quotient.length);
    _nmod_vec_add(words, words, v.at, (slong)v.length, mod);
    return (word_array){words, length};
}

/* In [1, most], with a uniform bit length. */
static size_t draw_degree(problem *q, size_t most)
{
    const size_t scale = (size_t)2 << tri_random_below(&q->random, tri_bit_length(most));
    return 1 + tri_random_below(&q->random, tri_min(most, scale));
}

void gcd_pair_generate(problem *q)
{
    const size_t n = spec_number(&q->spec, "n"), m = number_or(&q->spec, "m", n);
    const size_t shorter = tri_min(n, m), shape = spec_number(&q->spec, "shape");
    if (shape == DENSE || !shorter) {
        problem_input(q, n);
        problem_input(q, m);
        return;
    }
    word_array u = draw_of_length(q, draw_degree(q, shorter)), v = {u.at, 0};
    q->inputs = 2;
    if (shape == COMMON) {
        q->in[0] = dividend(q, n, u, v);
        q->in[1] = dividend(q, m, u, v);
        return;
    }

    /* Euclid's algorithm backwards, in some hundred steps at most. */
    const size_t largest = draw_degree(q, shorter) + shorter / 16;
    while (u.length < shorter) {
        const word_array divisor = u;
        u = dividend(q, tri_min(shorter, u.length + draw_degree(q, largest)), u, v);
        v = divisor;
    }
    q->in[n < m] = dividend(q, tri_max(n, m), u, v);
    q->in[n >= m] = u;
}

const char *too_long_for_euclid(const problem *q)
{
    return too_many_products(q->in[0].length, q->in[1].length);
}
