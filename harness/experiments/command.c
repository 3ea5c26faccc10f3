/* `trikern experiments`: its options. The Python in this folder does the work. */

#include <stddef.h>

#include "harness/commands.h"
#include "harness/scripts/launch.h"

const char experiments_help[] =
    "  --list            name the experiments, and run none\n"
    "  --only NAME       run one experiment, or several with commas; the others keep\n"
    "                    their results\n"
    "  --plugin FILE     load your own kernels; it may be repeated\n"
    "  --full            every row, with longer rounds\n"
    "  --trial           one short round, to look at a figure\n"
    "  --redraw          time nothing: make the report again from the results in --out\n"
    "  --cap SECONDS     stop any call that lasts longer\n"
    "  --verify OPTIONS  for the 'trikern verify' that comes first\n"
    "  --out DIR         takes the results and report.html (trikern-experiments)\n\n"
    "Each FILE states an experiment of your own; without any, the papers' are run.\n"
    "A stopped run is resumed. It needs Python 3.11 or later, and gnuplot.\n"
    "See docs/guide/benchmarks.md and docs/guide/experiments.md.\n";

int experiments_command(int argc, char **argv)
{
    static const struct option options[] = {
        {"list", no_argument, NULL, 'L'},         {"only", required_argument, NULL, 'N'},
        {"plugin", required_argument, NULL, 'P'}, {"full", no_argument, NULL, 'F'},
        {"trial", no_argument, NULL, 'T'},        {"redraw", no_argument, NULL, 'R'},
        {"cap", required_argument, NULL, 'C'},    {"verify", required_argument, NULL, 'V'},
        {"out", required_argument, NULL, 'O'},    {0},
    };
    launch_python(argc, argv, options);
}
