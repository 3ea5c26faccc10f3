# The builds with clang's sanitizers (docs/developing/testing.md). CLANG names the compiler.
#
#   make sanitize        `make check` under ASan and UBSan
#   make fuzz            each fuzz target, or those of ONLY, for FUZZ_SECONDS; 0 is CI's quick run
#   make threads         calls from many threads, and the library's own, under ThreadSanitizer

.PHONY: clang-deps sanitize fuzz run-fuzz threads run-threads

CLANG ?= clang
FUZZ_SECONDS ?= 300
WITH_CLANG = CC='$(CLANG)' CXX='$(CLANG)++'
WITH_ASAN = $(WITH_CLANG) BUILD=$(BUILD)/sanitize SANITIZE=address,undefined CFLAGS='-O1 -g1' \
    LEFT_OUT=$(if $(shell grep -sm1 -o avx512ifma /proc/cpuinfo),,avx512)
sanitize fuzz: export UBSAN_OPTIONS ?= print_stacktrace=1

# Instrumented code is slow to compile. So the harness and the tests are not optimised, and the
# instruction sets in LEFT_OUT, which must not be run, have stand-ins for their tables.
# The command walks empty lists up to NULL + 0, which is harmless. The second flag makes clang allow
# that, as gcc does; a pointer that overflows is still caught. The library gets no such leave.
ifdef SANITIZE
$(BUILD)/obj/harness/%.o $(BUILD)/obj/cli/%.o $(call objects,$(TEST_SOURCES)): \
    private COMMON += -O0 -fno-delete-null-pointer-checks
ABSENT := $(filter $(addsuffix _%,$(LEFT_OUT)),$(BACKENDS))
endif
ifneq ($(ABSENT),)
TABLES = $(sort $(shell sed -n 's/.*TRI_EXPORT(\([a-z0-9_]*\)).*/\1/p' $(SIMD_SOURCES)))
KERNEL_OBJECTS := $(filter-out $(foreach backend,$(ABSENT),%.$(backend).o),$(KERNEL_OBJECTS)) \
    $(call objects,$(BUILD)/generated/absent.c)

$(BUILD)/generated/absent.c: FORCE
	$(call update,$(foreach backend,$(ABSENT),$(TABLES:%=const char %_$(backend) = 0;)))
endif

clang-deps:
	@CC='$(CLANG)' ci/deps.sh clang

sanitize: clang-deps
	@$(MAKE) run-tests $(WITH_ASAN)

fuzz: clang-deps
	@$(MAKE) run-fuzz $(WITH_ASAN)

# The files that guide the fuzzer are compiled again, with counters and low limits. All other
# objects are those of `make sanitize`, whose tests thus bear no counters.
FUZZ_SOURCES := $(wildcard ci/fuzz/*.c)
FUZZERS := $(FUZZ_SOURCES:ci/fuzz/%.c=$(BUILD)/fuzz/%)
GUIDES := $(filter kernels/text/% kernels/core/cutoff% harness/case.c harness/pattern.c \
    $(FUZZ_ALSO:%=%/%),$(SOURCES))
FUZZ_OBJECTS := $(GUIDES:%.c=$(BUILD)/obj/%.fuzz.o) \
    $(filter-out $(call objects,$(GUIDES)),$(KERNEL_OBJECTS))

# The depth of the stack varies with its address, and would make each run another.
$(BUILD)/obj/%.fuzz.o: %.c $(BUILD)/flags | $(GENERATED)
	$(call announce,CC)
	@$(CC) -std=gnu11 $(CFLAGS) $(COMMON) -DTRI_FUZZING -fsanitize=fuzzer-no-link \
	    -fno-sanitize-coverage=stack-depth -MMD -MP -c $< -o $@

$(FUZZERS): $(BUILD)/fuzz/%: $(BUILD)/obj/ci/fuzz/%.fuzz.o $(FUZZ_OBJECTS) $(BUILD)/libharness.a
	$(call announce,LD)
	@$(CXX) $(LDFLAGS) $(LINK) -fsanitize=fuzzer $^ $(HARNESS_LIBS) -o $@

run-fuzz: $(FUZZERS)
	@$(PYTHON) -u ci/fuzz/run.py --seconds=$(FUZZ_SECONDS) $(BUILD)/fuzz $(ONLY)

# All back ends come from the same source, so the scalar ones serve.
threads: clang-deps
	@$(MAKE) run-threads $(WITH_CLANG) BUILD=$(BUILD)/threads SANITIZE=thread CFLAGS='-O0 -g1' \
	    LEFT_OUT='avx2 avx512 neon'

$(BUILD)/callers: $(BUILD)/obj/kernels/test/threads.o $(BUILD)/libtrikern.a
	$(call announce,LD)
	@$(CC) $(LDFLAGS) $(LINK) $^ -lcmocka $(KERNEL_LIBS) -o $@

# libomp loads Archer, which tells ThreadSanitizer of its barriers. The atomics of libomp and FLINT
# stay unseen, so the calls that those make to the C library are not judged.
run-threads: $(BUILD)/callers
	@TRIKERN_ISA=scalar OMP_WAIT_POLICY=passive \
	    TSAN_OPTIONS='halt_on_error=1 ignore_noninstrumented_modules=1' $<
