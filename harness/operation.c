#include "harness/operation.h"

#include <stdlib.h>

#include "harness/support/fail.h"

#define OPERATION(symbol) extern const operation symbol;
#include "operations.inc"
#undef OPERATION

static const operation *const built_in[] = {
#define OPERATION(symbol) &(symbol),
#include "operations.inc"
    NULL};

const operation *const *operations = built_in;

void operations_put(const operation *op)
{
    size_t count = 0;
    while (operations[count])
        count++;
    const operation **table = allocated(calloc(count + 2, sizeof(const operation *))),
                    **end = table;
    for (size_t i = 0; i < count; i++)
        if (strcmp(operations[i]->name, op->name) < 0)
            *end++ = operations[i];
    *end++ = op;
    for (size_t i = 0; i < count; i++)
        if (strcmp(operations[i]->name, op->name) > 0)
            *end++ = operations[i];
    if (operations != built_in)
        free((void *)operations);
    operations = table;
}

const operation *operation_named(const char *name)
{
    const operation *const *op = operations;
    while (*op && strcmp((*op)->name, name) != 0)
        op++;
    return *op;
}

const variant *variant_named(const operation *op, const char *name)
{
    for (const variant *v = op->variants; v->name; v++)
        if (!strcmp(v->name, name))
            return v;
    return NULL;
}
