# Set-up, tests and linters.
#
#   make deps            install the missing Debian packages; NO_INSTALL=1 only names them
#   make check           deps, the build, all tests, and `trikern verify $(VERIFY_OPTIONS)`
#   make lint, format    check, or lay out, all the files or FILES="..."

.PHONY: deps check run-tests lint format tidy

deps:
	@CC='$(CC)' ci/deps.sh

# Make reads the compiler's target as it starts, so the build is a second make, after deps.
check: deps
	@$(MAKE) run-tests

PYTHON_TESTS = $(sort $(shell find $(filter-out build/ $(BUILD)/,$(wildcard */)) -name 'test_*.py'))

run-tests: all $(TESTS)
	@$(PYTHON) ci/run_tests.py --verify-options='$(VERIFY_OPTIONS)' $(BUILD)/trikern \
	    $(PYTHON_TESTS) $(TESTS)

lint:
	+@ci/lint.sh $(FILES)

format:
	@ci/lint.sh --fix $(FILES)

# clang-tidy reads each NAME.simd.c on two back ends, with narrow and wide words, and the shortest
# on them all: so it sees each header of the vector layer. Headers are seen through their users.
ifneq ($(filter tidy,$(MAKECMDGOALS)),)
TIDY_FILES := $(filter %.c %.cpp,$(or $(FILES),$(ALL_SOURCES)))
TIDY_SIMD := $(filter %.simd.c,$(TIDY_FILES))
TIDY_SHORTEST := $(if $(TIDY_SIMD),$(firstword $(shell ls -Sr $(TIDY_SIMD))))
TIDY_JOBS := $(filter-out %.simd.c,$(TIDY_FILES)) $(BACKENDS:%=$(TIDY_SHORTEST)@%) \
    $(foreach backend,$(filter scalar_64 avx2_32,$(BACKENDS)),$(TIDY_SIMD:%=%@$(backend)))
tidy: $(addprefix tidy/,$(filter-out @%,$(TIDY_JOBS)))

tidy/%: file = $(firstword $(subst @, ,$*))
tidy/%: backend = $(word 2,$(subst @, ,$*))
tidy/%: generated
	@clang-tidy --quiet $(file) -- -std=$(if $(filter %.cpp,$(file)),gnu++17,gnu11) $(COMMON) \
	    $(if $(backend),$(call backend_flags,$(backend))) -fno-caret-diagnostics \
	    -Xclang -analyzer-config -Xclang max-nodes=30000
endif
