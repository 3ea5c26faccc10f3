/* Operations that a plug-in defines, with its generator and its reference. */

#ifndef HARNESS_PLUGIN_OWN_OPERATIONS_H
#define HARNESS_PLUGIN_OWN_OPERATIONS_H

#include "trikern_plugin.h"

/* tri_register_operation and tri_register_key */
tri_plugin_operation *plugin_add_operation(const char *name, const char *summary,
                                           void (*generator)(tri_call *),
                                           void (*solver)(tri_call *));
void plugin_add_key(tri_plugin_operation *hooks, const char *name, uint64_t least, uint64_t tested);

/* tri_add_input, tri_add_output and tri_draw_below */
uint64_t *generator_add_input(tri_call *call, size_t length);
void generator_add_output(tri_call *call, size_t length);
uint64_t generator_draw(tri_call *call, uint64_t bound);

#endif
