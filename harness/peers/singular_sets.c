/* Singular on triangular sets. A set is a reduced lexicographic basis already, so a change of order
 * is one call of fglm. A union is an intersection of ideals, for a degree order, and then fglm.
 *
 * Singular has no equiprojectable decomposition, so a basis that is not triangular is split by its
 * leading coefficients: those of least degree in a variable vanish just below the fibres that are
 * not smallest (Gianni and Kalkbrener). The smallest are then a quotient by a random combination
 * of them, for which fglmquot is much faster than quotient. An element goes through fglm as one
 * more variable w, which then stands for its inverse.
 *
 * The variable xi is the i-th lowest of the answer. */

#include <inttypes.h>
#include <stdlib.h>

#include "harness/inputs/sets.h"
#include "harness/peers/singular.h"

static const char procedures[] =
    "option(redSB); option(redTail);\n"
    "proc meet(int a, int b) {\n"
    "  if (a == b) { return(sets[a]); }\n"
    "  return(intersect(meet(a, (a + b) div 2), meet((a + b) div 2 + 1, b)));\n"
    "}\n"
    "proc parts(ideal G, int level) {\n"
    "  if (deg(G[1]) == 0) { return(list()); }\n"
    "  if (size(G) == nvars(basering)) { return(list(simplify(ideal(G[sortvec(G)]), 1))); }\n"
    "  int i; int least; int v = nvars(basering) + 1 - level; intvec e; ideal leading;\n"
    "  for (i = 1; i <= size(G); i++) {\n"
    "    e = leadexp(G[i]);\n"
    "    if (e[v] > 0 && lead(G[i]) < var(v)^(e[v] + 1) && (least == 0 || e[v] <= least)) {\n"
    "      if (e[v] != least) { leading = 0; least = e[v]; }\n"
    "      leading = leading + coeffs(G[i], var(v))[least + 1, 1];\n"
    "    }\n"
    "  }\n"
    "  ideal rest = std(G + leading);\n"
    "  if (deg(rest[1]) == 0) { return(parts(G, level - 1)); }\n"
    "  ideal smallest = std(1); poly f; attrib(G, \"isSB\", 1);\n"
    "  while (vdim(smallest) + vdim(rest) != vdim(G)) {\n"
    "    for (i = 1; i <= size(leading); i++) { f = f + random(1, 1000000000) * leading[i]; }\n"
    "    f = reduce(f, G);\n"
    "    if (f != 0) { smallest = fglmquot(G, f); attrib(smallest, \"isSB\", 1); }\n"
    "  }\n"
    "  return(parts(smallest, level - 1) + parts(rest, level));\n"
    "}\n"
    "proc invert(ideal G) {\n"
    "  G = simplify(ideal(G[sortvec(G)]), 1);\n"
    "  poly a = w - G[size(G)]; G[size(G)] = 0;\n"
    "  ideal unit = std(G + (a * w - 1));\n"
    "  others = parts(unit, n);\n"
    "  if (vdim(unit) < total) { zero = parts(std(G + a + w), n); }\n"
    "}\n"
    "proc show(list found) {\n"
    "  for (int i = 1; i <= size(found); i++) {\n"
    "    for (int k = 1; k <= n; k++) { string(found[i][k]); }\n"
    "    if (nvars(basering) > n) { string(w - found[i][n + 1]); } else { \"0\"; }\n"
    "  }\n"
    "}\n";

const char *singular_sets_obstacle(const problem *q)
{
    const char *obstacle = singular_obstacle(q);
    return obstacle ? obstacle : set_obstacle(q, problem_sets(q));
}

/* The terms of an element in the lowest variables of T, after a first one. */
static void write_terms(FILE *to, ref_tower T, size_t variables, const uint64_t *a,
                        const size_t *name)
{
    enum { GROUP = 64 }; /* a long flat sum is slow to read */
    fputs("+(0", to);
    for (size_t k = ref_box_size(variables, T.degrees); k--;) {
        fprintf(to, "+%" PRIu64, a[k]);
        for (size_t i = 0, rest = k; i < variables; rest /= T.degrees[i++])
            fprintf(to, "*x%zu^%zu", name[i], rest % T.degrees[i]);
        fputs(k % GROUP ? "" : k ? ")\n+(0" : ")", to);
    }
}

static void write_ring(FILE *to, const char *ring, const problem *q, const size_t *name,
                       const char *order)
{
    const ref_set_problem posed = problem_sets(q);
    fprintf(to, "ring %s = %" PRIu64 ", (%s", ring, q->p, posed.element ? "w, " : "");
    for (size_t i = posed.sets->variables; i--;)
        fprintf(to, "x%zu%s", name ? name[i] : i + 1, i ? ", " : "");
    fprintf(to, "), (%s, L(%zu)); short = 0;\n", order, tri_max(4 * ref_total_degree(posed), 255));
}

