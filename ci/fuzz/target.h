/* What the targets of libFuzzer share (docs/developing/testing.md). */

#ifndef CI_FUZZ_TARGET_H
#define CI_FUZZ_TARGET_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/context.h"

/* The name under which the input is read. */
#define INPUT "input"

#define REQUIRE(property) ((property) ? (void)0 : broken(__FILE__, __LINE__, #property))

static inline __attribute__((noreturn)) void broken(const char *file, int line, const char *what)
{
    fprintf(stderr, "%s:%d: this does not hold: %s\n", file, line, what);
    abort();
}

/* Each target defines this. The input has `size` bytes; `text` is a copy that ends with a zero. */
static void examine(tri_ctx *ctx, const uint8_t *bytes, size_t size, const char *text);

static inline tri_status examine_entered(tri_ctx *ctx, const uint8_t *bytes, size_t size)
{
    TRI_ENTER(ctx);
    char *text = TRI_NEW(&ctx->scratch, char, size + 1);
    *(char *)mempcpy(text, bytes, size) = 0;
    examine(ctx, bytes, size, text);
    return TRI_OK;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static tri_ctx *ctx;
    REQUIRE(ctx || tri_ctx_new(&ctx, TRI_ISA_AUTO) == TRI_OK);
    ctx->random.state = 0;
    REQUIRE(examine_entered(ctx, bytes, size) == TRI_OK);
    return 0;
}

/* A message is one printable line, "INPUT:LINE:COLUMN: cause", whose place the input can hold. */
static inline void require_place(const char *message, size_t size)
{
    for (const unsigned char *c = (const unsigned char *)message; *c; c++)
        if ((*c & 0xFE) == 0xCE) /* a Greek letter */
            REQUIRE((*++c & 0xC0) == 0x80);
        else
            REQUIRE(*c >= ' ' && *c <= '~');
    REQUIRE(!strncmp(message, INPUT ":", strlen(INPUT ":")));
    char *rest;
    const size_t line = strtoul(message + strlen(INPUT ":"), &rest, 10);
    REQUIRE(*rest == ':');
    const size_t column = strtoul(rest + 1, &rest, 10);
    REQUIRE(line && column && (line - 1) + (column - 1) <= size);
    REQUIRE(rest[0] == ':' && rest[1] == ' ' && rest[2]);
}

#endif
