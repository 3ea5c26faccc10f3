/* Where a context's rules come from. Each is taken from the first of these that has it: the
 * loaded file; the built-in files, nearest instruction set first; the declaration's fallback. */

#ifndef TRI_CORE_CUTOFF_LOAD_H
#define TRI_CORE_CUTOFF_LOAD_H

#include "core/cutoff_file.h"

/* The values of ctx->origins; any other is the instruction set of a built-in file. */
enum { TRI_FROM_FALLBACK = TRI_ISA_AUTO, TRI_FROM_FILE = TRI_ISA_END };

/* Fills the context's rules that have no bands. A text is NULL if that set was never measured. */
tri_status tri_fill_rules(tri_ctx *ctx, const char *const built_in[TRI_ISA_END]);

#endif
