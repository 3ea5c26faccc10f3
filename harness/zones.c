#include "harness/zones.h"

#include <sanitizer/asan_interface.h>
#include <stdarg.h>
#include <stdio.h>

/* The bytes differ, so that copying one zone to another shows. Repeated, each makes a word that
 * is no coefficient of any field. */
static const int zone_byte[] = {[ZONED_INPUT] = 0xa5, [ZONED_OUTPUT] = 0xc3};
enum { POISON_BYTE = 0xe7, ZONE_BYTES = 256, LINE_BYTES = 64 };

/* Under AddressSanitizer, even reading a guard zone is caught. */
zoned_array zoned_new(tri_arena *home, zoned_role role, size_t length, unsigned word_log,
                      size_t offset)
{
    const size_t bytes = length << word_log;
    const size_t before = ZONE_BYTES + (offset << word_log) % LINE_BYTES;
    char *block = TRI_NEW(home, char, before + bytes + ZONE_BYTES), *array = block + before;
    memset(block, zone_byte[role], before);
    memset(array + bytes, zone_byte[role], ZONE_BYTES);
    ASAN_POISON_MEMORY_REGION(block, before);
    ASAN_POISON_MEMORY_REGION(array + bytes, ZONE_BYTES);
    return (zoned_array){array, length, word_log, role};
}

void zoned_poison(zoned_array array)
{
    memset(array.at, POISON_BYTE, array.length << array.word_log);
}

static bool is_poison(uint64_t word, unsigned word_log)
{
    const uint64_t poison = UINT64_MAX / UINT8_MAX * POISON_BYTE;
    return word == poison >> (64 - (8 << word_log));
}

static uint64_t entry(zoned_array array, size_t k)
{
    return array.word_log == 2 ? ((const uint32_t *)array.at)[k] : ((const uint64_t *)array.at)[k];
}

__attribute__((format(printf, 1, 2))) static const char *fault(const char *format, ...)
{
    static char text[160];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    return text;
}

__attribute__((no_sanitize("address"))) static bool is_intact(const unsigned char *zone, int byte)
{
    for (size_t i = 0; i < ZONE_BYTES; i++)
        if (zone[i] != byte)
            return false;
    return true;
}

static const char *overrun(zoned_array array, const char *name)
{
    const unsigned char *start = array.at;
    if (!is_intact(start - ZONE_BYTES, zone_byte[array.role]))
        return fault("wrote before the start of %s", name);
    if (!is_intact(start + (array.length << array.word_log), zone_byte[array.role]))
        return fault("wrote past the end of %s", name);
    return NULL;
}

const char *zoned_input_fault(zoned_array array, const uint64_t *original, const char *name)
{
    const char *found = overrun(array, name);
    for (size_t k = 0; !found && k < array.length; k++)
        if (entry(array, k) != original[k])
            found = fault("changed entry %zu of %s", k, name);
    return found;
}

const char *zoned_output_fault(zoned_array array, size_t length, const char *name)
{
    const char *found = overrun(array, name);
    return found || length <= array.length ? found : fault("gave %s a length past its end", name);
}

const char *zoned_entry_fault(zoned_array array, size_t length, uint64_t largest, const char *name)
{
    for (size_t k = 0; k < length; k++) {
        const bool unwritten = is_poison(entry(array, k), array.word_log);
        if (unwritten || entry(array, k) > largest)
            return fault("left entry %zu of %s %s", k, name, unwritten ? "unwritten" : "unreduced");
    }
    return NULL;
}
