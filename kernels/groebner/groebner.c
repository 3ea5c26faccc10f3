#include "groebner/groebner.h"

#include "groebner/primary.h"
#include "groebner/route.h"
#include "groebner/shape.h"

struct tri_trace {
    tri_presentation base;
    int64_t *form;
    tri_components points; /* modulo the first prime */

    /* A route if the form generates the algebra, and otherwise the multiplication by each variable.
     */
    const tri_route *route;
    const tri_multiplication *by_variable;
};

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
}

static const tri_multiplication *multiplications_by_variable(const solver *S)
{
    tri_multiplication *T = TRI_NEW(S->home, tri_multiplication, S->n);
    for (size_t v = 0; v < S->n; v++) {
        int64_t form[TRI_GROEBNER_MAX_VARIABLES];
        set_variable(form, S->n, v);
        T[v] = tri_multiplication_make(S->home, &S->trace->base.run.basis, S->trace->base.staircase,
                                       form);
    }
    return T;
}

static bool form_is_last_variable(const solver *S)
{
    int64_t last[TRI_GROEBNER_MAX_VARIABLES];
    set_variable(last, S->n, S->n - 1);
    return !memcmp(last, S->trace->form, S->n * sizeof *last);
}

/* A second run of F4 would only repeat the first, if the form is the last variable. */
static const tri_route *best_route(const solver *S, bool record)
{
    const tri_route *direct = tri_route_direct(S->home, &S->trace->base, S->trace->form);
    return form_is_last_variable(S) || !tri_route_is_dear(S->F, direct, record)
               ? direct
               : tri_route_improve(S->home, S->F, direct, record);
}

/* Whether the present form is seen to generate the algebra. If there are other forms to come, the
 * last variable is passed over where it is dear. */
static bool try_generator(const solver *S, tri_components *points, bool record, bool is_final)
{
    const tri_mark mark = tri_arena_mark(S->home);
    const tri_route *route = best_route(S, record);
    const bool passed_over =
        !is_final && form_is_last_variable(S) && tri_route_is_dear(S->F, route, false);
    const bool found =
        !passed_over && tri_route_points(points, S->F, route, route->presentation->run.pool);
    S->trace->route = found ? route : NULL;
    if (!found)
        tri_arena_release(&mark);
    return found;
}

static size_t count_points(tri_components points)
{
    size_t count = 0;
    for (size_t c = 0; c < points.count; c++)
        count += points.at[c].U.length - 1;
    return count;
}

/* Sets the points, their number and the form. Of the forms over a field with p > distinct^2 more
 * than half separate, since each pair of points rules out at most one in p. */
static void find_points(const solver *S, tri_groebner_answer *answer, bool form_is_given)
{
    enum { SMALL_FIELD_ATTEMPTS = 16 };
    tri_trace *trace = S->trace;
    const tri_field *F = S->F;
    const size_t D = trace->base.staircase.count;
    answer->form = trace->form;
    for (size_t attempt = 0; attempt < (form_is_given ? 1 : F->p > 64 * D ? 2 : 4); attempt++) {
        if (!form_is_given)
            set_candidate(S, attempt);
        if (try_generator(S, &answer->points, S->record && !S->simple_form, form_is_given)) {
            answer->distinct = count_points(answer->points);
            return;
        }
    }

    trace->by_variable = multiplications_by_variable(S);
    const tri_scheme X = tri_scheme_of(
        tri_algebra_make(F, trace->base.run.pool, trace->base.staircase, trace->by_variable));
    const size_t d = answer->distinct = X.reduced.dimension;
    const size_t attempts = form_is_given ? 1 : F->p > d * d ? SIZE_MAX : SMALL_FIELD_ATTEMPTS;
    for (size_t attempt = 0; attempt < attempts; attempt++) {
        if (!form_is_given)
            set_candidate(S, attempt);
        if (tri_scheme_points(&answer->points, &X, trace->form))
            return;
    }
    answer->form = NULL;
    if (!form_is_given)
        answer->points = tri_scheme_pieces(&X);
}

/* A form that separates generates a reduced algebra, but perhaps no other. */
static void simplify_form(const solver *S, tri_groebner_answer *answer)
{
    tri_trace *trace = S->trace;
    if (form_is_last_variable(S))
        return;
    tri_simplify_form(S->F, &answer->points, trace->form);
    if (!S->record || !trace->route)
        return;
    if (answer->distinct == answer->degree)
        trace->route = best_route(S, true);
    else if (!try_generator(S, &answer->points, true, true))
        trace->by_variable = multiplications_by_variable(S);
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
    for (size_t c = 0; c < points.count; c++) {
        const tri_points P = points.at[c];
        kept.at[c] = (tri_points){P.multiplicity, tri_span_keep(home, F, P.U), P.coordinates,
                                  TRI_NEW(home, tri_span, P.coordinates)};
        for (size_t v = 0; v < P.coordinates; v++)
            kept.at[c].N[v] = tri_span_keep(home, F, P.N[v]);
    }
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
    const tri_presentation *P = trace->route ? trace->route->presentation : &trace->base;
    tri_coeff *pool = tri_scratch(F, P->run.basis.pool_length);
    if (!tri_f4_replay(F, pool, &P->run, &P->equations))
        return false;
    tri_components found;
    if (trace->route) {
        if (!tri_route_points(&found, F, trace->route, pool))
            return false;
    } else {
        const tri_scheme X =
            tri_scheme_of(tri_algebra_make(F, pool, trace->base.staircase, trace->by_variable));
        if (!tri_scheme_points(&found, &X, trace->form))
            return false;
    }
    *points = keep_points(home, F, found);
    return points_are_alike(found, trace->points);
}
