#include "groebner/groebner.h"

#include "groebner/residual.h"
#include "groebner/shape.h"
#include "groebner/wiedemann.h"

/* Below this degree the dense method is as quick as to split off the simple points. */
enum { LEAST_SPLIT = 96 };

struct tri_trace {
    tri_presentation base;
    int64_t *form;
    tri_route *route;
    tri_wiedemann_yield yield; /* on that route; the dense method finds the other points */
    tri_components points;     /* modulo the first prime */
};

/* The points that the block Wiedemann algorithm has found, and the algebra of the others, whose
 * dimension is 0 if there are none. */
typedef struct {
    tri_components known;
    tri_scheme rest;
} parts;

static tri_wiedemann_yield find_known(parts *found, const tri_field *F, const tri_route *route,
                                      tri_coeff *pool, bool part_will_do)
{
    *found = (parts){0};
    tri_multiplication_set_form(F, pool, &route->by_form, route->form);
    return tri_wiedemann(&found->known, F, &route->by_form, pool, part_will_do);
}

static bool find_rest(parts *found, const tri_field *F, const tri_route *route, tri_coeff *pool)
{
    if (found->known.count)
        return tri_residual_scheme(&found->rest, F, route, pool, found->known.at->U);
    found->rest = tri_scheme_of(
        tri_algebra_make(F, pool, route->presentation->staircase, route->by_variable));
    return true;
}

/* False if the form does not separate the points of the rest. */
static bool join(tri_components *points, const tri_field *F, const parts *found,
                 const int64_t *form)
{
    *points = found->known;
    if (!found->rest.whole.dimension)
        return true;
    tri_components others;
    if (!tri_scheme_points(&others, &found->rest, form))
        return false;
    if (found->known.count && others.at->multiplicity == 1) {
        others.at[0] = tri_points_union(F, (tri_points[]){found->known.at[0], others.at[0]}, 2);
        *points = others;
    } else {
        *points = tri_components_joined(F, found->known, others);
    }
    return true;
}

static void drop_adjoined_variable(tri_components points, size_t variables)
{
    for (size_t c = 0; c < points.count; c++)
        points.at[c].coordinates = variables;
}

/* The state of tri_groebner_solve is the trace that it may leave. */
typedef struct {
    tri_trace *trace;
    tri_arena *home;
    const tri_field *F;
    size_t n;
    bool record, simple_form;
} solver;

static void set_variable(int64_t *form, size_t n, size_t v)
{
    memset(form, 0, n * sizeof *form);
    form[v] = 1;
}

/* The last variable, whose multiplication is the cheapest; and then random forms. */
static void set_candidate(const solver *S, size_t attempt)
{
    int64_t *form = S->trace->form;
    set_variable(form, S->n, S->n - 1);
    for (size_t v = 0; attempt && v < S->n; v++)
        form[v] = (int64_t)tri_random_below(&S->F->ctx->random, S->F->p);
    form[attempt % S->n] += attempt && !form[attempt % S->n]; /* so that it is not zero */
}

static bool form_is_last_variable(const solver *S)
{
    int64_t last[TRI_GROEBNER_MAX_VARIABLES];
    set_variable(last, S->n, S->n - 1);
    return !memcmp(last, S->trace->form, S->n * sizeof *last);
}

/* A second run of F4 would only repeat the first, if the form is the last variable. */
static tri_route *best_route(const solver *S, bool record)
{
    tri_route *direct = tri_route_direct(S->home, &S->trace->base, S->trace->form);
    return form_is_last_variable(S) || !tri_route_is_dear(S->F, direct, record)
               ? direct
               : tri_route_improve(S->home, S->F, direct, record);
}

/* Nothing but substitution proves the simple points; the rest is then proved by its dimension. */
static bool complete_part(const solver *S, parts *found)
{
    const tri_trace *trace = S->trace;
    tri_points simple = found->known.at[0];
    simple.coordinates = S->n;
    if (!tri_points_solve(S->F, simple, trace->form, &trace->base.equations, trace->base.run.pool))
        return false;
    tri_route_add_variables(S->home, trace->route);
    return find_rest(found, S->F, trace->route, trace->route->presentation->run.pool);
}

/* Tries the block Wiedemann algorithm with the present form. The last variable is only a first
 * guess unless it `is_final`: it is passed over where it is dear, and in a large field it must give
 * all points. */
