# The experiments and their report.
#
#   make bench     deps, the build, `trikern verify`, the experiments, $(BUILD)/bench/report.html
#                  FULL=1 runs every row, ONLY=NAME one experiment, TRIAL=1 one short round;
#                  CAP=SECONDS stops any call that lasts longer
#   make publish   copy the results to results/CPU, and the figures to plots/CPU

.PHONY: bench publish

BENCH_MODE = $(if $(filter-out 0,$(FULL)),--full,$(if $(filter-out 0,$(TRIAL)),--trial))
EXPERIMENTS = $(PYTHON) -B -m harness.experiments --build='$(BUILD)' --trikern='$(BUILD)/trikern'

# The commands in Python find their files through these links.
all: $(BUILD)/share/trikern
$(BUILD)/trikern: | $(BUILD)/share/trikern
$(BUILD)/share/trikern: FORCE
	@test $@/harness -ef harness || { mkdir -p $@ && ln -sfr datasets harness plots results $@; }

bench: deps
	@$(MAKE) all
	@$(EXPERIMENTS) $(BENCH_MODE) --only='$(ONLY)' --cap='$(CAP)' --verify='$(VERIFY_OPTIONS)'

publish:
	@$(EXPERIMENTS) --publish
