/* `trikern experiments`: hands over to the Python in plots/, as `make bench` does. The files are
 * found from the executable's own place, so an installation can be moved. */

#include <errno.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "harness/commands.h"
#include "harness/support/fail.h"
#include "harness/support/options.h"

const char experiments_help[] =
    "  --list            name the experiments, and run none\n"
    "  --only NAME       run one experiment, or several with commas; the others keep\n"
    "                    their results\n"
    "  --full            every row, with longer rounds\n"
    "  --trial           one short round, to look at a figure\n"
    "  --cap SECONDS     stop any call that lasts longer\n"
    "  --verify OPTIONS  for the 'trikern verify' that comes first\n"
    "  --out DIR         takes the results and report.html (trikern-experiments)\n\n"
    "A stopped run is resumed. It needs Python 3.11 or later, and gnuplot.\n"
    "See docs/guide/benchmarks.md.\n";

/* Runs the package plots from the folder that the first argument names. */
static char launcher[] = "import runpy, sys\n"
                         "if sys.version_info < (3, 11):\n"
                         "    sys.stderr.write('trikern: it needs Python 3.11 or later\\n')\n"
                         "    sys.exit(3)\n"
                         "sys.path.insert(0, sys.argv.pop(1))\n"
                         "runpy.run_module('plots', run_name='__main__')\n";

static char *joined(const char *head, const char *tail)
{
    char *text;
    return allocated(asprintf(&text, "%s%s", head, tail) < 0 ? NULL : text);
}

/* The folder with plots/, datasets/ and results/: that of a build, or of an installation. */
static char *shared_folder(const char *program)
{
    static const char *const places[] = {"/share/trikern", "/../share/trikern"};
    char *copy = allocated(strdup(program)), *home = dirname(copy);
    for (size_t i = 0; i < sizeof places / sizeof *places; i++) {
        char *folder = joined(home, places[i]), *script = joined(folder, "/plots/__main__.py");
        bool found = !access(script, R_OK);
        free(script);
        if (found) {
            free(copy);
            return folder;
        }
        free(folder);
    }
    die(EXIT_UNSUPPORTED, "%s%s: the experiments are not there; 'make install' installs them", home,
        places[1]);
}

typedef struct {
    char *action, *mode, *only, *cap, *verify, *out;
} experiments_request;

static experiments_request read_request(int argc, char **argv)
{
    static const struct option options[] = {
        {"list", no_argument, NULL, 'L'},      {"only", required_argument, NULL, 'N'},
        {"full", no_argument, NULL, 'F'},      {"trial", no_argument, NULL, 'T'},
        {"cap", required_argument, NULL, 'C'}, {"verify", required_argument, NULL, 'V'},
        {"out", required_argument, NULL, 'O'}, {0},
    };
    experiments_request request = {"bench", "quick", NULL, "", "", "trikern-experiments"};
    bool full = false, trial = false;
    for (int option; (option = next_option(argc, argv, options)) != -1;) {
        switch (option) {
        case 'L':
            request.action = "list";
            break;
        case 'N':
            if (request.only || !*optarg)
                die(EXIT_BAD_INPUT, "--only takes one list of names, with commas between them");
            request.only = optarg;
            break;
        case 'F':
            full = true;
            request.mode = "full";
            break;
        case 'T':
            trial = true;
            request.mode = "trial";
            break;
        case 'C':
            option_real("cap", 1e-3, 1e6);
            request.cap = optarg;
            break;
        case 'V':
            request.verify = optarg;
            break;
        default:
            request.out = optarg;
        }
    }
    if (full && trial)
        die(EXIT_BAD_INPUT, "--full and --trial exclude each other");
    if (!*request.out)
        die(EXIT_BAD_INPUT, "--out needs the name of a folder");
    if (optind < argc)
        die(EXIT_BAD_INPUT, "unexpected '%s'; --only NAME picks an experiment", argv[optind]);
    return request;
}

int experiments_command(int argc, char **argv)
{
    experiments_request request = read_request(argc, argv);
    char *program = realpath("/proc/self/exe", NULL);
    if (!program)
        die(EXIT_UNSUPPORTED, "/proc/self/exe: %s", strerror(errno));
    char *folder = shared_folder(program), *python = getenv("PYTHON");

    /* -I takes no module from the working folder, and -B writes nothing beside ours. */
    char *arguments[] = {python && *python ? python : "python3",
                         "-IBc",
                         launcher,
                         folder,
                         request.action,
                         joined("--root=", folder),
                         joined("--trikern=", program),
                         joined("--mode=", request.mode),
                         joined("--only=", request.only ? request.only : ""),
                         joined("--cap=", request.cap),
                         joined("--verify=", request.verify),
                         joined("--out=", request.out),
                         NULL};
    execvp(arguments[0], arguments);
    die(EXIT_UNSUPPORTED, "the experiments need %s: %s", arguments[0], strerror(errno));
}
