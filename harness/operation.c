#include "harness/operation.h"

#define OPERATION(symbol) extern const operation symbol;
#include "operations.inc"
#undef OPERATION

const operation *const operations[] = {
#define OPERATION(symbol) &(symbol),
#include "operations.inc"
    NULL};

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
