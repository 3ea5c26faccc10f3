/* A plug-in's tri_variant as a variant of the harness. */

#ifndef HARNESS_PLUGIN_VARIANTS_H
#define HARNESS_PLUGIN_VARIANTS_H

#include "harness/plugin/call.h"

/* tri_register */
tri_variant *plugin_add_variant(const char *operation_name, const char *name,
                                void (*run_hook)(tri_call *));

/* Makes the job run this variant of a plug-in, which need not be the job's own. */
void plugin_prepare_as(job *j, const variant *v);

/* The job whose hooks were called last; NULL once it is freed. */
const job *plugin_current_job(void);

#endif
