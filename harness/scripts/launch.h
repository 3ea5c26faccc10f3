/* Hands a command over to its Python package under harness/. */

#ifndef HARNESS_SCRIPTS_LAUNCH_H
#define HARNESS_SCRIPTS_LAUNCH_H

#include <getopt.h>

/* Reads the options as every command does, and then becomes `python3 -m harness.NAME`, where NAME
 * is argv[0]. Python gets each option as --name or --name=value, and then the operands. It also
 * gets --trikern=PROGRAM, and --root=FOLDER for the folder that holds the package.
 *
 * Each option needs a `val` of its own, and none has a short form. */
_Noreturn void launch_python(int argc, char **argv, const struct option *options);

#endif
