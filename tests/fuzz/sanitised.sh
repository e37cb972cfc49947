# shellcheck shell=bash
source "$(dirname "${BASH_SOURCE[0]}")/../../resources/packaging/setup.sh"

# build_sanitised TARGET: builds it in .build/fuzz, with ASan, UBSan and libFuzzer's coverage.
build_sanitised() {
    install_packages build run test fuzz
    cmake -S "$root" -B "$root/.build/fuzz" -G Ninja --log-level=WARNING -DCMAKE_CXX_COMPILER=clang++-19 \
        -DCMAKE_BUILD_TYPE=None \
        -DCMAKE_CXX_FLAGS="-O1 -gline-tables-only -w -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all"
    cmake --build "$root/.build/fuzz" --parallel "$(nproc)" --target "$1"
}
