/* The trikern command. */

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "harness/commands.h"
#include "harness/peers/ntl.h"
#include "harness/support/crash.h"
#include "harness/support/fail.h"
#include "harness/support/interrupt.h"
#include "harness/support/suggest.h"

typedef struct {
    const char *name;
    int (*run)(int argc, char **argv);
    const char *arguments, *summary;
    const char *help;    /* the options, or NULL */
    const char *example; /* lines for a shell, which work in any folder */
} command;

static const command commands[] = {
    {"solve", solve_command, "FILE | -e EQ...", "solve a polynomial system", solve_help,
     "trikern solve -e 'x^2+y^2=4' -e 'xy=1' --plot curves.svg\n"
     "printf 'x,y\\n101\\nx^2+y^2-4, x*y-1' | trikern solve - --json\n"},
    {"list", list_command, "[PATTERN]", "name the operations and their variants", list_help,
     "trikern list -v 'tower-*'\n"},
    {"verify", verify_command, "[PATTERN...]", "check kernels against the reference", verify_help,
     "trikern verify mul/tft/n:1000 --seed 7\n"},
    {"bench", bench_command, "PATTERN...", "time kernels beside their peers", bench_help,
     "trikern bench 'mul/*/n:1000' --rounds 3 --out mul.json\n"},
    {"compare", compare_command, "OLD.json NEW.json", "exit 1 on a regression", compare_help,
     "trikern bench mul/auto/n:1000 --out old.json\n"
     "trikern bench mul/auto/n:1000 --out new.json\n"
     "trikern compare old.json new.json --threshold 25\n"},
    {"gate", gate_command, "[PATTERN...]", "exit 1 if kernels take more instructions", gate_help,
     "trikern gate --baseline gate.json --accept mul/tft/n:100\n"
     "trikern gate --baseline gate.json\n"},
    {"history", history_command, "FOLDER", "plot each case over successive commits", history_help,
     "mkdir -p times && trikern bench mul/auto/n:1000 --rounds 3 --out times/v1.json\n"
     "trikern history times --out history\n"},
    {"run", run_file_command, "OPERATION FILE", "compute with the polynomials of a file", run_help,
     "printf 'x\\n101\\nx^2+1, x+3' | trikern run tower-inv -\n"},
    {"tune", tune_command, "[CUT-OFF...]", "find the cut-offs for this CPU", tune_help,
     "trikern tune mul --kinds fft30 --seconds 1 --out cutoffs.txt\n"},
    {"cutoffs", cutoffs_command, "", "show the cut-offs in force", cutoffs_help,
     "TRIKERN_ISA=scalar trikern cutoffs\n"},
    {"experiments", experiments_command, "[FILE.toml...]", "run experiments, with a report",
     experiments_help,
     "trikern experiments --list\n"
     "trikern experiments --only reduction --trial --out report\n"},
    {"machine", machine_command, "[--json]", "describe this CPU and this build", NULL,
     "trikern machine --json\n"},
    {0},
};

static void print_usage(void)
{
    puts("usage: trikern COMMAND [ARGUMENTS]\n");
    for (const command *c = commands; c->name; c++)
        printf("  %-12s %-18s %s\n", c->name, c->arguments, c->summary);
    puts("\nA pattern is OPERATION/VARIANT/key:value/..., such as 'mul/*/p:962592769/n:1100';\n"
         "trailing parts may be left off. 'trikern COMMAND --help' gives options and an example,\n"
         "and 'trikern --version' the version.\n\n"
         "TRIKERN_ISA=scalar|avx2|avx512|neon forces an instruction set.\n"
         "TRIKERN_CUTOFFS=FILE loads tuned cut-offs.\n\n"
         "Exit status: 0 done; 1 a check failed, a regression, or no inverse exists;\n"
         "2 bad input or usage; 3 past a stated limit, or not supported.");
}

static void print_help(const command *c)
{
    printf("usage: trikern %s %s\n       %s\n", c->name, c->arguments, c->summary);
    if (c->help)
        printf("\n%s", c->help);
    puts("\nExample:");
    for (const char *line = c->example, *end; (end = strchr(line, '\n')); line = end + 1)
        printf("  $ %.*s\n", (int)(end - line), line);
}

static bool asks_for_help(const char *argument)
{
    return !strcmp(argument, "--help") || !strcmp(argument, "-h");
}

static const command *command_named(const char *name)
{
    suggestion near = {.typed = name};
    for (const command *c = commands; c->name; c++) {
        if (!strcmp(c->name, name))
            return c;
        suggest(&near, c->name);
    }
    suggest(&near, "help --help --version");
    die(EXIT_BAD_INPUT, "no command '%s'%s; see 'trikern --help'", name, near.text);
}

static int run_command(int argc, char **argv)
{
    const command *c = command_named(argv[0]);
    for (int i = 1; i < argc && strcmp(argv[i], "--") != 0; i++)
        if (asks_for_help(argv[i])) {
            print_help(c);
            return EXIT_DONE;
        }
    return c->run(argc, argv);
}

static bool finished;

/* OpenMP prints a line and calls exit when it gets no thread or no memory. */
static void explain_foreign_exit(int status, void *unused)
{
    (void)unused;
    if (status && !finished)
        die(EXIT_UNSUPPORTED, "out of memory or of threads; fewer threads need less");
}

static void fail_in_cxx(const char *cause)
{
    die(strstr(cause, "out of memory") ? EXIT_UNSUPPORTED : EXIT_FAILED, "%s", cause);
}

int main(int argc, char **argv)
{
    report_exhausted_memory();
    report_crashes();
    report_interruptions();
    ntl_on_failure(fail_in_cxx);
    on_exit(explain_foreign_exit, NULL);
    if (argc < 2)
        die(EXIT_BAD_INPUT, "no command given; see 'trikern --help'");

    int status = EXIT_DONE;
    if (argc > 2 && !strcmp(argv[1], "help"))
        print_help(command_named(argv[2]));
    else if (asks_for_help(argv[1]) || !strcmp(argv[1], "help"))
        print_usage();
    else if (!strcmp(argv[1], "--version"))
        puts("trikern " TRI_VERSION);
    else
        status = run_command(argc - 1, argv + 1);

    require_standard_output();
    finished = true;
    return status;
}
