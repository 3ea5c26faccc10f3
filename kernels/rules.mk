# The built-in cut-offs, and the targets that measure them (docs/tuning.md).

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
