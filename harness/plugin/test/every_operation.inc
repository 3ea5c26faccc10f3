/* A plug-in with a variant `theirs` of every operation that takes one, written from the table of
 * docs/guide/plugins.md. It leaves the arithmetic to reference/, so what it tests is that table. */

#include <stdlib.h>
#include <string.h>

#include <trikern_plugin.h>

#include "reference/bivariate.h"
#include "reference/compose.h"
#include "reference/decompose.h"
#include "reference/euclid.h"
#include "reference/factor.h"
#include "reference/padic.h"
#include "reference/tower_gcd.h"

#define KERNEL(name) static void name(tri_call *c)
#define IN(i) (c->in[i].at)
#define OUT(i) (c->out[i].at)
#define N(i) (c->in[i].length)
#define ROOM(i) (c->out[i].length)
#define WHOLE(i) IN(i), N(i)
#define SIZE(name) tri_call_size(c, name)
#define SET ((ref_tower){c->p, c->set.variables, c->set.degrees, c->set.tails})
#define DIM (c->set.dim)

/* Gives a polynomial by its length, and leaves the rest of the output unwritten. */
static void give(tri_call *c, size_t i, const uint64_t *a, size_t n)
{
    ROOM(i) = ref_poly_length(a, n);
    memcpy(OUT(i), a, ROOM(i) * sizeof *a);
}

static void append(tri_call *c, size_t i, const uint64_t *a, size_t n)
{
    memcpy(OUT(i) + ROOM(i), a, n * sizeof *a);
    ROOM(i) += n;
}

KERNEL(reduce)
{
    for (size_t i = 0; i < N(0); i++)
        OUT(0)[i] = ref_mul(c->p, IN(0)[i], IN(1)[i]);
}

static void matmul(uint64_t *out, const uint64_t *A, const uint64_t *B, size_t rows, size_t inner,
                   size_t columns, uint64_t p)
{
    for (size_t i = 0; i < rows * columns; i++) {
        out[i] = 0;
        for (size_t k = 0; k < inner; k++)
            out[i] =
                ref_addmul(p, out[i], A[i / columns * inner + k], B[k * columns + i % columns]);
    }
}

KERNEL(mul)
{
    ref_poly_mul(c->p, OUT(0), WHOLE(0), WHOLE(1));
}
KERNEL(sqr)
{
    ref_poly_mul(c->p, OUT(0), WHOLE(0), WHOLE(0));
}
KERNEL(mullow)
{
    ref_poly_mul_slice(c->p, OUT(0), 0, ROOM(0), WHOLE(0), WHOLE(1));
}
KERNEL(mulmid)
{
    ref_poly_mul_slice(c->p, OUT(0), N(1) - 1, ROOM(0), WHOLE(0), WHOLE(1));
}
KERNEL(mul_slice)
{
    ref_poly_mul_slice(c->p, OUT(0), SIZE("from"), ROOM(0), WHOLE(0), WHOLE(1));
}
KERNEL(inv_series)
{
    ref_poly_inv_series(c->p, OUT(0), ROOM(0), WHOLE(0));
}

KERNEL(divrem)
{
    uint64_t *spare = ref_zeros(N(0) + N(1));
    ref_poly_divrem(c->p, SIZE("want") == 2 ? spare : OUT(0), SIZE("want") == 1 ? spare : OUT(1),
                    WHOLE(0), WHOLE(1));
    free(spare);
}

KERNEL(evaluate)
{
    for (size_t i = 0; i < N(0); i++)
        OUT(0)[i] = ref_poly_evaluate(c->p, WHOLE(1), IN(0)[i]);
}

