/* What plug-ins register, and where it is kept until the command ends. */

#ifndef HARNESS_PLUGIN_REGISTRY_H
#define HARNESS_PLUGIN_REGISTRY_H

#include "harness/plugin/call.h"

extern const tri_plugin_host plugin_host;

/* Runs the plug-in's TRI_PLUGIN, and checks what it has registered. */
void registry_enter(const char *file, const tri_plugin_entry *entry);

/* For the functions of plugin_host that register. All of these may die, naming the file. */

/* The file whose TRI_PLUGIN is running. */
const char *registry_file(void);

void registry_refuse(const char *format, ...) __attribute__((noreturn, format(printf, 1, 2)));

/* `what` is such as "a variant". */
void registry_require_name(const char *what, const char *name);

/* Puts a copy of the operation in the table, and returns that. */
operation *registry_add_operation(const operation *op);

void registry_add_variant(const char *operation_name, variant v);

/* Calls `check` once TRI_PLUGIN has returned, and so has set every optional member. */
void registry_check_later(void (*check)(void *), void *object);

#endif
