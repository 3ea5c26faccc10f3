#include "harness/support/stages.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

#include "harness/support/fail.h"

const stage_name stage_names[STAGES] = {
    [STAGE_READING] = {"reading", "reading"},
    [STAGE_SOLVER + TRI_STAGE_FACTORS] = {"gcd", "GCD and factors"},
    [STAGE_SOLVER + TRI_STAGE_BASIS] = {"basis", "first Groebner basis"},
    [STAGE_SOLVER + TRI_STAGE_PRIMES] = {"primes", "primes"},
    [STAGE_SOLVER + TRI_STAGE_REMAINDERING] = {"remaindering", "Chinese remaindering"},
    [STAGE_SOLVER + TRI_STAGE_LIFTING] = {"lifting", "lifting"},
    [STAGE_SOLVER + TRI_STAGE_CHECK] = {"check", "check or proof"},
    [STAGE_SOLVER + TRI_STAGE_PARAMETRISATION] = {"parametrisation", "parametrisation"},
    [STAGE_SOLVER + TRI_STAGE_REAL] = {"real", "real solutions"},
    [STAGE_WRITING] = {"writing", "writing"},
};

static _Thread_local struct {
    bool running;
    stage current;
    double since;
    stage_times times;
} watch;

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

void stages_start(void)
{
    stages_stop();
    watch.running = true;
    watch.since = now();
}

void stages_enter(stage next)
{
    if (!watch.running)
        return;
    const double time = now();
    watch.times.seconds[watch.current] += time - watch.since;
    watch.times.total += time - watch.since;
    watch.current = next;
    watch.since = time;
}

int stages_follow_library(void *unused, const tri_progress *report)
{
    (void)unused;
    stages_enter((stage)(STAGE_SOLVER + report->stage));
    return 0;
}

stage_times stages_stop(void)
{
    stages_enter(watch.current);
    const stage_times times = watch.times;
    memset(&watch, 0, sizeof watch);
    return times;
}

void stages_print(stage_times times)
{
    flush_standard_output();
    for (stage s = 0; s < STAGES; s++)
        if (times.seconds[s] > 0)
            fprintf(stderr, "%-22s%12.3f ms %6.1f%%\n", stage_names[s].words,
                    1e3 * times.seconds[s], 100 * times.seconds[s] / times.total);
    fprintf(stderr, "%-22s%12.3f ms\n", "total", 1e3 * times.total);
}
