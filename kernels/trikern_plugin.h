/* Your own kernels in `trikern verify`, `bench`, `tune`, `gate` and `experiments`.
 *
 *     #include <trikern_plugin.h>
 *
 *     static void my_mul(uint64_t *out, const uint64_t *a, size_t na, const uint64_t *b,
 *                        size_t nb, uint64_t p) { ... }
 *
 *     TRI_PLUGIN(registry)
 *     {
 *         tri_register_mul(registry, "mine", my_mul);
 *     }
 *
 *     cc -shared -fPIC mine.c $(pkg-config --cflags trikern) -o mine.so
 *     trikern verify --plugin ./mine.so mul/mine
 *
 * A plug-in is a shared library in C or C++, and links to nothing of trikern. Arrays hold plain
 * words in [0, p), lowest first, for a prime p below 2^62. They are aligned to a word only, and no
 * output overlaps another array. All hooks are called from one thread. The manual's page
 * guide/plugins.md lists the arrays of each operation.
 *
 * A name has up to 40 letters, digits, '-' and '_', and starts with a letter. Strings are not
 * copied, so they must last. A mistake in a registration ends the command with a message. */

#ifndef TRIKERN_PLUGIN_H
#define TRIKERN_PLUGIN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* It rises with each change to the structs below. The command refuses any other number. */
#define TRI_PLUGIN_VERSION 1

