/* The matrix product A B. The other forms add a matrix C, apart from the output or in it, or are
 * given the transpose of B. */

#include "field/matrix.h"
#include "field/vec.h"
#include "harness/inputs/matrices.h"
#include "harness/oracle/oracle.h"
#include "harness/peers/ntl.h"
#include "harness/peers/peers.h"

enum { PRODUCT, TRANSPOSED, ADDEND, ACCUMULATE };
enum { A, B, C };
enum { LARGEST = 1 << 14 };

static size_t form(const problem *q)
{
    return spec_number(&q->spec, "form");
}

/* An input as it is stored. The rows of C lie further apart than the output's. */
static tri_matrix layout(const problem *q, size_t input)
{
    const matmul_shape s = matmul_shape_of(q);
    if (input == A)
        return (tri_matrix){NULL, s.rows, s.inner, s.inner + s.gap};
    if (input == C)
        return (tri_matrix){NULL, s.rows, s.columns, s.columns + 2 * s.gap};
    if (form(q) == TRANSPOSED)
        return (tri_matrix){NULL, s.columns, s.inner, s.inner + s.gap};
    return (tri_matrix){NULL, s.inner, s.columns, s.columns + s.gap};
}

static void generate(problem *q)
{
    for (size_t i = A; i <= (form(q) >= ADDEND ? C : B); i++)
        problem_input(q, layout(q, i).rows * layout(q, i).stride);
    const matmul_shape s = matmul_shape_of(q);
    problem_output(q, s.rows * (s.columns + s.gap));
}

/* out += M v, or the same with the transpose of M. */
static void apply(uint64_t p, uint64_t *out, const uint64_t *entries, tri_matrix M, bool transpose,
                  const uint64_t *v)
{
    for (size_t i = 0; i < M.rows; i++)
        for (size_t k = 0; k < M.columns; k++) {
            const uint64_t factor = v[transpose ? i : k];
            uint64_t *sum = out + (transpose ? k : i);
            if (factor)
                *sum = ref_addmul(p, *sum, entries[i * M.stride + k], factor);
        }
}

/* (A B + C) v */
static uint64_t *image_of(problem *q, const uint64_t *v)
{
    const matmul_shape s = matmul_shape_of(q);
    uint64_t *middle = problem_words(q, s.inner), *image = problem_words(q, s.rows);
    apply(q->p, middle, q->in[B].at, layout(q, B), form(q) == TRANSPOSED, v);
    apply(q->p, image, q->in[A].at, layout(q, A), false, middle);
    if (q->inputs > C)
        apply(q->p, image, q->in[C].at, layout(q, C), false, v);
    return image;
}

static bool reference(problem *q, answer *right)
{
    const matmul_shape s = matmul_shape_of(q);
    if (!is_affordable((double)(s.rows + s.columns) * (double)(s.inner * s.columns)))
        return false;
    uint64_t *out = answer_add(right, q->out_length[0]), *unit = problem_words(q, s.columns);
    for (size_t k = 0; k < s.columns; unit[k++] = 0) {
        unit[k] = 1;
        const uint64_t *column = image_of(q, unit);
        for (size_t i = 0; i < s.rows; i++)
            out[i * (s.columns + s.gap) + k] = column[i];
    }
    return true;
}

/* Freivalds's test, until a wrong answer passes with a chance below 2^-40. */
static const char *check(problem *q, const answer *a)
{
    const matmul_shape s = matmul_shape_of(q);
    const size_t stride = s.columns + s.gap;
    for (size_t i = 0; i < a->part[0].length; i++)
        if (a->part[0].at[i] >= q->p)
            return "an entry is unwritten or unreduced";
    for (size_t left = random_trials(q); left--;) {
        const uint64_t *v = random_words(q, stride);
        uint64_t *image = problem_words(q, s.rows);
        apply(q->p, image, a->part[0].at, (tri_matrix){NULL, s.rows, stride, stride}, false, v);
        if (memcmp(image, image_of(q, v), s.rows * sizeof *image) != 0)
            return "its product with a random vector is wrong";
    }
    return NULL;
}

enum { TILED, PLAIN };

typedef struct {
    tri_matrix in[3];
    size_t form, stride;
} operands;

