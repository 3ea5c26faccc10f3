/* Prints the real solutions of the system in its argument, or of a circle and a hyperbola. */

#include <stdio.h>
#include <string.h>

#include <trikern_system.h>

int main(int argc, char **argv)
{
    const char *text = argc > 1 ? argv[1] : "x^2 + y^2 = 4, xy = 1";
    tri_ctx *ctx;
    tri_system *system = NULL;
    tri_answer *answer = NULL;
    const int failed = tri_ctx_new(&ctx, TRI_ISA_AUTO) ||
                       tri_system_read(&system, ctx, text, strlen(text), NULL) ||
                       tri_system_solve(&answer, system, NULL);
    if (failed)
        fprintf(stderr, "%s\n", tri_ctx_error(ctx));
    for (size_t k = 0; !failed && k < answer->real_count; k++)
        for (size_t i = 0; i < answer->variables; i++)
            printf("%s = %.6f%s", tri_system_name(system, i),
                   tri_answer_approximation(answer, k, i), i + 1 < answer->variables ? ", " : "\n");
    tri_answer_free(answer);
    tri_system_free(system);
    tri_ctx_free(ctx);
    return failed;
}
