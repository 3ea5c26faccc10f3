/* Making, reading and describing a system. */

#include "api/system.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "api/numerals.h"
#include "api/options.h"
#include "solve/solve.h"
#include "text/write.h"

_Static_assert(TRI_MAX_UNKNOWNS == TRI_MAX_RING_VARIABLES, "a system is held in one ring");

typedef struct {
    tri_system system;
    tri_arena *owner;
    size_t capacity; /* of the arrays of polynomials and places */
} held_system;

static const char *copy_text(tri_arena *home, const char *text)
{
    return memcpy(TRI_NEW(home, char, strlen(text) + 1), text, strlen(text) + 1);
}

static tri_system *hold(tri_arena *home, tri_system system)
{
    held_system *held = TRI_NEW(home, held_system, 1);
    *held = (held_system){system, home, system.count};
    return &held->system;
}

static tri_read_options solver_limits(void)
{
    return (tri_read_options){.max_degree = TRI_SOLVE_MAX_DEGREE,
                              .max_univariate_degree = TRI_SOLVE_MAX_DEGREE_ON_LINE,
                              .max_variables = TRI_MAX_UNKNOWNS};
}

static tri_status read_into(tri_system **out, tri_arena *home, const char *name, const char *text,
                            size_t length, tri_read_options options)
{
    TRI_ENTER(home->ctx);
    tri_system system;
    const tri_status status =
        tri_read(&system, home, copy_text(home, name ? name : "system"), text, length, options);
    if (!status)
        *out = hold(home, system);
    return status;
}

static tri_status read_owned(tri_system **system, tri_ctx *ctx, const char *name, const char *text,
                             size_t length, tri_read_options options)
{
    tri_arena *home;
    tri_status status = tri_arena_new(&home, ctx);
    if (!status && (status = read_into(system, home, name, length ? text : "", length, options)))
        tri_arena_delete(home);
    return status;
}

tri_status tri_system_read(tri_system **system, tri_ctx *ctx, const char *text, size_t length,
                           const tri_reading *reading)
{
    tri_reading own = TRI_READING_INIT;
    const size_t first_size = offsetof(tri_reading, characteristic) + sizeof own.characteristic;
    const tri_status status = tri_adopt_options(ctx, &own, sizeof own, first_size, reading);
    if (status)
        return status;
    tri_read_options options =
        own.to_solve ? solver_limits() : (tri_read_options){.max_degree = own.max_degree};
    options.no_header = own.no_header;
    options.variables = own.variables;
    options.characteristic = own.characteristic;
    return read_owned(system, ctx, own.name, text, length, options);
}

tri_status tri_system_read_plane(tri_system **system, tri_ctx *ctx, const char *text)
{
    tri_read_options options = solver_limits();
    options.max_variables = 2;
    return read_owned(system, ctx, NULL, text, strlen(text), options);
}

static const char *default_name(tri_arena *home, size_t variables, size_t i)
{
    char name[24] = {(char)('x' + i)};
    if (variables > 3)
        snprintf(name, sizeof name, "x%zu", i + 1);
    return copy_text(home, name);
}

static tri_status start(tri_system **out, tri_arena *home, uint64_t p, size_t variables,
                        const char *const *given)
{
    TRI_ENTER(home->ctx);
    const char **names = TRI_NEW(home, const char *, variables);
    for (size_t i = 0; i < variables; i++) {
        names[i] = given ? copy_text(home, given[i]) : default_name(home, variables, i);
        if (!*names[i])
            return tri_fail(home->ctx, TRI_BAD_INPUT, "the name of variable %zu is empty", i);
        for (size_t j = 0; j < i; j++)
            if (!strcmp(names[i], names[j]))
                return tri_fail(home->ctx, TRI_BAD_INPUT, "the variable '%s' is listed twice",
                                names[i]);
    }
    *out = hold(home, (tri_system){.ring = tri_ring_make(home, p, variables, names)});
    return TRI_OK;
}

tri_status tri_system_new(tri_system **system, tri_ctx *ctx, uint64_t characteristic,
                          size_t variables, const char *const *names)
{
    TRI_ENTER(ctx);
    if (characteristic >> 62)
        return tri_fail(ctx, TRI_TOO_LARGE, "the characteristic must be below 2^62");
    if (characteristic && !n_is_prime(characteristic))
        return tri_fail(ctx, TRI_BAD_INPUT, "the characteristic %" PRIu64 " is not prime",
                        characteristic);
    if (!variables || variables > TRI_MAX_UNKNOWNS)
        return tri_fail(ctx, variables ? TRI_TOO_LARGE : TRI_BAD_INPUT,
                        "a system has from 1 to %d variables, not %zu", TRI_MAX_UNKNOWNS,
                        variables);
    tri_arena *home;
    tri_status status = tri_arena_new(&home, ctx);
    if (!status && (status = start(system, home, characteristic, variables, names)))
        tri_arena_delete(home);
    return status;
}