static void compute(job *j)
{
    singular *s = j->state;
    const ref_set_problem posed = problem_sets(j->problem);
    const size_t count = posed.plus + posed.minus;
    bool same = count == 1;
    for (size_t i = 0; i < posed.sets->variables; i++)
        same &= posed.order[i] == i;

    fputs("setring source;", s->to);
    if (count > 1)
        fprintf(s->to, "I = meet(1, %zu);", posed.plus);
    if (posed.minus)
        fprintf(s->to, "I = quotient(I, meet(%zu, %zu));", posed.plus + 1, count);
    fputs(count > 1 ? "I = std(I);" : "", s->to);
    fprintf(s->to, "setring target; G = %s(source, I); %s", same ? "fetch" : "fglm",
            posed.element ? "invert(G);" : "others = parts(G, n);");
    singular_wait(s);
}

/* Moves past a term such as -5*x2^3*x1, and returns its coefficient. */
static uint64_t read_term(const char **text, uint64_t p, size_t *exponents)
{
    const bool negative = **text == '-';
    char *at = (char *)*text + strspn(*text, "+-");
    const uint64_t c = *at == 'x' ? 1 : strtoull(at, &at, 10) % p;
    memset(exponents, 0, TRI_MAX_VARIABLES * sizeof *exponents);
    while (*(at += *at == '*') == 'x') {
        const size_t i = (strtoull(at + 1, &at, 10) - 1) % TRI_MAX_VARIABLES;
        exponents[i] = *at == '^' ? strtoull(at + 1, &at, 10) : 1;
    }
    *text = at + strcspn(at, "+-");
    return negative ? ref_sub(p, 0, c) : c;
}

static void read_element(answer *a, const char *text, uint64_t p, size_t variables,
                         const size_t *degrees)
{
    const size_t dim = ref_box_size(variables, degrees);
    uint64_t *element = answer_add(a, dim);
    while (*text) {
        size_t exponents[TRI_MAX_VARIABLES], index = 0;
        const uint64_t c = read_term(&text, p, exponents);
        for (size_t i = variables; i--;)
            index = index * degrees[i] + exponents[i];
        if (index < dim)
            element[index] = c;
    }
}

static void collect(job *j, answer *a)
{
    singular *s = j->state;
    const uint64_t p = j->problem->p;
    const size_t n = problem_sets(j->problem).sets->variables;
    fputs("show(zero); show(others);", s->to);
    singular_send(s);
    size_t degrees[TRI_MAX_VARIABLES] = {0}, exponents[TRI_MAX_VARIABLES], i = 0, first = 0;
    for (const char *line; (line = singular_line(s)); i = i < n ? i + 1 : 0) {
        if (!i) {
            first = a->parts;
            answer_add(a, n);
        }
        if (i < n) {
            read_term(&line, p, exponents);
            a->part[first].at[i] = degrees[i] = exponents[i];
        }
        if (i == n && !strcmp(line, "0"))
            answer_add(a, 0);
        else
            read_element(a, line, p, tri_min(i + 1, n), degrees);
    }
}

void singular_prepare_sets(job *j)
{
    const problem *q = j->problem;
    const ref_set_problem posed = problem_sets(q);
    const size_t n = posed.sets->variables, count = posed.plus + posed.minus;
    size_t name[TRI_MAX_VARIABLES] = {0};
    for (size_t i = 0; i < n; i++)
        name[posed.order[i]] = i + 1;

    singular *s = j->state = singular_start(j->home);
    fprintf(s->to, "int n = %zu; int total = %zu;\n%s", n, ref_total_degree(posed), procedures);
    write_ring(s->to, "target", q, NULL, "lp");
    fputs("ideal G; list zero; list others;\n", s->to);
    write_ring(s->to, "source", q, name, count > 1 ? "dp" : "lp");
    fputs("ideal I; list sets;\n", s->to);
    for (size_t k = 0; k < count; k++) {
        const ref_tower T = posed.sets[k];
        for (size_t i = 0; i < n; i++) {
            fprintf(s->to, "I[%zu] = x%zu^%zu", i + 1, name[i], T.degrees[i]);
            write_terms(s->to, T, i + 1, T.tails[i], name);
            fputs(";\n", s->to);
        }
        fprintf(s->to, "sets[%zu] = I;\n", k + 1);
    }
    if (posed.element) {
        fputs("I[n + 1] = w - (0", s->to);
        write_terms(s->to, *posed.sets, n, posed.element, name);
        fputs(");\n", s->to);
    }
    fputs("attrib(I, \"isSB\", 1);", s->to);
    singular_wait(s);
    j->run = compute;
    j->collect = collect;
}
