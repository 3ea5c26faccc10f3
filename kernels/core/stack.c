#include "core/stack.h"

#include <pthread.h>
#include <sys/mman.h>
#include <ucontext.h>

/* In bytes. The lowest GUARD of a new stack cannot be touched. */
enum { ENOUGH = 1 << 20, DEEP = 8 << 20, GUARD = 1 << 16 };

typedef struct {
    uintptr_t low, high;
} bounds;

typedef struct {
    tri_ctx *ctx;
    tri_status (*body)(void *);
    void *job;
    tri_status status;
    bool thrown;
    ucontext_t caller, callee;
} errand;

static _Thread_local bounds current; /* of the stack that we are on; zero until it is asked for */
static _Thread_local errand *starting;

/* A stack whose bounds the C library cannot tell is taken to be large. */
static bounds own_bounds(void)
{
    pthread_attr_t attributes;
    void *low;
    size_t size;
    if (pthread_getattr_np(pthread_self(), &attributes))
        return (bounds){0, UINTPTR_MAX};
    pthread_attr_getstack(&attributes, &low, &size);
    pthread_attr_destroy(&attributes);
    return (bounds){(uintptr_t)low, (uintptr_t)low + size};
}

/* A caller outside the bounds runs on a coroutine's stack, of unknown size. */
static bool has_enough(void)
{
    if (!current.high)
        current = own_bounds();
    const uintptr_t here = (uintptr_t)__builtin_frame_address(0);
    return here >= current.low + ENOUGH && here < current.high;
}

/* A throw must not jump from one stack to another, so it lands here and is thrown again. */
static void run_errand(void)
{
    errand *const e = starting;
    tri_frame *const outer = e->ctx->frame, relay;
    if (!outer) {
        e->status = e->body(e->job);
        return;
    }
    relay = (tri_frame){.outer = outer, .mark = outer->mark};
    e->ctx->frame = &relay;
    if (_setjmp(relay.landing))
        e->thrown = true;
    else
        e->status = e->body(e->job);
    e->ctx->frame = outer;
}

static __attribute__((noinline)) void switch_stack(errand *e, char *stack)
{
    const bounds own = current;
    getcontext(&e->callee);
    e->callee.uc_stack = (stack_t){.ss_sp = stack, .ss_size = DEEP};
    e->callee.uc_link = &e->caller;
    makecontext(&e->callee, run_errand, 0);
    current = (bounds){(uintptr_t)stack, (uintptr_t)stack + DEEP};
    starting = e;
    swapcontext(&e->caller, &e->callee);
    starting = NULL;
    current = own;
}

tri_status tri_with_deep_stack(tri_ctx *ctx, tri_status (*body)(void *), void *job)
{
    if (has_enough())
        return body(job);
    char *stack = mmap(NULL, DEEP, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
    if (stack == MAP_FAILED)
        return tri_fail(ctx, TRI_NO_MEMORY,
                        "this thread's stack is small, and there is no memory for a larger one");
    mprotect(stack, GUARD, PROT_NONE);
    errand e = {.ctx = ctx, .body = body, .job = job};
    switch_stack(&e, stack);
    munmap(stack, DEEP);
    if (e.thrown)
        tri_throw(ctx, ctx->status);
    return e.status;
}

void tri_run_deep(tri_ctx *ctx, tri_status (*body)(void *), void *job)
{
    const tri_status status = tri_with_deep_stack(ctx, body, job);
    if (status)
        tri_throw(ctx, status);
}
