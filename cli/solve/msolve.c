/* The answer as msolve 0.10 prints it by default (docs/guide/solve.md). */

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "cli/solve/report.h"

bool is_solved_in_reverse(const tri_system *system)
{
    return tri_system_characteristic(system) && tri_system_variables(system) == 2;
}

/* The solver's coordinate for variable i of the input. */
static size_t coordinate(const tri_system *system, size_t i)
{
    return is_solved_in_reverse(system) ? 1 - i : i;
}

tri_system *reverse_variables(tri_ctx *ctx, const tri_system *system)
{
    const uint64_t p = tri_system_characteristic(system);
    const size_t n = tri_system_variables(system);
    slong images[TRI_MAX_UNKNOWNS];
    for (size_t i = 0; i < n; i++)
        images[i] = (slong)(n - 1 - i);
    nmod_mpoly_ctx_t ring;
    nmod_mpoly_t f, image;
    nmod_mpoly_ctx_init(ring, (slong)n, ORD_LEX, p);
    nmod_mpoly_init(f, ring);
    nmod_mpoly_init(image, ring);

    tri_system *reversed = NULL;
    require_ok(ctx, tri_system_new(&reversed, ctx, p, n, NULL));
    for (size_t k = 0; k < tri_system_count(system); k++) {
        require_ok(ctx, tri_system_get_nmod_mpoly(f, system, k, ring));
        nmod_mpoly_compose_nmod_mpoly_gen(image, f, images, ring, ring);
        require_ok(ctx, tri_system_append_nmod_mpoly(reversed, image, ring));
    }
    nmod_mpoly_clear(f, ring);
    nmod_mpoly_clear(image, ring);
    nmod_mpoly_ctx_clear(ring);
    return reversed;
}

/* Ends are dyadic. Any other fraction is rounded outward, to `margin` bits more than its
 * denominator has. */
static void print_end(const fmpq_t end, bool upper, size_t margin)
{
    fmpq_t x;
    fmpq_init(x);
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
    fmpq_clear(x);
}

/* Two ends a/b and c/d that differ do so by 1/bd or more, so the margin keeps boxes disjoint. */
static void print_boxes(const tri_answer *a)
{
    const size_t n = a->variables;
    size_t margin = a->precision;
    for (size_t k = 0; k < a->real_count; k++)
        for (size_t i = 0; i < n; i++) {
            margin = FLINT_MAX(margin, fmpz_bits(fmpq_denref(tri_answer_low(a, k, i))));
            margin = FLINT_MAX(margin, fmpz_bits(fmpq_denref(tri_answer_high(a, k, i))));
        }
    fputs("[0, [1,\n[", stdout);
    for (size_t k = 0; k < a->real_count; k++) {
        fputs(k ? ", [" : "[", stdout);
        for (size_t i = 0; i < n; i++) {
            fputs(i ? ", [" : "[", stdout);
            print_end(tri_answer_low(a, k, i), false, margin + 1);
            fputs(", ", stdout);
            print_end(tri_answer_high(a, k, i), true, margin + 1);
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
static void join(nmod_poly_t w, nmod_poly_struct *v, const tri_answer *a, size_t k)
{
    nmod_poly_struct all[5], *m = all, *d = all + 1, *n = all + 2, *inverse = all + 3,
                             *step = all + 4;
    for (size_t i = 0; i < sizeof all / sizeof *all; i++)
        nmod_poly_init_mod(all + i, w->mod);
    fmpz_poly_get_nmod_poly(m, tri_answer_polynomial(a, k));
    nmod_poly_make_monic(m, m);
    fmpz_poly_get_nmod_poly(d, tri_answer_denominator(a, k));
    nmod_poly_mul(step, d, w);
    nmod_poly_rem(step, step, m);
    nmod_poly_invmod(inverse, step, m);
    for (size_t i = 0; i < a->variables; i++) {
        fmpz_poly_get_nmod_poly(n, tri_answer_numerator(a, k, i));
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

/* The first of A, B, ..., Z, A1, A2, ... that is no variable. */
static void print_added_name(const tri_system *system)
{
    enum { LETTERS = 26 };
    char name[16] = "A";
    for (size_t i = 0, taken = 0; i < tri_system_variables(system);)
        if (strcmp(name, tri_system_name(system, i++)) == 0) {
            if (++taken < LETTERS)
                ++*name;
            else
                snprintf(name, sizeof name, "A%u", (unsigned)(taken - LETTERS + 1));
            i = 0;
        }
    printf(", '%s'", name);
}

/* The last name is the parameter; the form vanishes at the solutions if a name was added. */
static void print_names(const tri_system *system, const int64_t *form, bool added)
{
    const size_t n = tri_system_variables(system);
    for (size_t i = 0; i < n; i++)
        printf("%s'%s'", i ? ", " : "[", tri_system_name(system, i));
    if (added)
        print_added_name(system);
    fputs("],\n[", stdout);
    for (size_t i = 0; added && i < n; i++)
        printf("%" PRId64 ",", -form[coordinate(system, i)]);
    for (size_t i = 1; !added && i < n; i++)
        fputs("0, ", stdout);
    puts("1],");
}

static void print_parametrisation(const solve_report *r)
{
    const tri_answer *a = r->answer;
    const uint64_t p = tri_system_characteristic(r->system);
    const size_t n = a->variables;
    if (!a->form)
        die(EXIT_UNSUPPORTED,
            "--format msolve needs a linear form that separates the solutions, and F_%" PRIu64
            " has none; --json gives them",
            p);
    nmod_poly_struct w[1 + TRI_MAX_UNKNOWNS], *v = w + 1;
    for (size_t i = 0; i <= n; i++)
        nmod_poly_init(w + i, p);
    nmod_poly_one(w);
    for (size_t k = 0; k < a->component_count; k++)
        join(w, v, a, k);

    bool added = false;
    for (size_t i = 0; i < n; i++)
        added |= a->form[coordinate(r->system, i)] != (i == n - 1);
    const size_t names = n + added;
    printf("[0, [%" PRIu64 ", \n%zu, \n%" PRId64 ", \n", p, names, a->degree);
    print_names(r->system, a->form, added);
    fputs("[1,\n[", stdout);
    print_polynomial(w);
    fputs(",\n[0,\n[1]],\n[\n", stdout);
    for (size_t i = 1; i < names; i++) {
        putchar('[');
        print_polynomial(v + coordinate(r->system, i - 1));
        puts(i + 1 < names ? "]," : "]");
    }
    puts("]]]]]:");
    for (size_t i = 0; i <= n; i++)
        nmod_poly_clear(w + i);
}

void report_msolve(const solve_report *r)
{
    if (r->answer->dimension < 0)
        puts("[-1]:");
    else if (r->answer->dimension)
        printf("[1, %zu, -1, []]:\n", r->answer->variables);
    else if (tri_system_characteristic(r->system))
        print_parametrisation(r);
    else
        print_boxes(r->answer);
}
