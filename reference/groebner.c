#include "reference/groebner.h"

#include <stdlib.h>
#include <string.h>

static unsigned degree(const ref_term *a)
{
    unsigned sum = 0;
    for (size_t v = 0; v < REF_MAX_VARIABLES; v++)
        sum += a->exponent[v];
    return sum;
}

/* Sorts from the largest down, in the degree-reverse-lexicographic order. */
static int compare(const void *left, const void *right)
{
    const ref_term *a = left, *b = right;
    if (degree(a) != degree(b))
        return degree(a) > degree(b) ? -1 : 1;
    for (size_t v = REF_MAX_VARIABLES; v--;)
        if (a->exponent[v] != b->exponent[v])
            return a->exponent[v] < b->exponent[v] ? -1 : 1;
    return 0;
}

static bool divides(const ref_term *a, const ref_term *b)
{
    for (size_t v = 0; v < REF_MAX_VARIABLES; v++)
        if (a->exponent[v] > b->exponent[v])
            return false;
    return true;
}

/* f += factor g. The terms of f end up sorted, distinct and not zero. */
static void add_multiple(uint64_t p, ref_sparse *f, ref_term factor, ref_sparse g)
{
    ref_term *all = ref_allocate(f->length + g.length, sizeof *all);
    for (size_t k = 0; k < f->length; k++)
        all[g.length + k] = f->term[k];
    for (size_t k = 0; k < g.length; k++) {
        all[k].coefficient = ref_mul(p, factor.coefficient, g.term[k].coefficient);
        for (size_t v = 0; v < REF_MAX_VARIABLES; v++)
            all[k].exponent[v] = factor.exponent[v] + g.term[k].exponent[v];
    }
    qsort(all, f->length + g.length, sizeof *all, compare);
    size_t length = 0;
    for (size_t k = 0; k < f->length + g.length; k++) {
        if (length && !compare(all + length - 1, all + k))
            all[length - 1].coefficient =
                ref_add(p, all[length - 1].coefficient, all[k].coefficient);
        else
            all[length++] = all[k];
        length -= !all[length - 1].coefficient;
    }
    free(f->term);
    *f = (ref_sparse){length, all};
}

/* Subtracts the multiple of g whose leading term is `term`. */
static void cancel(uint64_t p, ref_sparse *f, ref_term term, ref_sparse g)
{
    term.coefficient = ref_mul(p, p - term.coefficient, ref_inv(p, g.term->coefficient));
    for (size_t v = 0; v < REF_MAX_VARIABLES; v++)
        term.exponent[v] -= g.term->exponent[v];
    add_multiple(p, f, term, g);
}

typedef struct {
    uint64_t p;
    size_t count;
    ref_sparse *element;
} basis;

static const ref_sparse *divisor(const basis *G, const ref_term *term)
{
    for (size_t i = 0; i < G->count; i++)
        if (divides(G->element[i].term, term))
            return G->element + i;
    return NULL;
}

/* Takes f over, and keeps its remainder unless that is zero. */
static void insert(basis *G, ref_sparse f)
{
    for (size_t k = 0; k < f.length;) {
        const ref_sparse *g = divisor(G, f.term + k);
        if (g)
            cancel(G->p, &f, f.term[k], *g);
        else
            k++;
    }
    if (!f.length) {
        free(f.term);
        return;
    }
    ref_sparse *longer = ref_allocate(G->count + 1, sizeof *longer);
    for (size_t i = 0; i < G->count; i++)
        longer[i] = G->element[i];
    longer[G->count++] = f;
    free(G->element);
    G->element = longer;
}

static void insert_s_polynomial(basis *G, ref_sparse f, ref_sparse g)
{
    ref_term lcm = {.coefficient = 1};
    for (size_t v = 0; v < REF_MAX_VARIABLES; v++)
        lcm.exponent[v] =
            f.term->exponent[v] > g.term->exponent[v] ? f.term->exponent[v] : g.term->exponent[v];
    if (degree(&lcm) == degree(f.term) + degree(g.term))
        return;
    ref_sparse s = {0};
    cancel(G->p, &s, lcm, f);
    lcm.coefficient = G->p - 1;
    cancel(G->p, &s, lcm, g);
    insert(G, s);
}

