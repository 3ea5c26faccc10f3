/* A letter is an unknown where it stands alone or with an index. A longer word is a product if it
 * splits into such unknowns, or if its letters can hardly spell a name, as in xy and x1y2. Other
 * words are names only in a text that writes every product with '*'. */

#include "text/implied.h"

#include <stdlib.h>
#include <string.h>

#include "text/word.h"

/* More letters than this, with no sign between them, are rather a word of prose. */
enum { LONGEST_PRODUCT = 4 };

static void imply(tri_names *names, const tri_scanner *in, const char *name, size_t length)
{
    if (!tri_find_name(names, name, length))
        tri_declare(names, in, name, length);
}

/* The length of the letter at `at` with its index. */
static size_t letter_length(const char *at)
{
    size_t length = 1;
    while (tri_is_in_word(at[length]) && !tri_is_letter(at[length]))
        length++;
    return length;
}

static bool is_plainly_product(const tri_source *source, const tri_scanner *in)
{
    size_t letters = 0, plain = 0;
    for (const char *at = in->start; at < in->end; at += letter_length(at), letters++) {
        const size_t length = letter_length(at);
        if (!tri_is_letter(*at) || at[length - 1] == '_' ||
            (length == 1 && tri_is_transcendental(at, 1)))
            return false;
        plain += length > 1 || tri_is_greek(*at) || strchr("xyz", *at);
    }
    const bool subscripted = in->start[1] == '_' && source->words != TRI_WORDS_ARE_NAMES; /* a_1b */
    if (plain == letters || subscripted)
        return true;
    return source->words == TRI_WORDS_ARE_PRODUCTS && letters <= LONGEST_PRODUCT;
}

static bool is_juxtaposing(tri_scanner in)
{
    for (int before = ','; in.token != TRI_END; before = in.token, tri_scan(&in))
        if ((before == TRI_NUMBER || before == TRI_WORD || before == ')') && !in.starts_line &&
            (in.token == TRI_WORD || (in.token == '(' && before != TRI_WORD)))
            return true;
    return false;
}

static bool is_spelled_greek(const tri_scanner *in)
{
    return tri_greek_letter(in->start, tri_stem_length(in->start, tri_token_length(in)));
}

/* Words of several letters; the single ones are known by now. */
static void imply_from_word(const tri_source *source, tri_names *names, const tri_scanner *in)
{
    unsigned char variables[TRI_MAX_NAME_LENGTH];
    size_t count;
    if (tri_split_word(names, variables, &count, in) ||
        tri_is_among(in->start, tri_token_length(in), "mod for diff"))
        return;
    const bool called = *in->end == '(';
    const bool subscripted =
        tri_is_letter(*in->start) && in->start[1] == '_' && tri_is_letter(in->start[2]);
    if (is_plainly_product(source, in) &&
        (!called || strspn(in->start, "xyz") == tri_token_length(in)))
        for (const char *at = in->start; at < in->end; at += letter_length(at))
            imply(names, in, at, letter_length(at));
    else if (!called && (source->words == TRI_WORDS_ARE_NAMES || is_spelled_greek(in) ||
                         subscripted || (*in->start == '_' && tri_token_length(in) == 2) ||
                         tri_is_imaginary(in->start, tri_token_length(in))))
        imply(names, in, in->start, tri_token_length(in));
}

static tri_names occurring_names(tri_source *source)
{
    tri_names names = {0};
    bool longer_words = false;
    for (tri_scanner in = source->in; in.token != TRI_END; tri_scan(&in)) {
        if (in.token != TRI_WORD || tri_find_word(&names, &in))
            continue;
        const size_t length = tri_token_length(&in);
        if (*in.start == '_' && (tri_is_digit(in.start[-1]) || tri_closes(in.start[-1])))
            TRI_REFUSE(&in, "an index must follow its letter at once, as in x_1^2");
        if (tri_find_word(&source->symbols, &in) ||
            (letter_length(in.start) == length && !tri_is_transcendental(in.start, length) &&
             (*in.end != '(' || strcspn(in.start, "xyz") == 0 || tri_is_greek(*in.start) ||
              tri_is_index_sign(in.end[-1]))))
            imply(&names, &in, in.start, length);
        else
            longer_words = true;
    }
    if (!longer_words)
        return names;
    if (!source->words && strchr(source->in.start, '*') && !is_juxtaposing(source->in))
        source->words = TRI_WORDS_ARE_NAMES;
    for (tri_scanner in = source->in; in.token != TRI_END; tri_scan(&in))
        if (in.token == TRI_WORD && names.count <= TRI_MAX_RING_VARIABLES &&
            !tri_find_word(&names, &in) && !tri_is_transcendental(in.start, tri_token_length(&in)))
            imply_from_word(source, &names, &in);
    return names;
}

