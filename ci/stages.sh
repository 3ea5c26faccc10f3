#!/bin/bash
# usage: ci/stages.sh [STAGE...]
#
# Runs the stages of CI, or those named. Each installs what it needs, and runs even if an earlier
# one failed.
set -uo pipefail
cd "$(dirname "$0")/.." || exit
export WERROR=1

all=(check package gate lint sanitize fuzz threads emulate mpi arm64)

stage() {
    case $1 in
    check) make check ;;
    package) ci/deps.sh package deb && make all && python3 -B packaging/test/installed.py ;;
    gate) make gate && python3 -B docs/test/test_adding_a_kernel.py -k gate ;;
    lint) make lint ;;
    arm64) ci/arm64.sh ;;
    sanitize) make sanitize VERIFY_OPTIONS='--effort 0.25 --seed 2' ;;
    fuzz) make fuzz FUZZ_SECONDS=0 ;;
    threads) make threads ;;
    emulate)
        local tests=(kernels/{field,transform,poly,tower,bivariate}/test/*.c)
        tests=("${tests[@]%.c}")
        tests=("${tests[@]/#/build/emulate/test/}")
        ci/deps.sh emulate && make all &&
            make all "${tests[@]}" BUILD=build/emulate EMULATE_AVX512=1 REUSE=build CFLAGS=-O1 &&
            TRIKERN_ISA=avx512 python3 ci/run_tests.py build/emulate/trikern "${tests[@]}" \
                --verify-options='--effort 0.1'
        ;;
    mpi)
        ci/deps.sh mpi && make all MPI=1 &&
            MPIEXEC=mpiexec python3 -B cli/solve/test/test_parallel.py Ranks
        ;;
    esac
}

(($#)) || set -- "${all[@]}"
for name; do
    if [[ " ${all[*]} " != *" $name "* ]]; then
        echo "no stage '$name'; they are: ${all[*]}" >&2
        exit 2
    fi
done

status=0 summary=()
for name; do
    echo "== $name"
    start=$SECONDS verdict=ok
    stage "$name" || verdict=FAIL status=1
    summary+=("$(printf '  %-4s %-8s %4d s' $verdict "$name" $((SECONDS - start)))")
done
printf '%s\n' "== summary" "${summary[@]}"
exit $status
