#include "core/cutoff.h"

#include <stdlib.h>
#include <string.h>

static int choice_named(const tri_cutoff *cutoff, const char *word, size_t length)
{
    const char *name = cutoff->choices;
    for (int choice = 0; *name; choice++) {
        size_t name_length = strcspn(name, " ");
        if (name_length == length && !memcmp(name, word, length))
            return choice;
        name += name_length + (name[name_length] == ' ');
    }
    return -1;
}

const char *tri_rule_parse(tri_rule *rule, const tri_cutoff *cutoff, const char *text)
{
    *rule = (tri_rule){.bands = *text != '['};
    uint32_t from = 0;
    for (; *text; text += strspn(text, " ")) {
        size_t length = strcspn(text, " ");
        if (*text == '[') {
            rule->from[rule->bands++] = (uint32_t)strtoul(text + 1, NULL, 10);
            from = 0;
        } else if (*text >= '0' && *text <= '9') {
            from = (uint32_t)strtoul(text, NULL, 10);
        } else {
            tri_band *band = &rule->band[rule->bands - 1];
            int choice = choice_named(cutoff, text, length);
            if (choice < 0)
                return "unknown variant";
            band->from[band->steps] = from;
            band->choice[band->steps++] = (uint8_t)choice;
        }
        text += length;
    }
    return NULL;
}
