#include "harness/operations/decompose/plain.h"

#include "harness/inputs/sets.h"

/* The inputs, and the outputs. */
enum { DEGREES, TAILS, ORDER, ELEMENT, INVERSES = 2 };

const char *sets_plain_obstacle(const problem *q)
{
    return set_obstacle(q, problem_sets(q));
}

void sets_pose(const problem *q, plain_problem *plain)
{
    const ref_set_problem posed = problem_sets(q);
    const size_t n = posed.sets->variables, count = posed.plus + posed.minus;
    word_array *degrees = TRI_NEW(plain->home, word_array, count);
    word_array *tails = TRI_NEW(plain->home, word_array, count * n);
    for (size_t k = 0; k < count; k++) {
        const ref_tower T = posed.sets[k];
        degrees[k] = plain_counts(plain, T.degrees, n);
        for (size_t i = 0; i < n; i++)
            tails[k * n + i] = (word_array){(uint64_t *)T.tails[i], ref_box_size(i + 1, T.degrees)};
    }
    plain->in[DEGREES] = plain_joined(plain, degrees, count);
    plain->in[TAILS] = plain_joined(plain, tails, count * n);
    plain->in[ORDER] = plain_counts(plain, posed.order, n);
    plain->in[ELEMENT] =
        (word_array){(uint64_t *)posed.element, posed.element ? ref_tower_dim(*posed.sets) : 0};
    PLAIN_SET_SIZES(plain, n, posed.plus, posed.minus);

    /* At worst, each point is a set of its own. */
    plain->out_length[DEGREES] = plain->out_length[TAILS] = n * ref_total_degree(posed);
    plain->out_length[INVERSES] = plain->in[ELEMENT].length;
}

/* The sets with an inverse come last, so the length of the inverses tells where they start. */
const char *sets_read(plain_outputs *out, answer *a)
{
    const size_t n = problem_sets(out->q).sets->variables;
    word_array degrees = out->counts(out, DEGREES), tails = out->residues(out, TAILS);
    word_array inverses = out->residues(out, INVERSES);
    if (degrees.length % n)
        return "the degrees are not n for each set";
    while (degrees.length) {
        const uint64_t *d = degrees.at;
        answer_take(a, &degrees, n);
        for (size_t i = 0, dim = 1; i < n; dim *= d[i++])
            if (!d[i] || d[i] > tails.length || !answer_take(a, &tails, dim * d[i]))
                return "a degree is 0, or the tails are shorter than the degrees say";
        answer_add(a, 0);
    }
    for (word_array *last = a->part + a->parts; inverses.length; last -= n + 2) {
        if (last == a->part || last[-2].length > inverses.length)
            return "the inverses do not fit the last sets";
        inverses.length -= last[-2].length;
        last[-1] = (word_array){inverses.at + inverses.length, last[-2].length};
    }
    return tails.length ? "the tails are longer than the degrees say" : NULL;
}
