/* Each place has an object with `above`, a list of whole lines, and `beside`, the end of its own.
 */

#include "harness/tune/comments.h"

#include <stdlib.h>
#include <string.h>

#include "core/cutoff.h"

case_name comment_place(const char *isa, const char *cutoff, const char *kind)
{
    case_name place = {""};
    text_append(&place, "%s %s %s", isa, cutoff, kind);
    return place;
}

/* Comments need not be UTF-8. */
static json_t *text_of(const char *comment)
{
    return json_stringn_nocheck(comment, strcspn(comment, "\r\n"));
}

static case_name word_text(tri_word word)
{
    case_name text = {""};
    text_append(&text, "%.*s", (int)word.length, word.start);
    return text;
}

/* The kind that a comment such as "# any30: inconclusive" starts with; otherwise an empty word. */
static tri_word kind_in_comment(const char *comment)
{
    comment++;
    tri_word word = tri_next_word(&comment);
    if (!word.length || word.start[--word.length] != ':' ||
        tri_word_place(TRI_KIND_NAMES, word) < 0)
        word.length = 0;
    return word;
}

static void add_comments(json_t *comments, const char *place, json_t *above, const char *beside)
{
    if (!beside && !json_array_size(above))
        return;
    json_t *own = json_object_get(comments, place);
    if (!own)
        json_object_set_new(comments, place, own = json_pack("{s[]}", "above"));

    /* A comment that stood for a rule can be followed by that rule. */
    json_t *lines = json_object_get(own, "above");
    json_array_extend(lines, above);
    json_array_clear(above);
    if (beside && json_object_get(own, "beside"))
        json_array_append(lines, json_object_get(own, "beside"));
    if (beside)
        json_object_set_new(own, "beside", text_of(beside));
}

void comments_read(json_t *comments, const char *path)
{
    FILE *file = fopen(path, "r");
    if (!file)
        return;
    json_t *above = json_array();
    case_name isa = {""}, cutoff = {""};
    char *line = NULL;
    for (size_t room = 0; getline(&line, &room, file) > 0;) {
        const char *rest = line, *comment = strchr(line, '#');
        tri_word first = tri_next_word(&rest);
        if (!first.length && comment && *cutoff.text)
            first = kind_in_comment(comment);
        if (!first.length) {
            if (comment)
                json_array_append_new(above, text_of(comment));
            continue;
        }

        case_name place = word_text(first);
        if (tri_word_is(first, "isa")) {
            isa = word_text(tri_next_word(&rest));
            cutoff = (case_name){""};
            place = comment_place(isa.text, "", "");
        } else if (tri_word_is(first, "cutoff")) {
            cutoff = word_text(tri_next_word(&rest));
            place = comment_place(isa.text, cutoff.text, "");
        } else if (tri_word_place(TRI_KIND_NAMES, first) >= 0) {
            place = comment_place(isa.text, cutoff.text, word_text(first).text);
        }
        add_comments(comments, place.text, above, comment);
    }
    add_comments(comments, "end", above, NULL);
    json_decref(above);
    free(line);
    fclose(file);
}

void comments_replace(json_t *comments, const char *place, const char *comment)
{
    json_object_del(comments, place);
    if (comment)
        json_object_set_new(comments, place, json_pack("{ss}", "beside", comment));
}

bool comments_exist(const json_t *comments, const char *place)
{
    return json_object_get(comments, place);
}

void comments_write_line(const json_t *comments, const char *place, FILE *stream,
                         const char *indent, const char *line)
{
    const json_t *own = json_object_get(comments, place), *above = json_object_get(own, "above");
    const char *beside = json_string_value(json_object_get(own, "beside"));
    for (size_t i = 0; i < json_array_size(above); i++)
        fprintf(stream, "%s%s\n", indent, json_string_value(json_array_get(above, i)));
    if (*line || beside)
        fprintf(stream, "%s%s%s%s\n", indent, line, *line && beside ? " " : "",
                beside ? beside : "");
}
