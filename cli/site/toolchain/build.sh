#!/usr/bin/env bash
# Inside the toolchain, at the top of the checkout: builds the site in build-site/site. Usage: build.sh [CMAKE OPTION...]
set -euo pipefail

cli/site/toolchain/libraries.sh
emcmake cmake -B build-site -G Ninja -DCMAKE_BUILD_TYPE=Release -DCMAKE_CXX_FLAGS_RELEASE='-O2 -DNDEBUG' "$@"
cmake --build build-site