static bool try_form(const solver *S, parts *found, bool record, bool is_final)
{
    tri_trace *trace = S->trace;
    const tri_mark home = tri_arena_mark(S->home), scratch = tri_arena_mark(&S->F->ctx->scratch);
    const size_t D = trace->base.staircase.count;
    const bool is_guess = !is_final && form_is_last_variable(S);
    tri_route *route = trace->route = best_route(S, record);
    if (!is_guess || !tri_route_is_dear(S->F, route, false)) {
        trace->yield = find_known(found, S->F, route, route->presentation->run.pool,
                                  D >= LEAST_SPLIT && (!is_guess || tri_field_is_small(S->F, D)));
        if (trace->yield == TRI_ALL_POINTS ||
            (trace->yield == TRI_SIMPLE_POINTS && complete_part(S, found)))
            return true;
    }
    tri_arena_release(&scratch);
    tri_arena_release(&home);
    return false;
}

static void take_dense_route(const solver *S)
{
    S->trace->route = tri_route_direct(S->home, &S->trace->base, S->trace->form);
    S->trace->yield = TRI_NO_POINTS;
    tri_route_add_variables(S->home, S->trace->route);
}

static size_t count_distinct(const parts *found)
{
    return tri_components_degree(found->known) + found->rest.reduced.dimension;
}

/* Of the forms over a field with p > distinct^2 more than half separate, since each pair of points
 * rules out at most one in p. So there the search goes on until it succeeds. */
static bool find_by_dense_method(const solver *S, tri_components *points, parts *found,
                                 bool form_is_given)
{
    enum { SMALL_FIELD_ATTEMPTS = 16 };
    take_dense_route(S);
    *found = (parts){0};
    find_rest(found, S->F, S->trace->route, S->trace->base.run.pool);
    const size_t d = count_distinct(found);
    const size_t attempts = form_is_given ? 1 : S->F->p > d * d ? SIZE_MAX : SMALL_FIELD_ATTEMPTS;
    for (size_t attempt = 0; attempt < attempts; attempt++) {
        if (!form_is_given)
            set_candidate(S, attempt);
        if (join(points, S->F, found, S->trace->form)) {
            S->trace->route->form = S->trace->form;
            return true;
        }
    }
    return false;
}

/* False if the form is given and does not separate, or if the field seems to have none. */
static bool find_with_form(const solver *S, tri_components *points, parts *found,
                           bool form_is_given)
{
    const size_t D = S->trace->base.staircase.count;
    const size_t attempts = form_is_given ? 1 : tri_field_is_small(S->F, D) ? 6 : 2;
    bool is_split = false;
    for (size_t attempt = 0; attempt < attempts; attempt++) {
        parts next;
        if (!form_is_given)
            set_candidate(S, attempt);
        if (!try_form(S, &next, S->record && !S->simple_form, form_is_given || attempt))
            continue;
        *found = next;
        is_split = true;
        if (join(points, S->F, found, S->trace->route->form))
            return true;
    }
    if (is_split && (form_is_given || S->F->p <= count_distinct(found) * count_distinct(found)))
        return false;
    return find_by_dense_method(S, points, found, form_is_given);
}

static void find_points(const solver *S, tri_groebner_answer *answer, bool form_is_given)
{
    parts found;
    if (find_with_form(S, &answer->points, &found, form_is_given))
        answer->form = S->trace->form;
    else if (form_is_given)
        answer->points = (tri_components){0};
    else
        answer->points = tri_components_joined(S->F, found.known, tri_scheme_pieces(&found.rest));
    answer->distinct = count_distinct(&found);
    drop_adjoined_variable(answer->points, S->n);
}

/* A form that separates generates a reduced algebra, but perhaps no other. */
static void simplify_form(const solver *S, tri_groebner_answer *answer)
{
    tri_trace *trace = S->trace;
    if (form_is_last_variable(S))
        return;
    tri_simplify_form(S->F, &answer->points, trace->form);
    if (!S->record)
        return;
    parts found;
    if (answer->distinct == answer->degree) {
        trace->route = best_route(S, true);
        trace->yield = TRI_ALL_POINTS;
    } else if (trace->yield == TRI_NO_POINTS || !try_form(S, &found, true, true)) {
        take_dense_route(S);
    }
}

/* The elements lie in the ideal, so the staircase bounds the number of solutions. If it counts as
 * many distinct points that solve the equations, there are no others, and all are simple. */
static bool proved_by_substitution(const solver *S, const tri_groebner_answer *answer)
{
    return answer->form && answer->distinct == answer->degree &&
           tri_points_solve(S->F, answer->points.at[0], answer->form, &S->trace->base.equations,
                            S->trace->base.run.pool);
}

