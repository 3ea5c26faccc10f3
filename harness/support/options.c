#include "harness/support/options.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/cutoff.h"
#include "harness/support/fail.h"
#include "harness/support/suggest.h"

/* The long option that a refused word, with one dash or two, may have meant. */
static suggestion nearest_option(const char *word, const struct option *options)
{
    char typed[80], known[80];
    word += strspn(word, "-");
    snprintf(typed, sizeof typed, "--%.*s", (int)strcspn(word, "="), word);
    suggestion near = {.typed = typed};
    for (; options->name; options++) {
        snprintf(known, sizeof known, "--%s", options->name);
        if (!strcmp(typed, known) && !options->has_arg && strchr(word, '='))
            die(EXIT_BAD_INPUT, "%s takes no value", known);
        suggest(&near, known);
    }
    suggest(&near, "--help");
    near.typed = NULL;
    return near;
}

int next_option(int argc, char **argv, const struct option *options)
{
    char letters[64] = ":", *end = letters + 1;
    for (const struct option *option = options; option->name; option++) {
        if (option->val < 'a' || option->val > 'z')
            continue;
        *end++ = (char)option->val;
        if (option->has_arg)
            *end++ = ':';
    }

    opterr = 0;
    int before = optind, value = getopt_long(argc, argv, letters, options, NULL);
    if (value == ':')
        die(EXIT_BAD_INPUT, "%s needs a value", argv[optind - 1]);
    if (value != '?')
        return value;

    /* Inside a cluster of letters, optind has not moved on, except past operands. */
    const char letter[] = {'-', (char)optopt, 0}, *last = argv[optind - 1];
    const char *word = optind > before && last[0] == '-' && last[1] ? last : argv[optind];
    die(EXIT_BAD_INPUT, "unknown option '%s'%s; see 'trikern %s --help'",
        word[1] == '-' ? word : letter, nearest_option(word, options).text, argv[0]);
}

int option_choice(const char *name, const char *text, const char *words)
{
    const int place = tri_word_place(words, (tri_word){text, strlen(text)});
    if (place >= 0)
        return place;
    suggestion near = {.typed = text};
    suggest(&near, words);
    die(EXIT_BAD_INPUT, "--%s: '%s' is none of %s%s", name, text, words, near.text);
}

bool read_digits(const char **text, uint64_t *number)
{
    if (**text < '0' || **text > '9')
        return false;
    char *end;
    *number = strtoull(*text, &end, 10);
    *text = end;
    return true;
}

uint64_t option_integer(const char *name, uint64_t least, uint64_t most)
{
    const char *text = optarg;
    uint64_t number;
    errno = 0;
    if (!read_digits(&text, &number) || errno || *text || number < least || number > most)
        die(EXIT_BAD_INPUT, "--%s: '%s' is not a whole number from %" PRIu64 " to %" PRIu64, name,
            optarg, least, most);
    return number;
}

double option_real(const char *name, double least, double most)
{
    char *end;
    double number = strtod(optarg, &end);
    if (end == optarg || *end || !(number >= least && number <= most))
        die(EXIT_BAD_INPUT, "--%s: '%s' is not a number from %g to %g", name, optarg, least, most);
    return number;
}

uint64_t unforeseen_seed(void)
{
    uint64_t seed;
    if (getentropy(&seed, sizeof seed))
        die(EXIT_UNSUPPORTED, "the system gives no random seed: %s", strerror(errno));
    return seed;
}
