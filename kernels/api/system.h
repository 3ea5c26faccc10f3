/* The systems that callers own. */

#ifndef TRI_API_SYSTEM_H
#define TRI_API_SYSTEM_H

#include "text/read.h"

/* tri_system_read of a string to solve, for the calls whose answers have two coordinates. */
tri_status tri_system_read_plane(tri_system **system, tri_ctx *ctx, const char *text);

/* Throws unless the system has a polynomial k. */
const tri_sparse *tri_system_at(const tri_system *system, size_t k);

/* Throws the status, and names the place of polynomial k. */
void tri_system_refuse(const tri_system *system, size_t k, tri_status status, const char *format,
                       ...) __attribute__((noreturn, format(printf, 4, 5)));

/* The exponents of the monomial at this index of an array, where `bounds` has those of all
 * variables but the last. */
static inline void tri_exponents_at(uint64_t *exponents, size_t variables, const size_t *bounds,
                                    size_t index)
{
    for (size_t i = 0; i + 1 < variables; index /= bounds[i++])
        exponents[i] = index % bounds[i];
    exponents[variables - 1] = index;
}

/* Moves the polynomial to the end of a system that tri_system_new or tri_system_read has made. */
void tri_system_adopt(tri_system *system, tri_sparse *a);

/* A system that is freed with the scratch, unless tri_system_release hands it to the caller: so a
 * throw loses nothing. It has the field and the variables of R. */
tri_system **tri_system_draft(const tri_ring *R);
tri_system *tri_system_release(tri_system **draft);

#endif
