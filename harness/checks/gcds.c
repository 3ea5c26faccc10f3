#include "harness/checks/gcds.h"

#include "harness/oracle/flint_words.h"
#include "harness/oracle/oracle.h"
#include "harness/support/fail.h"
#include "reference/euclid.h"
#include <stdlib.h>

static word_array kept(problem *q, const uint64_t *words, size_t length)
{
    length = ref_poly_length(words, length);
    return (word_array){memcpy(problem_words(q, length), words, length * sizeof *words), length};
}

static bool divides(problem *q, word_array g, word_array a)
{
    uint64_t *rest = problem_words(q, g.length);
    oracle_divrem(q, problem_words(q, a.length), rest, a, g);
    return !ref_poly_length(rest, g.length);
}

/* A monic common divisor s a + t b is the GCD, and s is then unique below its bound. */
static bool is_bezout(problem *q, const word_array out[3], word_array a, word_array b)
{
    const word_array g = out[0], s = out[1], t = out[2];
    if (!g.length || g.at[g.length - 1] != 1 || !divides(q, g, a) || !divides(q, g, b) ||
        s.length + g.length > b.length || t.length > a.length)
        return false;
    const ref_tower field = {.p = q->p};
    const size_t n = a.length + b.length;
    uint64_t *sa = problem_words(q, n), *tb = problem_words(q, n);
    if (s.length)
        oracle_mul_slice(q, field, sa, 0, n, s, a);
    if (t.length)
        oracle_mul_slice(q, field, tb, 0, n, t, b);
    for (size_t i = 0; i < n; i++)
        if (ref_add(q->p, sa[i], tb[i]) != (i < g.length ? g.at[i] : 0))
            return false;
    return true;
}

void oracle_xgcd(problem *q, word_array out[3], word_array a, word_array b)
{
    a = trimmed(a);
    b = trimmed(b);
    if (is_affordable(3.0 * (double)a.length * (double)b.length)) {
        const ref_euclid_state E = ref_xgcd(q->p, a.at, a.length, b.at, b.length);
        out[0] = kept(q, E.upper.remainder, E.room);
        out[1] = kept(q, E.upper.s, E.room);
        out[2] = kept(q, E.upper.t, E.room);
        free(E.memory);
        return;
    }
    nmod_poly_struct *polys = flint_polys(q->home, q->p, 5);
    flint_poly_set(polys + 3, a.at, a.length);
    flint_poly_set(polys + 4, b.at, b.length);
    nmod_poly_xgcd(polys, polys + 1, polys + 2, polys + 3, polys + 4);
    for (size_t i = 0; i < 3; i++)
        out[i] = polys[i].length ? (word_array){polys[i].coeffs, (size_t)polys[i].length}
                                 : (word_array){a.at, 0};
    if (!is_bezout(q, out, a, b))
        die(EXIT_FAILED, "a GCD by FLINT is wrong, so no answer can be checked");
}

bool gcd_reference(problem *q, answer *right)
{
    word_array out[3];
    oracle_xgcd(q, out, q->in[0], q->in[1]);
    for (size_t i = 0; i < tri_min(q->outputs, 3); i++)
        answer_add_trimmed(right, out[i].at, out[i].length);
    return true;
}