/* Newton's form: `basis` is the product of the x - point so far. */
KERNEL(interpolate)
{
    const uint64_t p = c->p;
    uint64_t *basis = ref_zeros(N(0) + 1);
    basis[0] = 1;
    memset(OUT(0), 0, N(0) * sizeof *basis);
    for (size_t i = 0; i < N(0); i++) {
        const uint64_t x = IN(0)[i], gap = ref_sub(p, IN(1)[i], ref_poly_evaluate(p, OUT(0), i, x));
        const uint64_t weight = ref_mul(p, gap, ref_inv(p, ref_poly_evaluate(p, basis, i + 1, x)));
        for (size_t k = 0; k <= i; k++)
            OUT(0)[k] = ref_addmul(p, OUT(0)[k], weight, basis[k]);
        for (size_t k = i + 2; k--;)
            basis[k] = ref_sub(p, k ? basis[k - 1] : 0, ref_mul(p, x, basis[k]));
    }
    free(basis);
}

KERNEL(remainder_tree)
{
    uint64_t *product = ref_zeros(N(0)), *spare = ref_zeros(N(0) + N(2)), *next = OUT(0);
    const uint64_t *m = IN(0);
    size_t n = product[0] = 1;
    for (size_t i = 0; i < N(1); m += IN(1)[i++]) {
        ref_poly_divrem(c->p, spare, next, WHOLE(2), m, IN(1)[i]);
        ref_poly_mul(c->p, spare, product, n, m, IN(1)[i]);
        next += IN(1)[i] - 1;
        n += IN(1)[i] - 1;
        memcpy(product, spare, n * sizeof *spare);
    }
    ref_poly_divrem(c->p, spare, OUT(1), WHOLE(2), product, n);
    free(product);
    free(spare);
}

KERNEL(xgcd)
{
    const ref_euclid_state E = ref_xgcd(c->p, WHOLE(0), WHOLE(1));
    const uint64_t *results[] = {E.upper.remainder, E.upper.s, E.upper.t};
    for (size_t i = 0; i < c->outputs; i++)
        give(c, i, results[i], E.room);
    free(E.memory);
}

KERNEL(invmod)
{
    const ref_euclid_state E = ref_xgcd(c->p, WHOLE(0), WHOLE(1));
    give(c, 0, E.upper.remainder, E.room);
    if (ROOM(0) == 1)
        give(c, 1, E.upper.t, E.room);
    free(E.memory);
}

KERNEL(remainders)
{
    const ref_euclid_state E = ref_euclid(c->p, WHOLE(0), WHOLE(1), SIZE("bound"));
    give(c, 0, E.upper.remainder, E.room);
    give(c, 1, E.lower.remainder, E.room);
    if (!SIZE("want"))
        give(c, 2, E.lower.t, E.room);
    ROOM(3) = ROOM(4) = 0;
    append(c, 3, E.degrees, E.steps + 1);
    append(c, 4, E.leads, E.steps + 1);
    free(E.memory);
}

/* The monic GCD of a and b replaces a, and its length is returned. */
static size_t gcd_into(uint64_t p, uint64_t *a, size_t na, const uint64_t *b, size_t nb)
{
    const ref_euclid_state E = ref_xgcd(p, a, na, b, nb);
    const size_t n = ref_poly_length(E.upper.remainder, E.room);
    memcpy(a, E.upper.remainder, n * sizeof *a);
    free(E.memory);
    return n;
}

static size_t divide_into(uint64_t p, uint64_t *a, size_t na, const uint64_t *b, size_t nb)
{
    uint64_t *quotient = ref_zeros(na + nb);
    ref_poly_divrem(p, quotient, quotient + na, a, na, b, nb);
    memcpy(a, quotient, (na - nb + 1) * sizeof *a);
    free(quotient);
    return na - nb + 1;
}

static void take_factor(void *c, const uint64_t *factor, size_t length, size_t multiplicity)
{
    append(c, 0, &(uint64_t){multiplicity}, 1);
    append(c, 1, &(uint64_t){length}, 1);
    append(c, 2, factor, length);
}

KERNEL(factor)
{
    ROOM(0) = ROOM(1) = ROOM(2) = 0;
    ref_factor(c->p, WHOLE(0), N(0), take_factor, c);
}