void tri_system_free(tri_system *system)
{
    if (system)
        tri_arena_delete(((held_system *)system)->owner);
}

void tri_system_adopt(tri_system *system, tri_sparse *a)
{
    held_system *held = (held_system *)system;
    if (system->count == held->capacity) {
        const size_t capacity = 2 * held->capacity + 4;
        tri_sparse *polys = tri_sparse_new(held->owner, system->ring, capacity);
        tri_place *places = TRI_NEW(held->owner, tri_place, capacity);
        for (size_t k = 0; k < system->count; k++) {
            tri_sparse_swap(polys + k, system->polys + k);
            places[k] = system->places[k];
        }
        system->polys = polys;
        system->places = places;
        held->capacity = capacity;
    }
    system->places[system->count] = (tri_place){0};
    tri_sparse_swap(system->polys + system->count++, a);
}

static void free_draft(void *draft)
{
    tri_system_free(*(tri_system **)draft);
}

tri_system **tri_system_draft(const tri_ring *R)
{
    tri_system **draft = TRI_NEW(&R->ctx->scratch, tri_system *, 1);
    *draft = NULL;
    tri_defer(&R->ctx->scratch, free_draft, draft);
    const tri_status status = tri_system_new(draft, R->ctx, R->p, R->variables, R->names);
    if (status)
        tri_throw(R->ctx, status);
    return draft;
}

tri_system *tri_system_release(tri_system **draft)
{
    tri_system *system = *draft;
    *draft = NULL;
    return system;
}

const tri_sparse *tri_system_at(const tri_system *system, size_t k)
{
    tri_ctx *ctx = system->ring->ctx;
    if (k >= system->count)
        tri_throw(ctx, tri_fail(ctx, TRI_BAD_INPUT,
                                "there is no polynomial %zu: the system has %zu, counted from 0", k,
                                system->count));
    return system->polys + k;
}

void tri_system_refuse(const tri_system *system, size_t k, tri_status status, const char *format,
                       ...)
{
    tri_ctx *ctx = system->ring->ctx;
    char cause[sizeof ctx->message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    if (tri_system_place(system, k).line)
        tri_throw_at(ctx, status, tri_system_place(system, k), "%s", cause);
    tri_throw(ctx, tri_fail(ctx, status, "polynomial %zu: %s", k, cause));
}

uint64_t tri_system_characteristic(const tri_system *system)
{
    return system->ring->p;
}

size_t tri_system_variables(const tri_system *system)
{
    return system->ring->variables;
}

const char *tri_system_name(const tri_system *system, size_t i)
{
    return i < system->ring->variables ? system->ring->names[i] : NULL;
}

size_t tri_system_count(const tri_system *system)
{
    return system->count;
}

tri_status tri_system_text(char **text, const tri_system *system, size_t k)
{
    tri_ctx *ctx = system->ring->ctx;
    TRI_ENTER(ctx);
    return tri_give_text(text, ctx,
                         tri_write(&ctx->scratch, system->ring, tri_system_at(system, k)));
}

uint64_t tri_system_degree(const tri_system *system, size_t k)
{
    const tri_ring *R = system->ring;
    if (k >= system->count || !tri_sparse_length(R, system->polys + k))
        return 0;
    const tri_sparse *a = system->polys + k;
    return (uint64_t)(R->p ? nmod_mpoly_total_degree_si(a->modular, R->modular)
                           : fmpq_mpoly_total_degree_si(a->rational, R->rational));
}

void tri_system_degrees(uint64_t *degrees, const tri_system *system, size_t k)
{
    if (k < system->count)
        tri_sparse_degrees(system->ring, degrees, system->polys + k);
    else
        memset(degrees, 0, system->ring->variables * sizeof *degrees);
}

const char *tri_system_warning(const tri_system *system, size_t index)
{
    return index < system->warning_count ? system->warnings[index] : NULL;
}

tri_place tri_system_place(const tri_system *system, size_t k)
{
    if (k > system->count)
        return (tri_place){0};
    return k < system->count ? system->places[k] : system->end_place;
}

int tri_system_header(tri_place *variables, tri_place *characteristic, const tri_system *system)
{
    *variables = system->variables_place;
    *characteristic = system->characteristic_place;
    return system->has_header;
}

int tri_ctx_error_place(size_t *line, size_t *column, const tri_ctx *ctx)
{
    if (!ctx || !ctx->error_line)
        return 0;
    *line = ctx->error_line;
    *column = ctx->error_column;
    return 1;
}