/* Whether the name is a letter with an index that could be a power or a factor: x2, or x(2). */
static bool has_doubtful_index(const tri_name *name)
{
    return tri_stem_length(name->text, name->length) == 1 &&
           (tri_is_digit(name->text[1]) || (unsigned char)name->text[1] == TRI_INDEX);
}

static void refuse_mixed_indices(const tri_source *source, const tri_names *names)
{
    for (const tri_name *name = names->at; name < names->at + names->count; name++) {
        const tri_name *bare = tri_find_name(names, name->text, 1);
        if (bare && has_doubtful_index(name) &&
            !tri_find_name(&source->symbols, name->text, name->length))
            tri_throw_at(source->in.ctx, TRI_BAD_INPUT, (bare < name ? name : bare)->place,
                         "'%s' with and without an index is ambiguous; write powers with '^' and "
                         "products with '*', or list the variables in a header",
                         tri_spell(&source->in.ctx->scratch, name->text, 1));
    }
}

void tri_imply_unknowns(tri_source *source)
{
    tri_names names = occurring_names(source), *unknowns = &source->unknowns;
    if (!names.count)
        tri_add_name(&names, &source->in, "x", 1);
    refuse_mixed_indices(source, &names);
    if (names.count > source->max_variables) { /* in this order, the limit finds its place */
        *unknowns = names;
        return;
    }
    tri_sort_names(&names, 0);
    const tri_names *lists[] = {&source->symbols, &names};
    for (size_t k = 0; k < 2; k++)
        for (size_t i = 0; i < lists[k]->count; i++) {
            const tri_name *name =
                tri_find_name(&names, lists[k]->at[i].text, lists[k]->at[i].length);
            if (name)
                tri_add_name(unknowns, &source->in, name->text, name->length)->place = name->place;
        }
}

/* People count from 0 or 1. A letter whose indices start later may rather have powers. */
static bool counts_from_one(const tri_names *names, char letter)
{
    for (const tri_name *name = names->at; name < names->at + names->count; name++)
        if (*name->text == letter && has_doubtful_index(name) &&
            strtoull(name->text + 1 + !tri_is_digit(name->text[1]), NULL, 10) <= 1)
            return true;
    return false;
}

void tri_question_unknowns(tri_source *source)
{
    const tri_names *names = &source->unknowns;
    bool asked_of_index = false, asked_of_word = false;
    for (const tri_name *name = names->at; name < names->at + names->count; name++) {
        if (tri_find_name(&source->symbols, name->text, name->length))
            continue;
        const char *text = tri_spell(&source->in.ctx->scratch, name->text, name->length);
        const size_t stem = tri_stem_length(name->text, name->length);
        if (tri_is_imaginary(name->text, name->length) ||
            (!strcmp(text, "j") && !tri_find_name(names, "i", 1) &&
             !tri_find_name(names, "k", 1))) {
            tri_warn(source, name->place,
                     "'%s' was read as an unknown; for the imaginary unit, add the equation %s^2+1",
                     text, text);
        } else if (!asked_of_index && has_doubtful_index(name) &&
                   !counts_from_one(names, *name->text)) {
            asked_of_index = true;
            tri_warn(source, name->place,
                     tri_is_digit(name->text[1])
                         ? "'%s' was read as the name of an unknown; for a power, write '^'"
                         : "'%s' was read as the name of an unknown; for a product, write '*'",
                     text);
        } else if (!asked_of_word && stem > 1 && !strchr(text, '_') &&
                   !tri_greek_letter(name->text, stem)) {
            asked_of_word = true;
            tri_warn(source, name->place,
                     "'%s' was read as one unknown; for a product of letters, write '*'", text);
        }
    }
}
