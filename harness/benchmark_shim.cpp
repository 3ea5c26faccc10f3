#include "harness/benchmark_shim.h"

#include <array>
#include <benchmark/benchmark.h>
#include <cstring>
#include <mutex>
#include <sstream>

namespace
{

/* Keeps the times of one run, and prints nothing. */
struct Listener : benchmark::BenchmarkReporter {
    double real = 0, cpu = 0;

    bool ReportContext(const Context & /*context*/) override
    {
        return true;
    }

    void ReportRuns(const std::vector<Run> &runs) override
    {
        real = runs.front().real_accumulated_time;
        cpu = runs.front().cpu_accumulated_time;
    }
};

/* The library takes its flags from BENCHMARK_* in the environment, unless it is given them. These
 * two would make it run nothing, and overwrite a file at each batch. */
void set_flags()
{
    std::array<const char *, 3> flags = {"trikern", "--benchmark_list_tests=false",
                                         "--benchmark_out="};
    int count = flags.size();
    benchmark::Initialize(&count, const_cast<char **>(flags.data()));
}

} // namespace

void benchmark_batch(void (*batch)(void *, uint64_t), void *argument, uint64_t calls, double *real,
                     double *cpu)
{
    static std::once_flag once;
    std::call_once(once, set_flags);
    auto iterations = static_cast<benchmark::IterationCount>(calls);
    auto body = [=](benchmark::State &state) {
        while (state.KeepRunningBatch(iterations))
            batch(argument, calls);
    };
    // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the registry owns it
    benchmark::RegisterBenchmark("batch", body)->Iterations(iterations)->Repetitions(1);
    Listener listener;
    benchmark::RunSpecifiedBenchmarks(&listener, "all");
    benchmark::ClearRegisteredBenchmarks();
    *real = listener.real;
    *cpu = listener.cpu;
}

char *benchmark_empty_report(void)
{
    std::ostringstream text;
    benchmark::JSONReporter reporter;
    reporter.SetOutputStream(&text);
    reporter.ReportContext(benchmark::BenchmarkReporter::Context());
    reporter.Finalize();
    return strdup(text.str().c_str());
}
