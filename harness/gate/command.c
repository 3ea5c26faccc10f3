/* `trikern gate`: its options. The Python in this folder does the work. */

#include <stddef.h>

#include "harness/commands.h"
#include "harness/scripts/launch.h"

const char gate_help[] =
    "  --baseline FILE      the counts to hold (trikern-gate.json)\n"
    "  --accept             write today's counts to the baseline, which keeps its other cases\n"
    "  --force              with --accept: count it all again, on another machine or other tools\n"
    "  --plugin FILE        load your own kernels; it may be repeated\n"
    "  --cases FILE         the whole list of patterns; # starts a comment\n"
    "  --threshold PERCENT  the growth that is let through (2)\n"
    "  --flags TEXT         your compiler and its flags, to be recorded among the tools\n"
    "  --out FILE           also write today's counts, for 'trikern history'\n\n"
    "It checks each case, and counts the instructions of one call, so a busy machine cannot\n"
    "disturb it. Without a pattern, it takes the cases of the baseline.\n"
    "It needs Python 3.11 or later; with valgrind, a baseline holds on other CPUs too.\n"
    "See docs/guide/gate.md.\n";

int gate_command(int argc, char **argv)
{
    static const struct option options[] = {
        {"baseline", required_argument, NULL, 'B'},
        {"accept", no_argument, NULL, 'A'},
        {"force", no_argument, NULL, 'F'},
        {"plugin", required_argument, NULL, 'P'},
        {"cases", required_argument, NULL, 'C'},
        {"threshold", required_argument, NULL, 'T'},
        {"flags", required_argument, NULL, 'G'},
        {"out", required_argument, NULL, 'O'},
        {0},
    };
    launch_python(argc, argv, options);
}