static void take_root(void *call, const uint64_t *factor, size_t length, size_t multiplicity)
{
    tri_call *c = call;
    append(c, 0, &(uint64_t){ref_sub(c->p, 0, factor[0])}, length - 1);
    append(c, 1, &(uint64_t){multiplicity}, 1);
}

KERNEL(roots)
{
    ROOM(0) = ROOM(1) = 0;
    ref_factor(c->p, WHOLE(0), 1, take_root, c);
}

/* w holds the factors of multiplicity k and more, and g what is left of their powers. */
KERNEL(squarefree)
{
    const uint64_t p = c->p;
    uint64_t *g = ref_zeros(3 * N(0)), *w = g + N(0), *y = w + N(0);
    for (size_t i = 0; i < N(0); i++) {
        g[i] = w[i] = ref_mul(p, IN(0)[i], ref_inv(p, IN(0)[N(0) - 1]));
        y[i] = i + 1 < N(0) ? ref_mul(p, IN(0)[i + 1], i + 1) : 0;
    }
    size_t ng = gcd_into(p, g, N(0), y, N(0)), nw = divide_into(p, w, N(0), g, ng);
    give(c, 0, w, nw);
    ROOM(1) = ROOM(2) = ROOM(3) = 0;
    for (uint64_t k = 1; nw > 1; k++) {
        memcpy(y, w, nw * sizeof *w);
        const size_t ny = gcd_into(p, y, nw, g, ng);
        const uint64_t length = divide_into(p, w, nw, y, ny);
        if (length > 1) {
            append(c, 1, &k, 1);
            append(c, 2, &length, 1);
            append(c, 3, w, length);
        }
        ng = divide_into(p, g, ng, y, ny);
        memcpy(w, y, (nw = ny) * sizeof *w);
    }
    free(g);
}

KERNEL(multivariate_mul)
{
    size_t box[2][REF_MAX_VARIABLES];
    for (size_t i = 0; i < N(2); i++)
        box[0][i] = IN(2)[i], box[1][i] = IN(3)[i];
    ref_box_mul(c->p, N(2), OUT(0), IN(0), box[0], IN(1), box[1]);
}

/* Appends the coefficients of y^first, ..., y^k in S_k, as rows. */
static void append_subresultant(tri_call *c, size_t width, size_t first, size_t k, size_t row)
{
    const ref_bipoly f = ref_bipoly_trim((ref_bipoly){IN(0), width, N(0) / width});
    const ref_bipoly g = ref_bipoly_trim((ref_bipoly){IN(1), width, N(1) / width});
    const size_t room = (f.ny + g.ny) * width + row;
    uint64_t *S = ref_zeros((k + 1) * room);
    if (f.ny && g.ny)
        ref_subresultant(c->p, S, room, f, g, k);
    for (size_t j = first; j <= k; j++)
        append(c, 0, S + j * room, row);
    free(S);
}

static void resultant_of_width(tri_call *c, size_t width)
{
    const size_t row = ROOM(0);
    ROOM(0) = 0;
    append_subresultant(c, width, 0, 0, row);
}

KERNEL(poly_resultant)
{
    resultant_of_width(c, 1);
}
KERNEL(resultant)
{
    resultant_of_width(c, SIZE("width"));
}

KERNEL(subresultants)
{
    ROOM(0) = 0;
    for (size_t k = SIZE("from"); k < SIZE("to"); k++)
        append_subresultant(c, SIZE("width"), SIZE("want") ? k : 0, k, SIZE("row"));
}

KERNEL(mulmod_padic)
{
    const ref_padic_set T = {c->p, SIZE("precision"), SIZE("n"), 1, IN(0), NULL};
    ref_padic_mulmod(T, OUT(0), IN(1), IN(2));
}

