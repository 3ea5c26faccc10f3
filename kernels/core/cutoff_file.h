/* Cut-off files (docs/guide/tuning.md):
 *
 *     trikern cut-offs 1
 *     cpu amd-25-17
 *     isa avx2
 *     cutoff mul plain tft
 *         fft30 plain 40 tft
 *     end
 *
 * A `cutoff` line repeats the variants, so a file can be checked on its own terms: a variant that
 * it does not list is damage, while one that this release lacks only costs the rules that use it.
 */

#ifndef TRI_CORE_CUTOFF_FILE_H
#define TRI_CORE_CUTOFF_FILE_H

#include "core/context.h"
#include "core/cpu.h"

#define TRI_CUTOFF_MAGIC "trikern cut-offs"
enum { TRI_CUTOFF_FORMAT = 1, TRI_CUTOFF_MAX_BYTES = 1 << 20 };

typedef struct {
    /* Set by the caller: tables by tri_rule_slot, or NULL where the rules are not wanted. Only the
     * entries without bands are filled. */
    tri_rule *rules[TRI_ISA_END];
    bool trusted; /* the rules that are not wanted need no checking */

    /* Optional: the cut-offs of plug-ins, whose slots follow the library's. Their names have a '/'.
     * The rules of any other such name are passed over, and do not count as unusable. */
    const tri_cutoff *guests;
    size_t guest_count;

    tri_cpu_name cpu;
    bool has_section[TRI_ISA_END];
    size_t unusable;     /* wanted rules whose cut-off or variant this release lacks */
    char first_lost[64]; /* the cut-off of the first of them */
    size_t passed_over;
} tri_cutoff_file;

/* On failure the message starts with NAME:LINE:COLUMN, and the tables may be partly filled. */
tri_status tri_cutoff_file_parse(tri_cutoff_file *file, tri_ctx *ctx, const char *name,
                                 const char *text);

tri_status tri_cutoff_file_read(tri_cutoff_file *file, tri_ctx *ctx, const char *path);

#endif
