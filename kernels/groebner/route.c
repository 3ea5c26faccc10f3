#include "groebner/route.h"

static size_t krylov_work(const tri_field *F, size_t degree, size_t pass_work)
{
    return degree * pass_work * 3 / 2 / F->lanes;
}

size_t tri_route_work(const tri_field *F, const tri_route *route, bool record)
{
    return (record ? route->presentation->run.replay_work : 0) +
           krylov_work(F, route->by_form.degree, tri_pass_work(&route->by_form.matrix));
}

/* The most monomials that the staircase has in one degree. In general position, that is how many
 * leave it when multiplied by the least variable. */
static size_t widest_degree(tri_staircase staircase, size_t words)
{
    size_t widest = 0;
    for (size_t first = 0, b = 0; b < staircase.count; b++) {
        if (tri_monomial_degree(staircase.monomials + b * words) >
            tri_monomial_degree(staircase.monomials + first * words))
            first = b;
        widest = tri_max(widest, b + 1 - first);
    }
    return widest;
}

tri_route *tri_route_direct(tri_arena *home, const tri_presentation *P, const int64_t *form)
{
    const size_t n = P->equations.variables;
    tri_route *route = TRI_NEW(home, tri_route, 1);
    *route = (tri_route){P, memcpy(TRI_NEW(home, int64_t, n), form, n * sizeof *form),
                         tri_multiplication_make(home, &P->run.basis, P->staircase, form), NULL};
    return route;
}

/* The second run mixes the variables, and tends to cost twice the first. */
bool tri_route_is_dear(const tri_field *F, const tri_route *direct, bool record)
{
    enum { LEAST_SAVING = 1 << 18 };
    const tri_presentation *P = direct->presentation;
    const size_t degree = P->staircase.count;
    return tri_route_work(F, direct, record) >
           2 * (record ? P->run.replay_work : P->run.work) + LEAST_SAVING +
               krylov_work(F, degree, degree * widest_degree(P->staircase, P->run.basis.words) / 2);
}

/* NULL if F4 passes its budget. The two algebras are the same, so a staircase as large as the
 * base's is complete if that one is. */
static tri_route *adjoin(tri_arena *home, const tri_field *F, const tri_presentation *base,
                         const int64_t *form, tri_f4_options options)
{
    const size_t n = base->equations.variables, degree = base->staircase.count;
    tri_presentation *P = TRI_NEW(home, tri_presentation, 1);
    P->equations = tri_equations_adjoin(home, &base->equations, form);
    if (tri_f4(&P->run, home, F, &P->equations, options) != TRI_OK ||
        !tri_basis_is_finite(&P->run.basis) || tri_basis_holds_one(&P->run.basis))
        return NULL;
    P->staircase = tri_basis_staircase(home, &P->run.basis, degree);
    if (P->staircase.count != degree)
        return NULL;
    int64_t last[TRI_GROEBNER_MAX_VARIABLES + 1] = {0};
    last[n] = 1;
    return tri_route_direct(home, P, last);
}

tri_route *tri_route_improve(tri_arena *home, const tri_field *F, tri_route *direct, bool record)
{
    enum { REPLAYS = 16 }; /* few traces serve fewer primes */
    const size_t work = tri_route_work(F, direct, record);
    const tri_f4_options options = {.record = record,
                                    .degree = direct->by_form.degree,
                                    .budget = record ? REPLAYS * work : work};
    const tri_mark mark = tri_arena_mark(home);
    tri_route *other = adjoin(home, F, direct->presentation, direct->form, options);
    if (other && tri_route_work(F, other, record) < work)
        return other;
    tri_arena_release(&mark);
    return direct;
}

void tri_route_add_variables(tri_arena *home, tri_route *route)
{
    const tri_presentation *P = route->presentation;
    tri_multiplication *T = TRI_NEW(home, tri_multiplication, P->equations.variables);
    for (size_t v = 0; v < P->equations.variables; v++) {
        int64_t form[TRI_GROEBNER_MAX_VARIABLES + 1] = {0};
        form[v] = 1;
        T[v] = tri_multiplication_make(home, &P->run.basis, P->staircase, form);
    }
    route->by_variable = T;
}
