/* The commands that main.c lists. Each gets its own name as argv[0], and returns an exit status
 * (support/fail.h). */

#ifndef HARNESS_COMMANDS_H
#define HARNESS_COMMANDS_H

int list_command(int argc, char **argv);
int verify_command(int argc, char **argv);
int bench_command(int argc, char **argv);
int tune_command(int argc, char **argv);
int cutoffs_command(int argc, char **argv);
int machine_command(int argc, char **argv);
int run_file_command(int argc, char **argv);
int compare_command(int argc, char **argv);
int solve_command(int argc, char **argv);
int experiments_command(int argc, char **argv);
int gate_command(int argc, char **argv);
int history_command(int argc, char **argv);

/* What `trikern COMMAND --help` says of the options. */
extern const char list_help[], verify_help[], bench_help[], run_help[];
extern const char compare_help[], solve_help[];
extern const char tune_help[], cutoffs_help[], experiments_help[], gate_help[], history_help[];

#endif
