/* The Python is found from the executable's own place, so an installation can be moved. */

#include "harness/scripts/launch.h"

#include <errno.h>
#include <libgen.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "harness/support/fail.h"
#include "harness/support/options.h"

/* Runs the package that the second argument names, from the folder that the first names. */
static char launcher[] = "import runpy, sys\n"
                         "if sys.version_info < (3, 11):\n"
                         "    sys.stderr.write('trikern: it needs Python 3.11 or later\\n')\n"
                         "    sys.exit(3)\n"
                         "sys.path.insert(0, sys.argv.pop(1))\n"
                         "runpy.run_module('harness.' + sys.argv.pop(1), run_name='__main__')\n";

/* The words that we add to the user's, the final NULL among them. */
enum { OWN_WORDS = 10 };

__attribute__((format(printf, 1, 2))) static char *formatted(const char *format, ...)
{
    char *text;
    va_list arguments;
    va_start(arguments, format);
    const int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    return allocated(length < 0 ? NULL : text);
}

/* The folder with harness/, plots/, datasets/ and results/: a build's, or an installation's. */
static char *shared_folder(const char *program)
{
    static const char *const places[] = {"/share/trikern", "/../share/trikern"};
    char *copy = allocated(strdup(program)), *home = dirname(copy);
    for (size_t i = 0; i < sizeof places / sizeof *places; i++) {
        char *script = formatted("%s%s/harness/__init__.py", home, places[i]);
        const bool found = !access(script, R_OK);
        free(script);
        if (found) {
            char *folder = formatted("%s%s", home, places[i]);
            free(copy);
            return folder;
        }
    }
    die(EXIT_UNSUPPORTED, "%s%s: the scripts are not there; 'make install' installs them", home,
        places[1]);
}

/* Writes the options from `word` on, and returns their end. */
static char **copy_options(char **word, int argc, char **argv, const struct option *options)
{
    for (int found; (found = next_option(argc, argv, options)) != -1;) {
        const struct option *option = options;
        while (option->val != found)
            option++;
        if (option->has_arg && !*optarg)
            die(EXIT_BAD_INPUT, "--%s needs a value", option->name);
        *word++ = option->has_arg ? formatted("--%s=%s", option->name, optarg)
                                  : formatted("--%s", option->name);
    }
    return word;
}

void launch_python(int argc, char **argv, const struct option *options)
{
    char *program = realpath("/proc/self/exe", NULL);
    if (!program)
        die(EXIT_UNSUPPORTED, "/proc/self/exe: %s", strerror(errno));
    char *folder = shared_folder(program), *python = getenv("PYTHON");

    char **words = (char **)allocated(calloc((size_t)argc + OWN_WORDS, sizeof *words));
    char **word = words;
    *word++ = python && *python ? python : "python3";
    *word++ = "-IBc"; /* no module is taken from the working folder, or written beside ours */
    *word++ = launcher;
    *word++ = folder;
    *word++ = argv[0];
    *word++ = formatted("--root=%s", folder);
    *word++ = formatted("--trikern=%s", program);
    word = copy_options(word, argc, argv, options);
    if (optind < argc)
        *word++ = "--";
    while (optind < argc)
        *word++ = argv[optind++];

    execvp(words[0], words);
    die(EXIT_UNSUPPORTED, "the scripts of %s need %s: %s", argv[0], words[0], strerror(errno));
}
