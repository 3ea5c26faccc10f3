/* The solver on text. */

#include <string.h>

#include "solve/public.h"
#include "text/read.h"
#include "text/write.h"

/* One of FLINT's strings, to be freed with the arena. */
static const char *keep(tri_arena *home, char *text)
{
    tri_defer(home, flint_free, text);
    return text;
}

static const char *in_t(tri_arena *home, const fmpz_poly_t a)
{
    return keep(home, fmpz_poly_get_str_pretty(a, "t"));
}

static const tri_solution_component *write_components(tri_arena *home, const tri_parametrisation *P)
{
    tri_solution_component *components = TRI_NEW(home, tri_solution_component, P->count);
    for (size_t i = 0; i < P->count; i++) {
        const tri_component C = P->component[i];
        components[i] =
            (tri_solution_component){C.multiplicity,
                                     in_t(home, C.polynomial),
                                     in_t(home, C.denominator),
                                     {in_t(home, C.numerators), in_t(home, C.numerators + 1)}};
    }
    return components;
}

static const tri_solution_box *write_boxes(tri_arena *home, const tri_real_solution *real,
                                           size_t count)
{
    tri_solution_box *boxes = TRI_NEW(home, tri_solution_box, count);
    for (size_t i = 0; i < count; i++) {
        boxes[i].multiplicity = real[i].multiplicity;
        for (size_t k = 0; k < 2; k++) {
            boxes[i].low[k] = keep(home, fmpq_get_str(NULL, 10, real[i].low + k));
            boxes[i].high[k] = keep(home, fmpq_get_str(NULL, 10, real[i].high + k));
        }
    }
    return boxes;
}

typedef struct {
    tri_solutions solutions;
    tri_arena *owner;
} held_solutions;

static tri_status fill(const tri_solutions **out, tri_arena *home, const char *text,
                       tri_solve_request request)
{
    TRI_ENTER(home->ctx);
    const tri_read_options limits = {.max_degree = TRI_SOLVE_MAX_DEGREE, .max_variables = 2};
    tri_system S;
    tri_solved solved;
    tri_status status = tri_read(&S, home, "system", text, strlen(text), limits);
    if (status || (status = tri_solve_as_asked(&solved, home, S.ring, S.polys, S.count, request)))
        return status;

    const tri_solve_answer *A = &solved.answer;
    held_solutions *held = TRI_NEW(home, held_solutions, 1);
    *held = (held_solutions){{.dimension = A->dimension,
                              .proved = A->proved,
                              .curve = A->curve ? tri_write(home, S.ring, A->curve) : NULL,
                              .distinct = A->distinct,
                              .form = {A->points.form[0], A->points.form[1]},
                              .component_count = A->points.count,
                              .real_count = solved.real_count,
                              .components = write_components(home, &A->points),
                              .real = write_boxes(home, solved.real, solved.real_count)},
                             home};
    *out = &held->solutions;
    return TRI_OK;
}

tri_status tri_solutions_new(const tri_solutions **solutions, tri_ctx *ctx, const char *text,
                             size_t precision, int certify, uint64_t seed)
{
    *solutions = NULL;
    tri_arena *home;
    tri_status status = tri_require_precision(ctx, precision);
    if (status || (status = tri_arena_new(&home, ctx)))
        return status;
    status = fill(solutions, home, text, (tri_solve_request){precision, certify, seed});
    if (status)
        tri_arena_delete(home);
    return status;
}

void tri_solutions_free(const tri_solutions *solutions)
{
    if (solutions)
        tri_arena_delete(((const held_solutions *)solutions)->owner);
}
