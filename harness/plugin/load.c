#include <dlfcn.h>
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "harness/plugin/plugin.h"
#include "harness/plugin/registry.h"
#include "harness/support/claims.h"
#include "harness/support/fail.h"

enum { MAX_PLUGINS = 64 };

static struct {
    const char *path;
    void *library;
} loaded[MAX_PLUGINS];

static size_t loaded_count;

static void require_readable(const char *path)
{
    struct stat file;
    if (stat(path, &file) || access(path, R_OK))
        die(EXIT_BAD_INPUT, "%s: cannot read the plug-in: %s", path, strerror(errno));
    if (!S_ISREG(file.st_mode))
        die(EXIT_BAD_INPUT, "%s: a plug-in is a shared library, and this is not a file", path);
}

static void *open_library(const char *path)
{
    /* The loader would look for a bare name in the system's folders. */
    char located[PATH_MAX + sizeof "./"];
    snprintf(located, sizeof located, "%s%s", strchr(path, '/') ? "" : "./", path);
    const suspect loader = {path, .deed = "loading it", .status = EXIT_BAD_INPUT};
    watch_begin(&loader);
    void *library = dlopen(located, RTLD_NOW | RTLD_LOCAL);
    watch_end();
    if (library)
        return library;

    const char *cause = dlerror();
    const size_t length = strlen(located);
    if (!strncmp(cause, located, length) && cause[length] == ':')
        cause += length + strlen(": ");
    if (strstr(cause, "undefined symbol") || strstr(cause, "cannot open shared object"))
        die(EXIT_BAD_INPUT, "%s: %s; link the plug-in with the libraries that it uses", path,
            cause);
    die(EXIT_BAD_INPUT,
        "%s: not a shared library for this machine (%s); build it with "
        "cc -shared -fPIC",
        path, cause);
}

void plugin_load(const char *path)
{
    require_readable(path);
    claim_file(path, FOR_READING);
    watch_install();
    void *library = open_library(path);
    for (size_t i = 0; i < loaded_count; i++)
        if (loaded[i].library == library)
            return;
    if (loaded_count == MAX_PLUGINS)
        die(EXIT_UNSUPPORTED, "%s: a command takes at most %d plug-ins", path, MAX_PLUGINS);

    const tri_plugin_entry *entry = dlsym(library, "trikern_plugin");
    if (!entry)
        die(EXIT_BAD_INPUT, "%s: not a plug-in: it has no TRI_PLUGIN(registry) { ... }", path);
    if (entry->version != TRI_PLUGIN_VERSION)
        die(EXIT_UNSUPPORTED,
            "%s: built for version %u of trikern_plugin.h, but trikern " TRI_VERSION
            " has version %d; build it again",
            path, (unsigned)entry->version, TRI_PLUGIN_VERSION);
    registry_enter(path, entry);
    loaded[loaded_count].path = path;
    loaded[loaded_count++].library = library;
}

const char *plugin_path(size_t index)
{
    return index < loaded_count ? loaded[index].path : NULL;
}
