/* Singular's GCD over a tower on Q. In one variable that is `gcd` with a minimal polynomial. For
 * more it has no entry point, and the GCD is the last element of the reduced lexicographic Groebner
 * basis of T, A and B. */

#include <stdlib.h>

#include "harness/inputs/number_gcd.h"
#include "harness/peers/singular.h"

/* A polynomial over K in `above`. Each variable of K is named after the dimension below it. */
static void write_poly(FILE *to, const tri_number_field *K, const fmpq_poly_t a, const char *above)
{
    fputs("(0", to);
    for (size_t i = 0; i < (size_t)a->length; i++) {
        if (fmpz_is_zero(a->coeffs + i))
            continue;
        fputs("+number(", to);
        fmpz_fprint(to, a->coeffs + i);
        fprintf(to, ")*%s^%zu", above, i / K->dim);
        for (const tri_number_field *level = K; level->below; level = level->below)
            if (level->degree > 1)
                fprintf(to, "*x%zu^%zu", level->below->dim, i % level->dim / level->below->dim);
    }
    fputs(")/number(", to);
    fmpz_fprint(to, a->den);
    fputs(")", to);
}

static void write_modulus(FILE *to, const tri_number_field *level)
{
    case_name variable = {""};
    text_append(&variable, "x%zu", level->below->dim);
    fprintf(to, "%s^%zu+", variable.text, level->degree);
    write_poly(to, level->below, level->tail, variable.text);
}

/* NULL unless just one level has a degree above 1. */
static const tri_number_field *only_level(const tri_number_field *K)
{
    while (K->below && K->degree == 1)
        K = K->below;
    return K->below && K->below->dim == 1 ? K : NULL;
}

const char *singular_gcd_obstacle(const problem *q)
{
    if (q->p)
        return needs_rationals(q);
    if (spec_number(&q->spec, "shape"))
        return "the peer takes the tower for a field, which only shape:dense ensures";
    const tri_number_field *K = ((const number_problem *)q->data)->K;
    if (K->dim > 1 && !only_level(K) && K->dim * spec_number(&q->spec, "n") > 100)
        return "in several variables the Groebner basis is run up to n d_1 ... d_n = 100";
    return singular_obstacle(q);
}

/* The time of a Groebner basis over Q is erratic: at n d_1 ... d_n = 84 it can take minutes. */
bool singular_gcd_is_slow(const problem *q)
{
    const tri_number_field *K = ((const number_problem *)q->data)->K;
    return K->dim > 1 && !only_level(K) && K->dim * spec_number(&q->spec, "n") > 32;
}

static void gcd(job *j)
{
    singular *s = j->state;
    const tri_number_field *K = ((const number_problem *)j->problem->data)->K;
    fputs(K->dim == 1 || only_level(K) ? "g = gcd(a, b);\n"
                                       : "G = std(T + ideal(a, b)); g = G[ncols(G)];\n",
          s->to);
    singular_wait(s);
}

/* Each term is printed as its index and its coefficient. */
static void collect(job *j, answer *a)
{
    singular *s = j->state;
    const tri_number_field *K = ((const number_problem *)j->problem->data)->K;
    fprintf(s->to,
            "g = simplify(g, 1); setring flat; %s\n"
            "while (h != 0) { e = leadexp(h); print(string(%zu * e[1]",
            only_level(K) ? "h = imap(work, g);" : "h = g;", K->dim);
    size_t place = 1;
    for (const tri_number_field *level = K; level->below; level = level->below)
        if (level->degree > 1)
            fprintf(s->to, " + %zu * e[%zu]", level->below->dim, ++place);
    fprintf(s->to, ") + \" \" + string(leadcoef(h))); h = h - lead(h); }\n%s\n",
            only_level(K) ? "setring work;" : "");
    singular_send(s);

    fmpq_poly_struct *g = tri_rational_polys(a->home, 1);
    fmpq *c = tri_rationals(a->home, 1);
    for (const char *line; (line = singular_line(s));) {
        char *rest;
        const long index = strtol(line, &rest, 10);
        fmpq_set_str(c, rest + 1, 10);
        fmpq_poly_set_coeff_fmpq(g, index, c);
    }

    /* If A and B are zero, the basis ends with T_n. */
    const number_problem *N = j->problem->data;
    if (!N->a->length && !N->b->length)
        fmpq_poly_zero(g);
    number_answer_add(a, g);
}

void singular_prepare_gcd(job *j)
{
    const number_problem *N = j->problem->data;
    singular *s = j->state = singular_start(j->home);
    fputs("option(redSB); ring flat = 0, (y", s->to);
    for (const tri_number_field *level = N->K; level->below; level = level->below)
        if (level->degree > 1)
            fprintf(s->to, ", x%zu", level->below->dim);
    fputs("), lp; intvec e; poly h;\n", s->to);
    if (only_level(N->K)) {
        fputs("ring work = (0, x1), y, lp; minpoly = ", s->to);
        write_modulus(s->to, only_level(N->K));
    } else {
        fputs("ideal G; ideal T = 0", s->to);
        for (const tri_number_field *level = N->K; level->below; level = level->below)
            if (level->degree > 1) {
                fputs(", ", s->to);
                write_modulus(s->to, level);
            }
    }
    fputs(";\npoly g; poly a = ", s->to);
    write_poly(s->to, N->K, N->a, "y");
    fputs(";\npoly b = ", s->to);
    write_poly(s->to, N->K, N->b, "y");
    fputs(";\n", s->to);
    singular_wait(s);
    j->run = gcd;
    j->collect = collect;
}
