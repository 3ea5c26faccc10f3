/* `count` subresultants of two curves from S_from on, as far as they exist: whole, or their
 * principal coefficients. */

#include "harness/checks/chains.h"
#include "harness/inputs/products.h"
#include "text/limits.h"

static const char *obstacle(const spec *s)
{
    const char *found = curves_obstacle(s);
    const size_t d = spec_number(s, "d"), count = tri_min(d, number_or(s, "count", d));
    const size_t rows = spec_number(s, "want") ? 1 : tri_min(d, spec_number(s, "from") + count);
    if (!found && count * rows > TRI_MAX_LENGTH / curves_resultant_length(s))
        return "the answer may be past the limit of 2^28 coefficients";
    return found;
}

static chain_query query(const problem *q)
{
    chain_query c = resultant_query(problem_curve(q, 0), problem_curve(q, 1));
    const size_t end = tri_max(tri_min(c.f.ny, c.g.ny), 1) - 1;
    c.from = tri_min(spec_number(&q->spec, "from"), end);
    c.to = tri_min(c.from + number_or(&q->spec, "count", end), end);
    c.principal = spec_number(&q->spec, "want");
    return c;
}

static bool reference(problem *q, answer *right)
{
    return chain_reference(q, query(q), right);
}

static const char *check(problem *q, const answer *a)
{
    return chain_check(q, query(q), a);
}

typedef struct {
    chain_query wanted;
    tri_bipoly *out; /* one for each k; or one for all principal coefficients */
    size_t count;
} state;

static void prepare(job *j)
{
    const chain_query c = query(j->problem);
    const size_t count = c.from == c.to ? 0 : c.principal ? 1 : c.to - c.from;
    state *s = j->state = TRI_NEW(j->home, state, 1);
    *s = (state){c, TRI_NEW(j->home, tri_bipoly, count), count};
}

static void subresultants(job *j)
{
    const state *s = j->state;
    const chain_query c = s->wanted;
    const tri_bipoly f = job_curve(j, 0), g = job_curve(j, 1);
    const tri_resultant_method method = (tri_resultant_method)j->variant->method;
    if (!s->count)
        return;
    TRI_SCOPE(j->ctx);
    if (c.principal)
        *s->out = tri_principal_subresultants(j->F, c.from, c.to, f, g, method);
    else
        tri_subresultants(j->F, s->out, c.from, c.to, f, g, method);
    for (tri_bipoly *S = s->out; S < s->out + s->count; S++)
        S->at = tri_span_keep(&j->results, j->F, (tri_span){S->at, S->nx * S->ny}).at;
}

static void collect(job *j, answer *a)
{
    const state *s = j->state;
    for (const tri_bipoly *S = s->out; S < s->out + s->count; S++)
        for (size_t i = 0; i < S->ny; i++) {
            const tri_span row = tri_bipoly_row(j->F, *S, i);
            answer_add_coeffs(a, j->F, row.at, row.length);
        }
}

static const variant variants[] = {
    CHAIN_VARIANTS(subresultants, .prepare = prepare, .collect = collect),
    {0},
};

/* For a plug-in, each wanted coefficient is a row as long as the resultant may be. */
static size_t wanted_rows(chain_query c)
{
    return (c.to - c.from) * (c.principal ? 2 : c.from + c.to + 1) / 2;
}

static void pose(const problem *q, plain_problem *plain)
{
    const chain_query c = query(q);
    const size_t row = curves_resultant_length(&q->spec);
    PLAIN_SET_SIZES(plain, curve_width(&q->spec), c.from, c.to, c.principal, row);
    plain->out_length[0] = wanted_rows(c) * row;
}

static const char *read_plain(plain_outputs *out, answer *a)
{
    const size_t row = curves_resultant_length(&out->q->spec);
    const word_array rows = out->residues(out, 0);
    for (size_t i = 0; i < wanted_rows(query(out->q)); i++) {
        const size_t start = tri_min(i * row, rows.length);
        answer_add_trimmed(a, rows.at + start, tri_min(row, rows.length - start));
    }
    return NULL;
}

const operation subresultants_operation = {
    .name = "subresultants",
    .summary = "a range of subresultants of two plane curves",
    .keys = {{"p", .type = KEY_PRIME},
             CURVE_KEYS(8),
             {"from", .most = LARGEST_CURVE_DEGREE, .tested = 3, .optional = true},
             {"count", .least = 1, .most = LARGEST_CURVE_DEGREE, .tested = 4, .optional = true},
             {"want", .type = KEY_WORD, .words = "whole principal", .optional = true}},
    .variants = variants,
    .bench_sizes = "d:30 d:100/count:2 d:100/want:principal",
    .verify_sizes = CHAIN_VERIFY_SIZES " p:257/d:15/from:3/count:6/want:principal",
    .plain = {"f g", "rows", "width from to want row", .pose = pose, .read = read_plain},
    .generate = curves_generate,
    .reference = reference,
    .check = check,
    .obstacle = obstacle,
};
