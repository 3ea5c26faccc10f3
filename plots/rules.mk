# The experiments and their report.
#
#   make bench     deps, the build, `trikern verify`, the experiments, $(BUILD)/bench/report.html
#                  FULL=1 runs every row, ONLY=NAME one experiment, TRIAL=1 one short round;
#                  CAP=SECONDS stops any call that lasts longer
#   make publish   copy the results to results/CPU, and the figures to plots/CPU

.PHONY: bench publish

BENCH_MODE = $(if $(filter-out 0,$(FULL)),full,$(if $(filter-out 0,$(TRIAL)),trial,quick))

# `trikern experiments` finds its files through these links.
all: $(BUILD)/share/trikern
$(BUILD)/trikern: | $(BUILD)/share/trikern
$(BUILD)/share/trikern: FORCE
	@test $@/plots -ef plots || { mkdir -p $@ && ln -sfr datasets plots results $@; }

bench: deps
	@$(MAKE) all
	@$(PYTHON) -m plots bench --build='$(BUILD)' --mode=$(BENCH_MODE) --only='$(ONLY)' \
	    --cap='$(CAP)' --verify='$(VERIFY_OPTIONS)'

publish:
	@$(PYTHON) -m plots publish --build='$(BUILD)'
