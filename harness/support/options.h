/* A command's options, on top of getopt_long. Whatever is wrong ends the command with one line. */

#ifndef HARNESS_SUPPORT_OPTIONS_H
#define HARNESS_SUPPORT_OPTIONS_H

#include <getopt.h>
#include <stdbool.h>
#include <stdint.h>

/* The `val` of the next option, with its argument in optarg; or -1, and then the operands are
 * argv[optind] and on. argv[0] is the command's name. An option whose `val` is an upper-case
 * letter or no letter has no short form; any other answers to -LETTER too. */
int next_option(int argc, char **argv, const struct option *options);

/* optarg, as the argument of the option --name. */
uint64_t option_integer(const char *name, uint64_t least, uint64_t most);
double option_real(const char *name, double least, double most);

/* The place of `text`, given for the option --name, among words such as "auto crt lift". */
int option_choice(const char *name, const char *text, const char *words);

/* The default of --seed where an error bound rests on it: one that no input can foresee. */
uint64_t unforeseen_seed(void);

/* Reads decimal digits, and moves *text past them. False if there are none; a number past
 * UINT64_MAX reads as that. */
bool read_digits(const char **text, uint64_t *number);

#endif
