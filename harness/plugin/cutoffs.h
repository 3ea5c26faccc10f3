/* A plug-in's cut-off is a variant that stands for one of two others, as a rule chooses. */

#ifndef HARNESS_PLUGIN_CUTOFFS_H
#define HARNESS_PLUGIN_CUTOFFS_H

#include "trikern_plugin.h"

/* tri_register_cutoff and tri_cutoff_is_above */
tri_plugin_cutoff *plugin_add_cutoff(const char *operation_name, const char *name,
                                     const char *below, const char *above, const char *key,
                                     uint32_t guess);
bool plugin_is_above(const tri_plugin_cutoff *cutoff, size_t size);

#endif
