# Set-up, tests, linters and the performance gates.
#
#   make deps            install the missing Debian packages; NO_INSTALL=1 only names them
#   make check           deps, the build, all tests, and `trikern verify $(VERIFY_OPTIONS)`
#   make soak            verify, and crt against lift, with fresh seeds for MINUTES (30)
#   make lint, format    check, or lay out, all the files or FILES="..."
#   make gate            hold the instruction counts against the baseline
#   make gate-accept     make today's counts the baseline; GATE_OPTIONS go to `trikern gate`
#   make regress BASE=C  time this tree against a commit; CASES, ROUNDS and COMPARE_OPTIONS adjust it
#   make gate-proof      show that both gates work; PROOF_OPTIONS go to ci/gate/prove.py

.PHONY: deps check run-tests soak lint format tidy gate-build gate gate-accept gate-proof regress

include ci/sanitizers.mk

deps:
	@CC='$(CC)' ci/deps.sh

# Make reads the compiler's target as it starts, so the build is a second make, after deps.
check: deps
	@$(MAKE) run-tests

# These tests exercise Python, and give a sanitizer nothing new to see.
UNTESTED = $(if $(SANITIZE),plots/% ci/% harness/experiments/% harness/gate/% harness/history/%)
TESTED_FOLDERS = $(filter-out build/ $(BUILD)/,$(wildcard */))
PYTHON_TESTS = $(filter-out $(UNTESTED),$(sort $(shell find $(TESTED_FOLDERS) -name 'test_*.py')))

run-tests: all $(TESTS)
	@$(PYTHON) ci/run_tests.py --verify-options='$(VERIFY_OPTIONS)' $(BUILD)/trikern \
	    $(PYTHON_TESTS) $(TESTS)

soak: all
	@$(PYTHON) ci/soak.py $(BUILD)/trikern $(MINUTES:%=--minutes=%)

lint:
	+@ci/lint.sh $(FILES)

format:
	@ci/lint.sh --fix $(FILES)

gate-build:
	@CC='$(CC)' ci/deps.sh gate
	@$(MAKE) all

gate gate-accept: gate-build
	@$(BUILD)/trikern gate --cases=ci/gate/cases.txt --baseline=ci/gate/baseline.json \
	    --flags='$(CFLAGS) $(SANITIZE)' $(if $(filter gate-accept,$@),--accept) $(GATE_OPTIONS)

gate-proof: gate-build
	@PYTHONPATH=. $(PYTHON) -uB ci/gate/prove.py $(BUILD) $(PROOF_OPTIONS)

# The shell takes BASE and CASES from its environment, so no character in them is special.
regress: deps
	@commit=$$(ci/checkout.sh "$${BASE:-}" $(BUILD)/regress/base) && \
	    $(MAKE) -C $(BUILD)/regress/base all BUILD=build COMMIT=$$commit \
	        FLINT_PREFIX=$(abspath $(FLINT_PREFIX)) NTL_PREFIX=$(abspath $(NTL_PREFIX)) >&2
	@$(MAKE) all >&2
	@PYTHONPATH=. $(PYTHON) -B ci/gate/regress.py $(BUILD)/regress/base/build/trikern $(BUILD)/trikern \
	    $(BUILD)/regress --cases="$${CASES:-}" --compare-options="$${COMPARE_OPTIONS:-}" \
	    $(ROUNDS:%=--rounds=%)

# clang-tidy reads each NAME.simd.c on two back ends, with narrow and wide words, and the shortest
# on them all and on the emulation: so it sees each header of the vector layer. Headers are seen
# through their users. A job is FILE, FILE@BACKEND, or FILE@BACKEND@emulated.
ifneq ($(filter tidy,$(MAKECMDGOALS)),)
TIDY_FILES := $(filter %.c %.cpp,$(or $(FILES),$(ALL_SOURCES) $(FUZZ_SOURCES)))
TIDY_SIMD := $(filter %.simd.c,$(TIDY_FILES))
TIDY_SHORTEST := $(if $(TIDY_SIMD),$(firstword $(shell ls -Sr $(TIDY_SIMD))))
TIDY_JOBS := $(filter-out %.simd.c,$(TIDY_FILES)) $(BACKENDS:%=$(TIDY_SHORTEST)@%) \
    $(patsubst %,$(TIDY_SHORTEST)@%@emulated,$(filter avx512_64,$(BACKENDS))) \
    $(foreach backend,$(filter scalar_64 avx2_32,$(BACKENDS)),$(TIDY_SIMD:%=%@$(backend)))
tidy: $(addprefix tidy/,$(filter-out @%,$(TIDY_JOBS)))

tidy/%: file = $(firstword $(subst @, ,$*))
tidy/%: backend = $(word 2,$(subst @, ,$*))
tidy/%@emulated: COMMON += -DTRI_EMULATE_AVX512
tidy/%@emulated: ISA_FLAGS_avx512 = $(ISA_FLAGS_avx2) -Wno-psabi
tidy/%: generated
	@clang-tidy --quiet $(file) -- -std=$(if $(filter %.cpp,$(file)),gnu++17,gnu11) $(COMMON) \
	    $(if $(backend),$(call backend_flags,$(backend))) -fno-caret-diagnostics \
	    -Xclang -analyzer-config -Xclang max-nodes=12000
endif
