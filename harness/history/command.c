/* `trikern history`: its options. The Python in this folder does the work. */

#include <stddef.h>

#include "harness/commands.h"
#include "harness/scripts/launch.h"

const char history_help[] =
    "  --out DIR            takes history.html, the figures and the tables (trikern-history)\n"
    "  --threshold PERCENT  the least change that is a step (5 for times, 2 for instructions)\n"
    "  --order ORDER        git, date or name; by default the first that fits all the files\n\n"
    "FOLDER holds a file, or a folder of files, for each commit, and named after it: what\n"
    "'bench --out', 'gate --out', 'experiments' or Google Benchmark wrote. A pattern after it\n"
    "keeps the cases whose names start so. It needs Python 3.11 or later, and gnuplot.\n"
    "See docs/guide/history.md.\n";

int history_command(int argc, char **argv)
{
    static const struct option options[] = {
        {"out", required_argument, NULL, 'O'},
        {"threshold", required_argument, NULL, 'T'},
        {"order", required_argument, NULL, 'R'},
        {0},
    };
    launch_python(argc, argv, options);
}
