/* The trikern command. */

#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#include "harness/commands.h"
#include "harness/support/crash.h"
#include "harness/support/fail.h"

typedef struct {
    const char *name;
    int (*run)(int argc, char **argv);
    const char *arguments, *summary;
    const char *help; /* the options, or NULL */
} command;

static const command commands[] = {
    {"solve", solve_command, "FILE | -e EQ...", "solve a system in two variables", solve_help},
    {"list", list_command, "[PATTERN]", "name the operations and their variants", list_help},
    {"verify", verify_command, "[PATTERN...]", "check kernels against the reference", verify_help},
    {"bench", bench_command, "PATTERN...", "time kernels beside their peers", bench_help},
    {"compare", compare_command, "OLD.json NEW.json", "exit 1 on a regression", compare_help},
    {"run", run_file_command, "OPERATION FILE", "compute with the polynomials of a file", run_help},
    {"tune", tune_command, "[CUT-OFF...]", "find the cut-offs for this CPU", tune_help},
    {"cutoffs", cutoffs_command, "", "show the cut-offs in force", cutoffs_help},
    {"experiments", experiments_command, "[--only NAME]",
     "run the papers' experiments, with a report", experiments_help},
    {"machine", machine_command, "[--json]", "describe this CPU and this build", NULL},
    {0},
};

static void print_usage(void)
{
    puts("usage: trikern COMMAND [ARGUMENTS]\n");
    for (const command *c = commands; c->name; c++)
        printf("  %-12s %-18s %s\n", c->name, c->arguments, c->summary);
    puts("\nA pattern is OPERATION/VARIANT/key:value/..., such as 'mul/*/p:962592769/n:1100';\n"
         "trailing parts may be left off. 'trikern COMMAND --help' gives a command's options.\n\n"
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
}

static bool asks_for_help(const char *argument)
{
    return !strcmp(argument, "--help") || !strcmp(argument, "-h");
}

static int run_command(int argc, char **argv)
{
    const command *c = commands;
    while (c->name && strcmp(c->name, argv[0]) != 0)
        c++;
    if (!c->name)
        die(EXIT_BAD_INPUT, "no command '%s'; see 'trikern --help'", argv[0]);
    for (int i = 1; i < argc && strcmp(argv[i], "--") != 0; i++)
        if (asks_for_help(argv[i])) {
            print_help(c);
            return EXIT_DONE;
        }
    return c->run(argc, argv);
}

int main(int argc, char **argv)
{
    report_exhausted_memory();
    report_crashes();
    if (argc < 2)
        die(EXIT_BAD_INPUT, "no command given; see 'trikern --help'");

    int status = EXIT_DONE;
    if (asks_for_help(argv[1]) || !strcmp(argv[1], "help"))
        print_usage();
    else if (!strcmp(argv[1], "--version"))
        puts("trikern " TRI_VERSION);
    else
        status = run_command(argc - 1, argv + 1);

    if (fflush(stdout) || ferror(stdout))
        die(EXIT_BAD_INPUT, "standard output: cannot be written: %s", strerror(errno));
    return status;
}