/* The most variables of which no leading term is a product. */
static int dimension(const basis *G, size_t variables)
{
    int most = -1;
    for (unsigned set = 0; set < 1U << variables; set++) {
        ref_term huge = {0};
        for (size_t v = 0; v < variables; v++)
            huge.exponent[v] = set >> v & 1 ? UINT16_MAX : 0;
        if (!divisor(G, &huge) && __builtin_popcount(set) > most)
            most = __builtin_popcount(set);
    }
    return most;
}

/* The multiples of a monomial by the first `variables` variables that no leading term divides. */
static size_t count_standard(const basis *G, ref_term monomial, size_t variables)
{
    if (!variables)
        return 1;
    size_t count = 0;
    for (; !divisor(G, &monomial); monomial.exponent[variables - 1]++)
        count += count_standard(G, monomial, variables - 1);
    return count;
}

ref_variety ref_buchberger(ref_system S)
{
    basis G = {.p = S.p};
    for (size_t i = 0; i < S.count; i++) {
        ref_sparse f = {0};
        add_multiple(S.p, &f, (ref_term){.coefficient = 1}, S.equation[i]);
        insert(&G, f);
    }
    for (size_t j = 0; j < G.count; j++)
        for (size_t i = 0; i < j; i++)
            insert_s_polynomial(&G, G.element[i], G.element[j]);

    ref_variety V = {.dimension = dimension(&G, S.variables)};
    if (V.dimension == 0)
        V.degree = count_standard(&G, (ref_term){0}, S.variables);
    for (size_t i = 0; i < G.count; i++)
        free(G.element[i].term);
    free(G.element);
    return V;
}

bool ref_is_solution(ref_system S, const uint64_t *point)
{
    for (size_t i = 0; i < S.count; i++) {
        uint64_t sum = 0;
        for (size_t k = 0; k < S.equation[i].length; k++) {
            const ref_term term = S.equation[i].term[k];
            uint64_t value = term.coefficient;
            for (size_t v = 0; v < S.variables; v++)
                value = ref_mul(S.p, value, ref_pow(S.p, point[v], term.exponent[v]));
            sum = ref_add(S.p, sum, value);
        }
        if (sum)
            return false;
    }
    return true;
}

size_t ref_count_rational_solutions(ref_system S)
{
    uint64_t point[REF_MAX_VARIABLES] = {0};
    for (size_t count = 0;;) {
        count += ref_is_solution(S, point);
        size_t v = 0;
        for (; v < S.variables && ++point[v] == S.p; v++)
            point[v] = 0;
        if (v == S.variables)
            return count;
    }
}

/* The equations (x_v - a_v)^k = 0 cut out the point alone. The degree rises with k until they hold
 * in the local algebra, and by Nakayama's lemma it does not pause before. */
size_t ref_local_dimension(ref_system S, const uint64_t *point)
{
    ref_sparse *equations = ref_allocate(S.count + S.variables, sizeof *equations);
    ref_sparse *power = equations + S.count;
    memcpy(equations, S.equation, S.count * sizeof *equations);
    ref_term one = {.coefficient = 1};
    for (size_t v = 0; v < S.variables; v++)
        add_multiple(S.p, power + v, one, (ref_sparse){1, &one});

    size_t before = SIZE_MAX, found = 0;
    while (found != before) {
        for (size_t v = 0; v < S.variables; v++) {
            ref_term x = one;
            x.exponent[v] = 1;
            ref_sparse product = {0};
            add_multiple(S.p, &product, x, power[v]);
            add_multiple(S.p, &product, (ref_term){.coefficient = ref_sub(S.p, 0, point[v])},
                         power[v]);
            free(power[v].term);
            power[v] = product;
        }
        before = found;
        found =
            ref_buchberger((ref_system){S.p, S.variables, S.count + S.variables, equations}).degree;
    }
    for (size_t v = 0; v < S.variables; v++)
        free(power[v].term);
    free(equations);
    return found;
}
