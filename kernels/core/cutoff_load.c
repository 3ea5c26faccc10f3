#include "core/cutoff_load.h"

#include <stdio.h>
#include <string.h>

/* The files of core/defaults/, which kernels/rules.mk turns into strings. */
static const char *const default_files[TRI_ISA_END] = {
    [TRI_ISA_AUTO] = NULL,
#include "default_cutoffs.h"
};

/* By the width of the vectors. */
static const tri_isa nearest[TRI_ISA_END][TRI_ISA_END - 1] = {
    [TRI_ISA_SCALAR] = {TRI_ISA_SCALAR, TRI_ISA_NEON, TRI_ISA_AVX2, TRI_ISA_AVX512},
    [TRI_ISA_NEON] = {TRI_ISA_NEON, TRI_ISA_AVX2, TRI_ISA_SCALAR, TRI_ISA_AVX512},
    [TRI_ISA_AVX2] = {TRI_ISA_AVX2, TRI_ISA_AVX512, TRI_ISA_NEON, TRI_ISA_SCALAR},
    [TRI_ISA_AVX512] = {TRI_ISA_AVX512, TRI_ISA_AVX2, TRI_ISA_NEON, TRI_ISA_SCALAR},
};

/* Credits the rules that are still missing to the source to be tried next, and counts them. */
static size_t expect_from(tri_ctx *ctx, int origin)
{
    size_t missing = 0;
    for (size_t slot = 0; slot < tri_cutoff_count() * TRI_KINDS; slot++)
        if (!ctx->rules[slot].bands) {
            ctx->origins[slot] = (uint8_t)origin;
            missing++;
        }
    return missing;
}

static tri_status fill_from_fallback(tri_ctx *ctx, const tri_cutoff *cutoff)
{
    tri_rule fallback;
    const char *fault = tri_rule_parse(&fallback, cutoff, cutoff->fallback);
    if (fault)
        return tri_fail(ctx, TRI_BAD_INPUT, "the fallback of %s: %s", cutoff->name, fault);
    for (tri_kind kind = 0; kind < TRI_KINDS; kind++)
        if (!tri_ctx_rule(ctx, cutoff, kind)->bands)
            *tri_ctx_rule(ctx, cutoff, kind) = fallback;
    return TRI_OK;
}

tri_status tri_fill_rules(tri_ctx *ctx, const char *const built_in[TRI_ISA_END])
{
    tri_status status = TRI_OK;
    for (int i = 0; i < TRI_ISA_END - 1 && !status; i++) {
        tri_isa isa = nearest[ctx->isa][i];
        if (!built_in[isa] || !expect_from(ctx, (int)isa))
            continue;
        tri_cutoff_file file = {.trusted = true};
        file.rules[isa] = ctx->rules;
        status = tri_cutoff_file_parse(&file, ctx, "the built-in cut-offs", built_in[isa]);
    }
    expect_from(ctx, TRI_FROM_FALLBACK);
    for (size_t i = 0; i < tri_cutoff_count() && !status; i++)
        status = fill_from_fallback(ctx, &tri_cutoffs_begin[i]);
    return status;
}

static void warn_about(tri_ctx *ctx, const tri_cutoff_file *file, const char *path)
{
    char foreign[160] = "", lost[160] = "";
    tri_cpu_name cpu = tri_this_cpu();
    if (strcmp(cpu.text, file->cpu.text) != 0)
        snprintf(foreign, sizeof foreign, "tuned on another CPU (%s; this is %s)", file->cpu.text,
                 cpu.text);
    if (!file->has_section[ctx->isa])
        snprintf(lost, sizeof lost, "no rules for %s, so the built-in ones hold",
                 tri_isa_name(ctx->isa));
    else if (file->unusable)
        snprintf(lost, sizeof lost,
                 "skipped %zu of its rules, whose cut-off or variant is unknown (first: %s)",
                 file->unusable, file->first_lost);
    if (*foreign || *lost)
        snprintf(ctx->warning, sizeof ctx->warning, "%.180s: %s%s%s", path, foreign,
                 *foreign && *lost ? "; " : "", lost);
}

tri_status tri_ctx_load_cutoffs(tri_ctx *ctx, const char *path)
{
    TRI_ENTER(ctx);
    size_t slots = tri_cutoff_count() * TRI_KINDS;
    tri_cutoff_file file = {0};
    if (path) {
        /* Read aside, so that a refused file changes nothing. */
        tri_rule *rules = TRI_NEW(&ctx->scratch, tri_rule, slots);
        file.rules[ctx->isa] = memset(rules, 0, slots * sizeof *rules);
        tri_status status = tri_cutoff_file_read(&file, ctx, path);
        if (status)
            return status;
        memcpy(ctx->rules, rules, slots * sizeof *rules);
    } else {
        memset(ctx->rules, 0, slots * sizeof *ctx->rules);
    }
    memset(ctx->origins, TRI_FROM_FILE, slots);
    ctx->warning[0] = 0;
    if (path)
        warn_about(ctx, &file, path);
    return tri_fill_rules(ctx, default_files);
}

const char *tri_ctx_warning(const tri_ctx *ctx)
{
    return ctx && ctx->warning[0] ? ctx->warning : NULL;
}
