/* Kernels from outside the tree (trikern_plugin.h). Loading one adds to the table of operations,
 * so every command treats them as it treats ours. */

#ifndef HARNESS_PLUGIN_PLUGIN_H
#define HARNESS_PLUGIN_PLUGIN_H

#include "harness/plugin/watch.h"

/* For a command's table of options. Its value is clear of those of other options. */
enum { PLUGIN_OPTION = 1000 };
#define PLUGIN_LONG_OPTION                                                                         \
    {                                                                                              \
        "plugin", required_argument, NULL, PLUGIN_OPTION                                           \
    }

/* Call it before any pattern is read or any context is made. Dies, naming the file, if that is no
 * plug-in of this version or registers something wrong. */
void plugin_load(const char *path);

/* The paths that were loaded, in order; NULL after the last. */
const char *plugin_path(size_t index);

#endif