KERNEL(normal_form)
{
    const uint64_t *tails = IN(2);
    const size_t u = SIZE("m") * SIZE("precision");
    uint64_t *out = OUT(0);
    for (size_t h = SIZE("h"); h < SIZE("h") + SIZE("sets"); h++) {
        const ref_padic_set T = {c->p, SIZE("precision"), SIZE("m"), h, tails, tails + u};
        ref_padic_normal_form(T, out, IN(0), IN(1), SIZE("n"), SIZE("n"));
        tails += u + h * u;
        out += h * u;
    }
}

static void tower_mul(uint64_t *out, const uint64_t *a, const uint64_t *b, const tri_call_set *set,
                      uint64_t p)
{
    ref_tower_mul((ref_tower){p, set->variables, set->degrees, set->tails}, out, a, b);
}

static void tower_slice(tri_call *c, size_t from)
{
    ref_tower_mul_slice(SET, OUT(0), from, ROOM(0) / DIM, IN(0), N(0) / DIM, IN(1), N(1) / DIM);
}

KERNEL(multrunc)
{
    tower_slice(c, 0);
}
KERNEL(tower_mul_slice)
{
    tower_slice(c, SIZE("from"));
}
KERNEL(tower_mul_transposed)
{
    ref_mul_transposed(SET, OUT(0), IN(0), IN(1));
}
KERNEL(tower_inv)
{
    c->no_answer = !ref_tower_inv(SET, OUT(0), IN(0));
}
KERNEL(tower_inv_series)
{
    ref_tower_inv_series(SET, OUT(0), ROOM(0) / DIM, IN(0), N(0) / DIM);
}
KERNEL(tower_gcd)
{
    c->no_answer = !ref_tower_gcd(SET, OUT(0), IN(0), IN(1), N(0) / DIM);
}
KERNEL(trace)
{
    ref_trace_form(SET, OUT(0));
}
KERNEL(charpoly)
{
    ref_charpoly(SET, OUT(0), IN(0));
}

KERNEL(rem)
{
    size_t box[REF_MAX_VARIABLES];
    ref_tower_product_box(SET, box);
    for (size_t i = 0; i < SIZE("count"); i++)
        ref_tower_rem(SET, OUT(0) + i * DIM, IN(0) + i * N(0) / SIZE("count"), box);
}

KERNEL(tower_spread)
{
    size_t box[REF_MAX_VARIABLES];
    ref_tower_product_box(SET, box);
    memset(OUT(0), 0, ROOM(0) * sizeof(uint64_t));
    for (size_t i = 0; i < SIZE("count"); i++)
        ref_box_embed(c->set.variables, OUT(0) + i * ROOM(0) / SIZE("count"), box, IN(0) + i * DIM,
                      c->set.degrees);
}

static void for_each_of_batch(tri_call *c,
                              void (*apply)(ref_tower, uint64_t *, const uint64_t *, ref_powers))
{
    const size_t count = SIZE("count");
    for (size_t i = 0; i < count; i++)
        apply(SET, OUT(0) + i * ROOM(0) / count, IN(0) + i * N(0) / count,
              (ref_powers){{IN(1), IN(2)}, {SIZE("f1"), SIZE("f2")}});
}

KERNEL(compose)
{
    for_each_of_batch(c, ref_compose);
}
KERNEL(project)
{
    for_each_of_batch(c, ref_project);
}

KERNEL(inverse_compose)
{
    c->no_answer =
        !ref_inverse_compose(SET, OUT(0), OUT(1), IN(0), IN(1)) || (SIZE("accept") && !OUT(0)[DIM]);
}

static void take_set(void *call, ref_tower T, const uint64_t *inverse)
{
    size_t dim = 1;
    for (size_t i = 0; i < T.variables; i++) {
        append(call, 0, &(uint64_t){T.degrees[i]}, 1);
        append(call, 1, T.tails[i], dim *= T.degrees[i]);
    }
    if (inverse)
        append(call, 2, inverse, dim);
}

