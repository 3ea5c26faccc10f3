/* The cut-off file: its reader in the library, and its writer in `trikern tune`. */

#include "ci/fuzz/target.h"

#include "harness/tune/store.h"

static tri_status parse(rule_store *store, tri_ctx *ctx, const char *text, bool trusted)
{
    *store = store_new();
    tri_cutoff_file file = {.trusted = trusted};
    memcpy(file.rules, store->rules, sizeof file.rules);
    return tri_cutoff_file_parse(&file, ctx, INPUT, text);
}

/* What tri_rule_choice relies on. */
static void require_sound(const tri_rule *rule, const tri_cutoff *cutoff)
{
    REQUIRE(rule->bands <= TRI_MAX_BANDS);
    for (int b = 0; b < rule->bands; b++) {
        const tri_band *band = &rule->band[b];
        REQUIRE(b ? rule->from[b] > rule->from[b - 1] : !rule->from[b]);
        REQUIRE(band->steps && band->steps <= TRI_MAX_STEPS);
        for (int i = 0; i < band->steps; i++) {
            REQUIRE(i ? band->from[i] > band->from[i - 1] : !band->from[i]);
            REQUIRE(band->choice[i] < tri_word_count(cutoff->choices));
        }
    }
}

static void require_same_rules(const rule_store *store, tri_ctx *ctx, const char *text,
                               bool trusted)
{
    rule_store again;
    REQUIRE(parse(&again, ctx, text, trusted) == TRI_OK);
    for (tri_isa isa = TRI_ISA_SCALAR; isa < TRI_ISA_END; isa++)
        REQUIRE(!memcmp(store->rules[isa], again.rules[isa],
                        tri_cutoff_count() * TRI_KINDS * sizeof(tri_rule)));
    store_free(&again);
}

static void require_round_trip(const rule_store *store, tri_ctx *ctx)
{
    char *written;
    size_t size;
    FILE *out = open_memstream(&written, &size);
    store_write_rules(store, out);
    fclose(out);
    require_same_rules(store, ctx, written, false);

    /* Wherever it is cut short, but for its last line end, the file is refused. */
    written[tri_random_below(&ctx->random, size - 1)] = 0;
    REQUIRE(tri_cutoff_file_parse(&(tri_cutoff_file){0}, ctx, INPUT, written) == TRI_BAD_INPUT);
    free(written);
}

static void examine(tri_ctx *ctx, const uint8_t *bytes, size_t size, const char *text)
{
    (void)bytes;
    ctx->random.state = size;
    rule_store store;
    const tri_status status = parse(&store, ctx, text, false);
    if (status) {
        REQUIRE(status == TRI_BAD_INPUT || status == TRI_UNSUPPORTED);
        require_place(tri_ctx_error(ctx), size);
    } else {
        for (tri_isa isa = TRI_ISA_SCALAR; isa < TRI_ISA_END; isa++)
            for (size_t slot = 0; slot < tri_cutoff_count() * TRI_KINDS; slot++)
                require_sound(&store.rules[isa][slot], &tri_cutoffs_begin[slot / TRI_KINDS]);
        require_same_rules(&store, ctx, text, true);
        require_round_trip(&store, ctx);
    }
    store_free(&store);
}
