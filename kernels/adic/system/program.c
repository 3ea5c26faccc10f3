/* A value is transformed when a product first needs it. Its digits and its spectrum are used again
 * for other values once their last reader has run, so that a long program needs little memory. */

#include "adic/system/program.h"

/* Transforms for the remainder of a sum of products; for the quotient that is stored with a factor;
 * and for a product by such a factor. About so many terms of a combination cost one transform. */
enum { REMAINDER_COST = 5, FACTOR_COST = 3, STORED_PRODUCT_COST = 3, TERMS_PER_TRANSFORM = 16 };

typedef struct {
    size_t last_reader; /* an instruction; SIZE_MAX for an output */
    size_t products;    /* of this run, which have yet to read the spectrum */
    size_t single;      /* instructions of this run whose only product has it on the right */
    tri_adic_spectrum spectrum;
    tri_adic_factor factor;
} value_use;

static bool repays_stored_quotient(const value_use *use)
{
    return use->single * (REMAINDER_COST - STORED_PRODUCT_COST) > FACTOR_COST;
}

static value_use *count_uses(tri_arena *home, const tri_program *P, size_t from, size_t to)
{
    value_use *use = TRI_NEW(home, value_use, tri_program_values(P));
    memset(use, 0, tri_program_values(P) * sizeof *use);
    for (size_t i = from; i < P->length; i++) {
        const tri_instruction *I = P->instruction + i;
        for (size_t k = 0; k < I->products; k++) {
            const tri_value_pair *pair = I->product + k;
            use[pair->left].last_reader = use[pair->right].last_reader = i;
            use[pair->left].products += i < to;
            use[pair->right].products += i < to;
            use[pair->right].single += i < to && I->products == 1;
        }
        for (size_t k = 0; k < I->linear.count; k++)
            use[I->linear.term[k].value].last_reader = i;
    }
    return use;
}

double tri_program_cost(tri_ctx *ctx, const tri_program *P, size_t from, size_t to)
{
    TRI_SCOPE(ctx);
    const value_use *use = count_uses(&ctx->scratch, P, from, to);
    double cost = 0;
    for (size_t v = 0; v < tri_program_values(P); v++)
        cost += (use[v].products > 0) + (repays_stored_quotient(use + v) ? FACTOR_COST : 0);
    for (size_t i = from; i < to; i++) {
        const tri_instruction *I = P->instruction + i;
        if (I->products == 1 && repays_stored_quotient(use + I->product->right))
            cost += STORED_PRODUCT_COST;
        else if (I->products)
            cost += REMAINDER_COST;
        cost += (double)(I->linear.count + 2 * I->products + 4) / TERMS_PER_TRANSFORM;
    }
    return cost;
}

typedef struct {
    const tri_adic_modulus *U;
    tri_digits *values;
    value_use *use;
    size_t first; /* the first value that this run makes */
    tri_adic_spectrum sum;

    size_t spare_digits, spare_spectra;
    tri_digits *spare_digit;
    tri_adic_spectrum *spare_spectrum;
} run;

static tri_adic_spectrum spectrum_of(run *W, uint32_t value)
{
    const tri_adic *R = W->U->R;
    tri_adic_spectrum *spectrum = &W->use[value].spectrum;
    if (spectrum->values)
        return *spectrum;
    const tri_digits a = W->values[value];
    if (a.digits >= R->precision && W->spare_spectra)
        *spectrum = W->spare_spectrum[--W->spare_spectra];
    else
        *spectrum = R->methods->spectrum(tri_adic_scratch(R), &W->U->whole, a.digits);
    R->methods->forward(&W->U->whole, *spectrum, a, tri_digits_slice(a, 0, 0));
    return *spectrum;
}

static void release_spectrum(run *W, uint32_t value)
{
    value_use *use = W->use + value;
    if (!--use->products && use->spectrum.blocks == W->sum.blocks)
        W->spare_spectrum[W->spare_spectra++] = use->spectrum;
}