static void prepare(job *j)
{
    operands *o = j->state = TRI_NEW(j->home, operands, 1);
    const matmul_shape s = matmul_shape_of(j->problem);
    *o = (operands){.form = form(j->problem), .stride = s.columns + s.gap};
    for (size_t i = 0; i < j->problem->inputs; i++) {
        o->in[i] = layout(j->problem, i);
        o->in[i].entries = j->in[i];
    }
}

static void multiply(job *j)
{
    const tri_field *F = j->F;
    const operands *o = j->state;
    TRI_SCOPE(j->ctx);
    tri_matrix b = o->in[B], c = o->in[C];
    if (o->form == TRANSPOSED) {
        tri_coeff *entries = tri_scratch(F, b.columns * o->stride);
        tri_matrix_transpose(F, entries, o->stride, b);
        b = (tri_matrix){entries, b.columns, b.rows, o->stride};
    }
    if (o->form < ADDEND) {
        (j->variant->method == PLAIN ? tri_matrix_mul_plain
                                     : tri_matrix_mul)(F, j->out[0], o->stride, o->in[A], b);
        return;
    }
    if (o->form == ACCUMULATE) {
        for (size_t i = 0; i < c.rows; i++)
            tri_vec_copy(F, tri_at(F, j->out[0], i * o->stride), tri_at(F, c.entries, i * c.stride),
                         c.columns);
        c = (tri_matrix){j->out[0], c.rows, c.columns, o->stride};
    }
    const tri_packed_matrix packed = tri_matrix_pack(&j->ctx->scratch, F, b);
    tri_matrix_mul_packed(F, j->out[0], o->stride, o->in[A], &packed, &c);
}

/* An entry in a gap counts as 0 while it holds the harness's poison, and as 1 once it is written.
 */
static void collect(job *j, answer *a)
{
    const matmul_shape s = matmul_shape_of(j->problem);
    answer_add_coeffs(a, j->F, j->out[0], j->out_length[0]);
    for (size_t i = 0; i < j->out_length[0]; i++) {
        uint64_t *entry = a->part[0].at + i;
        if (i % (s.columns + s.gap) >= s.columns)
            *entry = *entry < j->F->p;
    }
}

static const char *plain_obstacle(const problem *q)
{
    return form(q) >= ADDEND ? "only the tiled product takes an addend" : NULL;
}

static const char *peer_obstacle(const problem *q)
{
    return form(q) || matmul_shape_of(q).gap ? "peers and plug-ins have only the plain form" : NULL;
}

static const char *ntl_matmul_obstacle(const problem *q)
{
    return peer_obstacle(q) ? peer_obstacle(q) : ntl_obstacle(q->p, 1);
}

static const variant variants[] = {
    {"auto", multiply, TILED, .prepare = prepare, .collect = collect},
    {"plain", multiply, PLAIN, .prepare = prepare, .collect = collect, .obstacle = plain_obstacle},
    {"tiled", multiply, TILED, .prepare = prepare, .collect = collect},
    {"flint", .prepare = flint_prepare_matmul, .obstacle = peer_obstacle, .peer = true},
    {"ntl", .prepare = ntl_prepare_matmul, .obstacle = ntl_matmul_obstacle, .peer = true},
    {0},
};

static void pose(const problem *q, plain_problem *plain)
{
    const matmul_shape s = matmul_shape_of(q);
    PLAIN_SET_SIZES(plain, s.rows, s.inner, s.columns);
}

const operation matmul_operation = {
    .name = "matmul",
    .summary = "a matrix product",
    .keys = {{"p", .type = KEY_PRIME},
             {"n", .most = LARGEST, .tested = 50},
             {"inner", .most = LARGEST, .tested = 300, .optional = true},
             {"columns", .most = LARGEST, .tested = 100, .optional = true},
             {"gap", .most = 64, .tested = 9, .optional = true},
             {"form", .type = KEY_WORD, .words = "product transposed addend accumulate",
              .optional = true}},
    .variants = variants,
    .bench_sizes = "n:32 n:200 n:1000",
    /* Long sums are folded on the way, and wide products go by groups of panels. */
    .verify_sizes = "n:130 n:13/inner:9000/columns:35/form:accumulate p:2/n:110/gap:1",
    .draws = 400,
    .plain = {"A B", "product", "rows inner columns", .obstacle = peer_obstacle, .pose = pose},
    .generate = generate,
    .reference = reference,
    .check = check,
};