KERNEL(decompose)
{
    const size_t n = SIZE("n");
    size_t *degrees = ref_allocate(N(0) + n, sizeof *degrees), *order = degrees + N(0);
    const uint64_t **tails = ref_allocate(N(0), sizeof *tails), *next = IN(1);
    ref_tower *sets = ref_allocate(N(0) / n, sizeof *sets);
    for (size_t i = 0, dim = 1; i < N(0); i++, next += dim) {
        dim = (i % n ? dim : 1) * (degrees[i] = IN(0)[i]);
        tails[i] = next;
        order[i % n] = IN(2)[i % n];
        sets[i / n] = (ref_tower){c->p, n, degrees + i - i % n, tails + i - i % n};
    }
    ROOM(0) = ROOM(1) = ROOM(2) = 0;
    const ref_set_problem posed = {sets, SIZE("plus"), SIZE("minus"), order, N(3) ? IN(3) : NULL};
    ref_decompose_ideals((ref_sink){take_set, c}, posed);
    free(degrees);
    free(tails);
    free(sets);
}

static const struct entry {
    const char *operation;
    void (*run)(tri_call *);
} entries[] = {
    {"reduce", reduce},
    {"mul", mul},
    {"sqr", sqr},
    {"mullow", mullow},
    {"mulmid", mulmid},
    {"mul-slice", mul_slice},
    {"inv-series", inv_series},
    {"divrem", divrem},
    {"evaluate", evaluate},
    {"interpolate", interpolate},
    {"remainder-tree", remainder_tree},
    {"gcd", xgcd},
    {"xgcd", xgcd},
    {"invmod", invmod},
    {"remainders", remainders},
    {"poly-resultant", poly_resultant},
    {"squarefree", squarefree},
    {"factor", factor},
    {"roots", roots},
    {"multivariate-mul", multivariate_mul},
    {"resultant", resultant},
    {"subresultants", subresultants},
    {"mulmod-padic", mulmod_padic},
    {"normal-form", normal_form},
    {"tower-mul-stored", multrunc},
    {"tower-mul-transposed", tower_mul_transposed},
    {"tower-inv", tower_inv},
    {"rem", rem},
    {"tower-spread", tower_spread},
    {"multrunc", multrunc},
    {"tower-mul-slice", tower_mul_slice},
    {"tower-inv-series", tower_inv_series},
    {"tower-gcd", tower_gcd},
    {"compose", compose},
    {"project", project},
    {"trace", trace},
    {"charpoly", charpoly},
    {"inverse-compose", inverse_compose},
    {"decompose", decompose},
    {"change-order", decompose},
    {"quasi-inverse", decompose},
};

/* The references are slow, and those by determinants most of all. */
static const char *declines(const tri_call *c)
{
    void (*run)(tri_call *) = ((const struct entry *)c->variant->data)->run;
    if (run == squarefree && c->p < N(0))
        return "a derivative may vanish";
    const bool slowest = run == poly_resultant || run == resultant || run == subresultants ||
                         run == trace || run == factor || run == roots;
    size_t words = 2 * DIM;
    for (size_t i = 0; i < c->inputs; i++)
        words += N(i);
    return words > (slowest ? 35 : 120) ? "it is too large" : NULL;
}

/* With SPOIL in the environment, the first word of each answer is wrong. */
static void run_entry(tri_call *c)
{
    ((const struct entry *)c->variant->data)->run(c);
    if (getenv("SPOIL") && ROOM(0))
        OUT(0)[0] = (OUT(0)[0] + 1) % c->p;
}

static void add(tri_variant *v, const struct entry *e)
{
    v->run = run_entry;
    v->declines = declines;
    v->data = (void *)e;
}

TRI_PLUGIN(registry)
{
    for (const struct entry *e = entries; e < entries + sizeof entries / sizeof *e; e++)
        add(tri_register(registry, e->operation, "theirs", e->run), e);

    static const struct entry typed[] = {{"", tri_run_matmul_kernel},
                                         {"", tri_run_tower_mul_kernel}};
    add(tri_register_matmul(registry, "theirs", matmul), &typed[0]);
    add(tri_register_tower_mul(registry, "theirs", tower_mul), &typed[1]);
}