/* The points lie in the scratch memory. */
static tri_status solve(const solver *S, tri_groebner_answer *answer, tri_groebner_options options,
                        bool exact)
{
    tri_trace *trace = S->trace;
    const tri_status status = tri_f4(&trace->base.run, S->home, S->F, &trace->base.equations,
                                     (tri_f4_options){.exact = exact, .record = options.record});
    if (status != TRI_OK)
        return status;
    *answer = (tri_groebner_answer){.dimension = tri_basis_dimension(&trace->base.run.basis),
                                    .proved = trace->base.run.proved};
    if (answer->dimension)
        return TRI_OK;

    trace->base.staircase =
        tri_basis_staircase(S->home, &trace->base.run.basis, TRI_GROEBNER_MAX_SOLUTIONS);
    if (!trace->base.staircase.monomials)
        return tri_fail(S->F->ctx, TRI_TOO_LARGE,
                        "the system has more than %d solutions, or they need a degree above %d",
                        TRI_GROEBNER_MAX_SOLUTIONS, TRI_GROEBNER_MAX_DEGREE);
    answer->degree = trace->base.staircase.count;
    find_points(S, answer, options.form);
    if (S->simple_form && answer->form)
        simplify_form(S, answer);
    if (options.prove && !answer->proved)
        answer->proved = proved_by_substitution(S, answer);
    return TRI_OK;
}

static tri_components keep_points(tri_arena *home, const tri_field *F, tri_components points)
{
    const tri_components kept = {points.count, TRI_NEW(home, tri_points, points.count)};
    for (size_t c = 0; c < points.count; c++)
        kept.at[c] = tri_points_keep(home, F, points.at[c]);
    return kept;
}

tri_status tri_groebner_solve(tri_groebner_answer *answer, tri_arena *home, const tri_field *F,
                              const tri_ring *R, const tri_sparse *equations, size_t count,
                              tri_groebner_options options)
{
    tri_arena *lasting = tri_arena_within(home);
    tri_trace *trace = TRI_NEW(lasting, tri_trace, 1);
    *trace = (tri_trace){.form = TRI_NEW(lasting, int64_t, R->variables)};
    if (options.form)
        memcpy(trace->form, options.form, R->variables * sizeof *trace->form);
    tri_status status = tri_equations_make(&trace->base.equations, lasting, R, equations, count);

    for (bool exact = false; status == TRI_OK; exact = true) {
        TRI_SCOPE(F->ctx);
        const tri_mark mark = tri_arena_mark(lasting);
        const solver S = {trace,
                          options.record ? lasting : tri_arena_within(&F->ctx->scratch),
                          F,
                          R->variables,
                          options.record,
                          options.simple_form && !options.form};
        status = solve(&S, answer, options, exact);
        if (status == TRI_OK && (answer->proved || !options.prove)) {
            trace->points = answer->points = keep_points(lasting, F, answer->points);
            answer->trace = options.record && answer->form ? trace : NULL;
            break;
        }
        tri_arena_release(&mark);
    }
    return status;
}

static bool points_are_alike(tri_components a, tri_components b)
{
    for (size_t c = 0; c < tri_min(a.count, b.count); c++)
        if (a.at[c].multiplicity != b.at[c].multiplicity || a.at[c].U.length != b.at[c].U.length)
            return false;
    return a.count == b.count;
}

bool tri_groebner_replay(tri_components *points, const tri_field *F, const tri_trace *trace)
{
    tri_arena *home = tri_arena_within(&F->ctx->scratch);
    TRI_SCOPE(F->ctx);
    const tri_route *route = trace->route;
    const tri_presentation *P = route->presentation;
    tri_coeff *pool = tri_scratch(F, P->run.basis.pool_length);
    if (!tri_f4_replay(F, pool, &P->run, &P->equations))
        return false;

    parts found = {0};
    tri_wiedemann_yield yield = TRI_NO_POINTS;
    if (trace->yield != TRI_NO_POINTS) {
        yield = find_known(&found, F, route, pool, trace->yield == TRI_SIMPLE_POINTS);
        if (yield == TRI_NO_POINTS)
            return false;
    }
    if ((yield != TRI_ALL_POINTS && !find_rest(&found, F, route, pool)) ||
        !join(points, F, &found, route->form))
        return false;
    drop_adjoined_variable(*points, trace->base.equations.variables);
    *points = keep_points(home, F, *points);
    return points_are_alike(*points, trace->points);
}

/* The recurrence is quadratic in the degree, and the dense method cubic. To split off the simple
 * points takes a pass for each of them. */
double tri_groebner_replay_work(const tri_field *F, const tri_trace *trace)
{
    enum { RECURRENCE = 128 };
    const double D = (double)trace->base.staircase.count;
    if (trace->yield == TRI_NO_POINTS)
        return (double)trace->base.run.replay_work +
               (double)trace->base.equations.variables * D * D * D / F->lanes;
    const double split = trace->yield == TRI_SIMPLE_POINTS
                             ? D * (double)tri_pass_work(&trace->route->by_form.matrix)
                             : 0;
    return (double)tri_route_work(F, trace->route, true) + RECURRENCE * D * D / F->lanes + split;
}