static void release_digits(run *W, uint32_t value, size_t reader)
{
    if (value < W->first || W->use[value].last_reader != reader)
        return;
    W->spare_digit[W->spare_digits++] = W->values[value];
    W->use[value].last_reader = SIZE_MAX;
}

static void multiply_by_stored(run *W, tri_digits out, tri_value_pair pair)
{
    tri_adic_factor *factor = &W->use[pair.right].factor;
    if (!factor->value.values)
        *factor = tri_adic_factor_make(tri_adic_scratch(W->U->R), W->U, W->values[pair.right],
                                       spectrum_of(W, pair.right));
    tri_adic_mul_factor(W->U, out, spectrum_of(W, pair.left), factor);
    release_spectrum(W, pair.left);
    release_spectrum(W, pair.right);
}

/* A few products at a time, so that the sum passes through the cache less often. */
static void sum_products(run *W, tri_digits out, const tri_instruction *I)
{
    enum { BATCH = 6 };
    for (size_t done = 0; done < I->products; done += BATCH) {
        const tri_value_pair *pair = I->product + done;
        const size_t count = tri_min(BATCH, I->products - done);
        tri_adic_spectrum left[BATCH], right[BATCH];
        for (size_t k = 0; k < count; k++) {
            left[k] = spectrum_of(W, pair[k].left);
            right[k] = spectrum_of(W, pair[k].right);
        }
        W->U->R->methods->dot(&W->U->whole, W->sum, left, right, count, done > 0);
        for (size_t k = 0; k < count; k++) {
            release_spectrum(W, pair[k].left);
            release_spectrum(W, pair[k].right);
        }
    }
    tri_adic_rem_products(W->U, out, W->sum);
}

static void release_operands(run *W, const tri_instruction *I, size_t index)
{
    for (size_t k = 0; k < I->products; k++) {
        release_digits(W, I->product[k].left, index);
        release_digits(W, I->product[k].right, index);
    }
    for (size_t k = 0; k < I->linear.count; k++)
        release_digits(W, I->linear.term[k].value, index);
}

/* Runs one instruction, with some that follow it and have no products. Returns the next. */
static size_t execute(run *W, const tri_program *P, size_t from, size_t to)
{
    enum { BATCH = 16 };
    const tri_adic *R = W->U->R;
    const tri_instruction *I = P->instruction + from;
    tri_assignment batch[BATCH];
    size_t count = 0;
    do {
        const tri_digits out = W->spare_digits ? W->spare_digit[--W->spare_digits]
                                               : tri_adic_temporary(R, W->U->degree);
        W->values[1 + P->variables + from + count] = out;
        batch[count] = (tri_assignment){out, I[count].linear, I[count].products > 0};
    } while (++count < tri_min(BATCH, to - from) && !I[count].products);

    if (I->products == 1 && repays_stored_quotient(W->use + I->product->right))
        multiply_by_stored(W, batch->out, *I->product);
    else if (I->products)
        sum_products(W, batch->out, I);
    if (count > 1 || I->linear.count || !I->products)
        tri_combine(R, batch, count, W->values);
    for (size_t k = 0; k < count; k++)
        release_operands(W, I + k, from + k);
    return from + count;
}

void tri_program_run(const tri_program *P, size_t from, size_t to, const tri_adic_modulus *U,
                     tri_digits *values)
{
    tri_arena *scratch = tri_adic_scratch(U->R);
    const size_t n = P->variables, count = tri_program_values(P);
    run W = {U,
             values,
             count_uses(scratch, P, from, to),
             1 + n + from,
             tri_adic_products(&U->whole),
             .spare_digit = TRI_NEW(scratch, tri_digits, count),
             .spare_spectrum = TRI_NEW(scratch, tri_adic_spectrum, count)};
    for (size_t k = 0; k < n + n * n; k++)
        if (P->output[k] != TRI_ZERO_VALUE)
            W.use[P->output[k]].last_reader = SIZE_MAX;
    while (from < to)
        from = execute(&W, P, from, to);
}
