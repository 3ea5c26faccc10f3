#include <inttypes.h>
#include <stdlib.h>

#include "harness/bench/results.h"
#include "harness/benchmark_shim.h"
#include "harness/plugin/plugin.h"
#include "harness/support/fail.h"
#include "harness/support/machine.h"

enum { FORMAT_VERSION = 1 };

json_t *report_new(tri_isa isa, const contest_rules *rules)
{
    char *text = allocated(benchmark_empty_report());
    json_error_t error;
    json_t *report = json_loads(text, 0, &error);
    free(text);
    if (!report)
        die(EXIT_UNSUPPORTED, "Google Benchmark's description of the machine: %s", error.text);

    /* Results get published; the name of the host should not. */
    json_t *context = json_object_get(report, "context");
    json_object_del(context, "host_name");

    const char *cutoffs = getenv("TRIKERN_CUTOFFS");
    json_object_update_new(context, machine_describe(isa));
    json_object_update_new(context, json_pack("{si ss ss so sI sf sf}", "format", FORMAT_VERSION,
                                              "executable", "trikern", "cutoffs",
                                              cutoffs && *cutoffs ? "loaded" : "built-in", "seed",
                                              json_sprintf("%" PRIu64, rules->seed), "rounds",
                                              (json_int_t)rules->rounds, "min_time",
                                              rules->min_time, "limit", rules->limit));
    json_t *plugins = json_array();
    for (size_t i = 0; plugin_path(i); i++)
        json_array_append_new(plugins, json_string(plugin_path(i)));
    if (json_array_size(plugins))
        json_object_set(context, "plugins", plugins);
    json_decref(plugins);
    return report;
}

static json_t *add_row(json_t *rows, const contestant *c, size_t index, sample time)
{
    json_t *row =
        json_pack("{ss ss ss sI sI si sI sf sf ss}", "name", c->name.text, "run_name", c->name.text,
                  "run_type", "iteration", "repetitions", (json_int_t)tri_max(c->count, 1),
                  "repetition_index", (json_int_t)index, "threads", (int)c->threads, "iterations",
                  (json_int_t)time.calls, "real_time", time.real * 1e9, "cpu_time", time.cpu * 1e9,
                  "time_unit", "ns");
    json_array_append_new(rows, row);
    return row;
}

/* Google Benchmark's readers pass over a row with `error_occurred`. */
static void add_untimed(json_t *rows, const contestant *c, double limit)
{
    bool stopped = c->outcome == STOPPED;
    double at_least = stopped ? limit : 0;
    json_t *row = add_row(rows, c, 0, (sample){at_least, at_least, 0});
    json_object_set_new(row, "error_occurred", json_true());
    json_object_set_new(row, "error_message", json_string(c->reason.text));
    json_object_set_new(row, stopped ? "stopped" : "skipped", json_true());
}

static void add_counters(json_t *row, const contestant *c)
{
    json_object_set_new(row, "scratch_bytes", json_integer((json_int_t)c->scratch_bytes));
    json_object_set_new(row, "memory_bytes", json_integer((json_int_t)c->memory_bytes));
    for (stage s = 0; s < STAGES && c->stages.total > 0; s++) {
        case_name key = {{0}};
        text_append(&key, "%s_share", stage_names[s].key);
        json_object_set_new(row, key.text, json_real(c->stages.seconds[s] / c->stages.total));
    }
}

void report_add_contest(json_t *report, const contest *all, const contest_rules *rules)
{
    json_t *rows = json_object_get(report, "benchmarks");
    for (const contestant *c = all->entry; c < all->entry + all->count; c++) {
        if (c->outcome != TIMED)
            add_untimed(rows, c, rules->limit);
        for (size_t i = 0; i < c->count; i++) {
            json_t *row = add_row(rows, c, i, c->samples[i]);
            if (has_memory_figures(c))
                add_counters(row, c);
        }
    }
}
