# The built-in cut-offs, and the targets that measure them (docs/guide/tuning.md).

DEFAULTS := kernels/core/defaults
DEFAULT_FILES := $(sort $(wildcard $(DEFAULTS)/*.txt))
GENERATED += $(BUILD)/generated/default_cutoffs.h

$(BUILD)/generated/default_files: FORCE
	$(call update,$(DEFAULT_FILES))

# Each file becomes one initialiser. Comments are emptied, and lines keep their numbers.
$(BUILD)/generated/default_cutoffs.h: $(DEFAULT_FILES) $(BUILD)/generated/default_files
	$(call announce,GEN)
	@for file in $(DEFAULT_FILES); do \
	    echo "[TRI_ISA_$$(basename $$file .txt | tr a-z A-Z)] ="; \
	    sed 's/[#\r].*//; s/^ *//; s/[\\"?]/\\&/g; s/.*/"&\\n"/' $$file; echo ,; \
	done > $@

.PHONY: tune run-tune adopt-cutoffs docs cutoff-table
TUNED ?= $(BUILD)/tune/cutoffs.txt

tune: deps
	@$(MAKE) run-tune

run-tune: $(BUILD)/trikern
	@mkdir -p $(dir $(TUNED))
	@set -f; $< tune --out $(TUNED) --report $(dir $(TUNED))tuning.json \
	    $(if $(filter-out 0,$(FULL)),--full) $(TUNE_OPTIONS) $(ONLY)
	@echo 'To use them: export TRIKERN_CUTOFFS=$(abspath $(TUNED))'

# The file is loaded first, so that a damaged one is refused. Each section becomes a file.
adopt-cutoffs: $(BUILD)/trikern
	@TRIKERN_CUTOFFS=$(TUNED) $< cutoffs > /dev/null
	@mkdir -p $(DEFAULTS)
	@awk '{ sub(/\r$$/, "") } \
	    file && ($$1 == "isa" || $$1 == "end") { print "end" > file; print "wrote " file } \
	    $$1 == "end" { exit } \
	    $$1 == "isa" { file = "$(DEFAULTS)/" $$2 ".txt"; printf "%s", header > file } \
	    file { print > file; next } \
	    { header = header $$0 "\n" }' $(TUNED)

docs: cutoff-table

# The table is the end of the page.
cutoff-table: $(BUILD)/trikern
	@{ sed '/^| stage | cut-off |/,$$d' docs/guide/tuning.md && $< cutoffs --markdown; } > $(BUILD)/tuning.md
	@cp $(BUILD)/tuning.md docs/guide/tuning.md

# This test makes the library's allocations fail.
$(BUILD)/test/kernels/test/memory: private LINK += \
    $(foreach name,malloc calloc realloc aligned_alloc free,-Xlinker --wrap=$(name))
