/* The answer as msolve 0.10 prints it by default (docs/guide/solve.md). */

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "cli/solve/report.h"
#include "harness/support/fail.h"

#include <flint/nmod_poly.h>

const tri_sparse *exchange_variables(tri_arena *home, const tri_ring *R, const tri_sparse *polys,
                                     size_t count)
{
    tri_sparse *exchanged = tri_sparse_new(home, R, count);
    for (size_t i = 0; i < count; i++)
        nmod_mpoly_compose_nmod_mpoly_gen(exchanged[i].modular, polys[i].modular,
                                          (const slong[]){1, 0}, R->modular, R->modular);
    return exchanged;
}

/* Ends are dyadic. Any other fraction is rounded outward, to `margin` bits more than its
 * denominator has. */
static void print_end(tri_ctx *ctx, const fmpq_t end, bool upper, size_t margin)
{
    TRI_SCOPE(ctx);
    fmpq *x = tri_rationals(&ctx->scratch, 1);
    fmpz *top = fmpq_numref(x), *bottom = fmpq_denref(x);
    const size_t bits = fmpz_bits(fmpq_denref(end)) + margin;
    fmpz_mul_2exp(top, fmpq_numref(end), bits);
    (upper ? fmpz_cdiv_q : fmpz_fdiv_q)(top, top, fmpq_denref(end));
    fmpq_div_2exp(x, x, bits);
    fmpz_print(top);
    if (!fmpz_is_one(bottom))
        fputs(" / 2", stdout);
    if (fmpz_val2(bottom) > 1)
        printf("^%zu", (size_t)fmpz_val2(bottom));
}

/* Two ends a/b and c/d that differ do so by 1/bd or more, so the margin keeps boxes disjoint. */
static void print_boxes(const solve_report *r)
{
    const size_t n = r->ring->variables;
    size_t margin = r->bits;
    for (const tri_real_solution *box = r->real; box < r->real + r->real_count; box++)
        for (size_t i = 0; i < n; i++)
            margin = tri_max(margin, tri_max(fmpz_bits(fmpq_denref(box->low + i)),
                                             fmpz_bits(fmpq_denref(box->high + i))));
    fputs("[0, [1,\n[", stdout);
    for (size_t k = 0; k < r->real_count; k++) {
        fputs(k ? ", [" : "[", stdout);
        for (size_t i = 0; i < n; i++) {
            fputs(i ? ", [" : "[", stdout);
            print_end(r->home->ctx, r->real[k].low + i, false, margin + 1);
            fputs(", ", stdout);
            print_end(r->home->ctx, r->real[k].high + i, true, margin + 1);
            putchar(']');
        }
        putchar(']');
    }
    puts("]\n]]:");
}

static void print_polynomial(const nmod_poly_t f)
{
    printf("[%ld,\n[", nmod_poly_degree(f));
    for (slong i = 0; i < FLINT_MAX(f->length, 1); i++)
        printf("%s%lu", i ? ", " : "", nmod_poly_get_coeff_ui(f, i));
    fputs("]]", stdout);
}

/* Extends w, and v with coordinate i = -v[i] modulo w, by a component n/d modulo m: the Chinese
 * remainder is v - w (n + d v) / (d w) modulo w m. */
static void join(nmod_poly_t w, nmod_poly_struct v[2], const tri_component *C)
{
    nmod_poly_struct all[5], *m = all, *d = all + 1, *n = all + 2, *inverse = all + 3,
                             *step = all + 4;
    for (size_t i = 0; i < sizeof all / sizeof *all; i++)
        nmod_poly_init_mod(all + i, w->mod);
    fmpz_poly_get_nmod_poly(m, C->polynomial);
    nmod_poly_make_monic(m, m);
    fmpz_poly_get_nmod_poly(d, C->denominator);
    nmod_poly_mul(step, d, w);
    nmod_poly_rem(step, step, m);
    nmod_poly_invmod(inverse, step, m);
    for (size_t i = 0; i < 2; i++) {
        fmpz_poly_get_nmod_poly(n, C->numerators + i);
        nmod_poly_mul(step, d, v + i);
        nmod_poly_add(step, step, n);
        nmod_poly_mul(step, step, inverse);
        nmod_poly_rem(step, step, m);
        nmod_poly_mul(step, step, w);
        nmod_poly_sub(v + i, v + i, step);
    }
    nmod_poly_mul(w, w, m);
    for (size_t i = 0; i < sizeof all / sizeof *all; i++)
        nmod_poly_clear(all + i);
}

/* The solutions, counted with multiplicity. */
static size_t ideal_degree(const tri_parametrisation *P)
{
    size_t degree = 0;
    for (const tri_component *C = P->component; C < P->component + P->count; C++)
        degree += C->multiplicity * (size_t)fmpz_poly_degree(C->polynomial);
    return degree;
}

/* The last name is the parameter; the form vanishes at the solutions if a name was added. */
static void print_names(const tri_ring *R, const int64_t form[2], bool added)
{
    const char *const *names = R->names;
    char extra[] = "A";
    while (added && (!strcmp(extra, names[0]) || !strcmp(extra, names[1])))
        ++*extra;
    if (added)
        printf("['%s', '%s', '%s'],\n[%" PRId64 ",%" PRId64 ",1],\n", names[0], names[1], extra,
               -form[1], -form[0]);
    else if (R->variables == 2)
        printf("['%s', '%s'],\n[0, 1],\n", names[0], names[1]);
    else
        printf("['%s'],\n[1],\n", names[0]);
}

/* Two variables were exchanged, so the solver's second coordinate is msolve's first. */
static void print_parametrisation(const solve_report *r)
{
    const tri_ring *R = r->ring;
    const tri_parametrisation *P = &r->answer.points;
    if (!P->has_form)
        die(EXIT_UNSUPPORTED,
            "--format msolve needs a linear form that separates the solutions, and F_%" PRIu64
            " has none; --json gives them",
            R->p);
    if (!ideal_degree(P))
        die(EXIT_UNSUPPORTED, "--format msolve counts the solutions over F_p with multiplicity, "
                              "which is known for two equations only; --json gives them");
    nmod_poly_struct w[3], *v = w + 1;
    for (size_t i = 0; i < 3; i++)
        nmod_poly_init(w + i, R->p);
    nmod_poly_one(w);
    for (size_t i = 0; i < P->count; i++)
        join(w, v, &P->component[i]);

    const bool added = P->form[0] != 1 || P->form[1];
    const size_t names = R->variables + added;
    printf("[0, [%" PRIu64 ", \n%zu, \n%zu, \n", R->p, names, ideal_degree(P));
    print_names(R, P->form, added);
    fputs("[1,\n[", stdout);
    print_polynomial(w);
    fputs(",\n[0,\n[1]],\n[\n", stdout);
    for (size_t i = 1; i < names; i++) {
        putchar('[');
        print_polynomial(v + 2 - i);
        puts(i + 1 < names ? "]," : "]");
    }
    puts("]]]]]:");
    for (size_t i = 0; i < 3; i++)
        nmod_poly_clear(w + i);
}

void report_msolve(const solve_report *r)
{
    if (r->answer.dimension < 0)
        puts("[-1]:");
    else if (r->answer.dimension)
        printf("[1, %zu, -1, []]:\n", r->ring->variables);
    else if (r->ring->p)
        print_parametrisation(r);
    else
        print_boxes(r);
}
