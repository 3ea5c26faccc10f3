#include <string.h>

#include "solve/real.h"
#include "solve/solve.h"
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

static void write_components(tri_solutions *out, tri_arena *home, const tri_parametrisation *P)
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
    out->component_count = P->count;
    out->components = components;
    if (P->has_form)
        memcpy(out->form, P->form, sizeof out->form);
}

static void write_boxes(tri_solutions *out, tri_arena *home, const tri_parametrisation *P,
                        size_t bits)
{
    tri_real_solution *found;
    out->real_count = tri_real_solutions(home, &found, P, bits);
    tri_solution_box *boxes = TRI_NEW(home, tri_solution_box, out->real_count);
    for (size_t i = 0; i < out->real_count; i++) {
        boxes[i].multiplicity = found[i].multiplicity;
        for (size_t k = 0; k < 2; k++) {
            boxes[i].low[k] = keep(home, fmpq_get_str(NULL, 10, found[i].low + k));
            boxes[i].high[k] = keep(home, fmpq_get_str(NULL, 10, found[i].high + k));
        }
    }
    out->real = boxes;
}

typedef struct {
    tri_solutions solutions;
    tri_arena *owner;
} held_solutions;

static tri_status fill(const tri_solutions **out, tri_arena *home, const char *text,
                       size_t precision, tri_solve_options options)
{
    TRI_ENTER(home->ctx);
    const tri_read_options limits = {.max_degree = TRI_SOLVE_MAX_DEGREE, .max_variables = 2};
    tri_system S;
    tri_solve_answer answer;
    tri_status status = tri_read(&S, home, "system", text, strlen(text), limits);
    if (status == TRI_OK)
        status = tri_solve(&answer, home, S.ring, S.polys, S.count, options);
    if (status != TRI_OK)
        return status;

    held_solutions *held = TRI_NEW(home, held_solutions, 1);
    *held = (held_solutions){{.dimension = answer.dimension,
                              .proved = answer.proved,
                              .distinct = answer.distinct,
                              .curve = answer.curve ? tri_write(home, S.ring, answer.curve) : NULL},
                             home};
    write_components(&held->solutions, home, &answer.points);
    if (precision && !S.ring->p)
        write_boxes(&held->solutions, home, &answer.points, precision);
    *out = &held->solutions;
    return TRI_OK;
}

tri_status tri_solutions_new(const tri_solutions **solutions, tri_ctx *ctx, const char *text,
                             size_t precision, int certify, uint64_t seed)
{
    enum { MAX_PRECISION = 1 << 24 };
    *solutions = NULL;
    if (precision > MAX_PRECISION)
        return tri_fail(ctx, TRI_TOO_LARGE, "the precision is past %d bits", MAX_PRECISION);
    tri_arena *home;
    tri_status status = tri_arena_new(&home, ctx);
    if (status != TRI_OK)
        return status;
    status = fill(solutions, home, text, precision,
                  (tri_solve_options){.certify = certify, .seed = seed});
    if (status != TRI_OK)
        tri_arena_delete(home);
    return status;
}

void tri_solutions_free(const tri_solutions *solutions)
{
    if (solutions)
        tri_arena_delete(((const held_solutions *)solutions)->owner);
}
