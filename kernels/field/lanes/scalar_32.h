/* One word of 32 bits, for p < 2^30. */

typedef uint32_t word;
typedef uint64_t double_word;
#define WORD_BITS 32

#include "field/lanes/scalar.h"
