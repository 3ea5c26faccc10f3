#include "text/dialect/dialect.h"

#include "text/dialect/draft.h"

void tri_translate_notation(tri_source *source)
{
    tri_scanner *in = &source->in;
    tri_drop_prompts(in->start);
    tri_drop_comments(in->start);
    tri_rescan(in);
    tri_read_phcpack(source);
    tri_join_subscripts(in->start);
    tri_rescan(in);
    tri_translate_mathematica(source);
    tri_translate_latex(source);
    tri_translate_operators(in->start);
    tri_rescan(in);
    tri_drop_numbering(source);
}

void tri_translate_statements(tri_source *source)
{
    tri_translate_sympy(source);
    tri_mark_indices(&source->in, &source->unknowns);
    tri_read_script(source);
    tri_translate_singular(source);
    tri_translate_tuples(&source->in);
    tri_read_last_unknowns(source);
    tri_drop_vector_unknowns(source);
}