#ifdef __cplusplus
extern "C" {
#endif

typedef struct tri_registry tri_registry;
typedef struct tri_plugin_host tri_plugin_host;
typedef struct tri_variant tri_variant;

/* One problem, as a kernel sees it. */

typedef struct {
    const uint64_t *at;
    size_t length;
} tri_call_input;

/* A kernel writes `length` words. If its result is shorter, it may lower `length` instead of
 * writing zeros on top. */
typedef struct {
    uint64_t *at;
    size_t length;
} tri_call_output;

/* A monic triangular set T_1, ..., T_n of the degrees d_1, ..., d_n. An element modulo it has
 * dim = d_1 ... d_n words, with the power of X_1 running fastest. tails[i - 1] is T_i - X_i^d_i,
 * an element in the first i variables. */
typedef struct {
    size_t variables, dim;
    const size_t *degrees;
    const uint64_t *const *tails;
} tri_call_set;

typedef struct {
    uint64_t p;
    tri_call_set set; /* it has no variables unless the operation works modulo a set */
    const tri_call_input *in;
    tri_call_output *out;
    size_t inputs, outputs;

    bool no_answer; /* a kernel sets it where the inverse that is asked for does not exist */
    void *state;    /* yours: NULL, until `prepare` sets it */

    const tri_variant *variant; /* the one that is called; NULL in a generator or a reference */
    const tri_plugin_host *host;
} tri_call;

/* A way to compute an operation. Set its optional members within TRI_PLUGIN. */
struct tri_variant {
    /* The timed part. It is called many times on one input, and must answer each time. */
    void (*run)(tri_call *call);

    /* Optional: NULL if the variant takes the problem, or else why not. The outputs have their
     * lengths, but no memory yet. */
    const char *(*declines)(const tri_call *call);

    /* Optional and untimed: before the first `run` on a problem, and after the last. */
    void (*prepare)(tri_call *call);
    void (*release)(tri_call *call);

    void *data;           /* yours, for variants that share their hooks */
    bool needs_entries;   /* declines any problem with an empty input or output */
    void (*kernel)(void); /* what tri_register_mul and its like were given */
};

/* An operation of your own. Its cases have the key p, and those of tri_register_key. */
typedef struct {
    /* Makes a problem, with tri_add_input and tri_add_output. */
    void (*generate)(tri_call *call);

    /* Writes the right answer, as a variant would. It may be NULL if `check` is set. */
    void (*reference)(tri_call *call);

    /* For an operation without a reference, such as one with several right answers: NULL if the
     * outputs hold a right answer, or else what is wrong. */
    const char *(*check)(const tri_call *call);

    /* Optional: NULL if a case exists, or else why not. The call has p and the sizes only. */
    const char *(*declines)(const tri_call *call);

    /* Optional: the cases of `bench` for a pattern without sizes, such as "n:64 n:1000". */
    const char *bench_sizes;
} tri_plugin_operation;

/* A choice between two variants by size, which `trikern tune` measures. */
typedef struct {
    uint32_t least, most;   /* the sizes to measure: at first from guess / 8 to 8 guess */
    const char *other_keys; /* the rest of the measured cases, such as "d:8x8"; or NULL */
    const tri_plugin_host *host;
} tri_plugin_cutoff;

/* The command's side of the functions below. Call those, not these. */
struct tri_plugin_host {
    tri_variant *(*add_variant)(const char *operation, const char *name, void (*run)(tri_call *));
    tri_plugin_operation *(*add_operation)(const char *name, const char *summary,
                                           void (*generate)(tri_call *),
                                           void (*reference)(tri_call *));
    void (*add_key)(tri_plugin_operation *operation, const char *name, uint64_t least,
                    uint64_t tested);
    tri_plugin_cutoff *(*add_cutoff)(const char *operation, const char *name, const char *below,
                                     const char *above, const char *key, uint32_t guess);
    bool (*is_above)(const tri_plugin_cutoff *cutoff, size_t size);
    uint64_t (*size)(const tri_call *call, const char *name);
    uint64_t *(*add_input)(tri_call *call, size_t length);
    void (*add_output)(tri_call *call, size_t length);
    uint64_t (*draw)(tri_call *call, uint64_t bound);
};

struct tri_registry {
    const tri_plugin_host *host;
};

/* What the command looks for. In every version it starts with the version. */
typedef struct {
    uint32_t version;
    void (*enter)(tri_registry *registry);
} tri_plugin_entry;

/* Adds the variant OPERATION/NAME, to an operation of `trikern list` or to one of your own. */
static inline tri_variant *tri_register(tri_registry *registry, const char *operation,
                                        const char *name, void (*run)(tri_call *call))
{
    return registry->host->add_variant(operation, name, run);
}

/* A size that the manual lists for the operation, or the value of a key of your own. It is looked
 * up by name, so a very short kernel should read it in `prepare`. */
static inline uint64_t tri_call_size(const tri_call *call, const char *name)
{
    return call->host->size(call, name);
}

/* Adds the variant OPERATION/NAME, which takes the variant `above` once the key reaches a
 * threshold, and `below` until then; or the other, where that one declines. Both must be yours.
 * The threshold is `guess` unless TRIKERN_CUTOFFS names a file from `trikern tune OPERATION/NAME`.
 */
static inline tri_plugin_cutoff *tri_register_cutoff(tri_registry *registry, const char *operation,
                                                     const char *name, const char *below,
                                                     const char *above, const char *key,
                                                     uint32_t guess)
{
    return registry->host->add_cutoff(operation, name, below, above, key, guess);
}

/* Whether the cut-off takes `above` at this size. A recursive kernel asks it for its parts. */
static inline bool tri_cutoff_is_above(const tri_plugin_cutoff *cutoff, size_t size)
{
    return cutoff->host->is_above(cutoff, size);
}

/* Adds an operation. Give it keys next, and then variants. */
static inline tri_plugin_operation *tri_register_operation(tri_registry *registry, const char *name,
                                                           const char *summary,
                                                           void (*generate)(tri_call *call),
                                                           void (*reference)(tri_call *call))
{
    return registry->host->add_operation(name, summary, generate, reference);
}

/* Adds one of up to seven keys. Its values run from `least` to 2^28; `verify` draws them up to
 * `tested`. */
static inline void tri_register_key(tri_registry *registry, tri_plugin_operation *operation,
                                    const char *name, uint64_t least, uint64_t tested)
{
    registry->host->add_key(operation, name, least, tested);
}

/* For a generator: appends one of up to eight inputs. It comes filled as the trial asks: at
 * random, with p - 1 throughout, with zeros on top, and so on. Change what must hold. */
static inline uint64_t *tri_add_input(tri_call *call, size_t length)
{
    return call->host->add_input(call, length);
}

/* For a generator: appends one of up to eight outputs. */
static inline void tri_add_output(tri_call *call, size_t length)
{
    call->host->add_output(call, length);
}

/* For a generator: a random number below the bound. The seed fixes it, so failures repeat. */
static inline uint64_t tri_draw_below(tri_call *call, uint64_t bound)
{
    return call->host->draw(call, bound);
}

/* Short cuts for the commonest operations. They take plain functions, and pass no empty array. */

/* `mul`: the na + nb - 1 coefficients of a b. */
typedef void tri_mul_kernel(uint64_t *out, const uint64_t *a, size_t na, const uint64_t *b,
                            size_t nb, uint64_t p);

/* `matmul`: A B, where A is rows by inner and B is inner by columns. Each is stored row by row. */
typedef void tri_matmul_kernel(uint64_t *out, const uint64_t *A, const uint64_t *B, size_t rows,
                               size_t inner, size_t columns, uint64_t p);

/* `tower-mul`: the product of two elements modulo the set. */
typedef void tri_tower_mul_kernel(uint64_t *out, const uint64_t *a, const uint64_t *b,
                                  const tri_call_set *set, uint64_t p);

static inline void tri_run_mul_kernel(tri_call *call)
{
    const tri_call_input a = call->in[0], b = call->in[1];
    tri_mul_kernel *kernel = (tri_mul_kernel *)call->variant->kernel;
    kernel(call->out[0].at, a.at, a.length, b.at, b.length, call->p);
}

static inline void tri_run_matmul_kernel(tri_call *call)
{
    const size_t inner = tri_call_size(call, "inner");
    tri_matmul_kernel *kernel = (tri_matmul_kernel *)call->variant->kernel;
    kernel(call->out[0].at, call->in[0].at, call->in[1].at, call->in[0].length / inner, inner,
           call->in[1].length / inner, call->p);
}

static inline void tri_run_tower_mul_kernel(tri_call *call)
{
    tri_tower_mul_kernel *kernel = (tri_tower_mul_kernel *)call->variant->kernel;
    kernel(call->out[0].at, call->in[0].at, call->in[1].at, &call->set, call->p);
}

static inline tri_variant *tri_with_kernel(tri_variant *variant, void (*kernel)(void))
{
    variant->kernel = kernel;
    variant->needs_entries = true;
    return variant;
}

static inline tri_variant *tri_register_mul(tri_registry *registry, const char *name,
                                            tri_mul_kernel *kernel)
{
    return tri_with_kernel(tri_register(registry, "mul", name, tri_run_mul_kernel),
                           (void (*)(void))kernel);
}

static inline tri_variant *tri_register_matmul(tri_registry *registry, const char *name,
                                               tri_matmul_kernel *kernel)
{
    return tri_with_kernel(tri_register(registry, "matmul", name, tri_run_matmul_kernel),
                           (void (*)(void))kernel);
}

static inline tri_variant *tri_register_tower_mul(tri_registry *registry, const char *name,
                                                  tri_tower_mul_kernel *kernel)
{
    return tri_with_kernel(tri_register(registry, "tower-mul", name, tri_run_tower_mul_kernel),
                           (void (*)(void))kernel);
}

#ifdef __cplusplus
}
#define TRI_PLUGIN_EXPORT extern "C" __attribute__((visibility("default")))
#else
#define TRI_PLUGIN_EXPORT extern __attribute__((visibility("default")))
#endif

/* Starts the one function of a plug-in that registers all it has. The body follows in braces. */
// NOLINTBEGIN(bugprone-macro-parentheses): the argument names a parameter
#define TRI_PLUGIN(registry)                                                                       \
    static void tri_plugin_enter(tri_registry *registry);                                          \
    TRI_PLUGIN_EXPORT const tri_plugin_entry trikern_plugin;                                       \
    const tri_plugin_entry trikern_plugin = {TRI_PLUGIN_VERSION, tri_plugin_enter};                \
    static void tri_plugin_enter(tri_registry *registry)
// NOLINTEND(bugprone-macro-parentheses)

#endif
