#!/usr/bin/env bash
# Runs a command in the site's toolchain, a Debian 13 with Emscripten in a folder of its own, and first makes whatever
# that lacks. The command runs as the caller, in the checkout. Debian 12's Emscripten is too old for C++20.
# Usage: enter.sh COMMAND...    DEBIAN_MIRROR overrides debootstrap's mirror.
set -euo pipefail

readonly release=trixie
readonly packages=(
  cmake emscripten esbuild fonts-dejavu-core gettext libharfbuzz-bin librsvg2-bin ninja-build pkgconf protobuf-compiler
  xz-utils libboost-dev libfast-float-dev libfmt-dev libspdlog-dev libstb-dev libtomlplusplus-dev nlohmann-json3-dev
)
checkout=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../../..")
cache=${XDG_CACHE_HOME:-$HOME/.cache}/shapelang/site
system=$cache/$release
as_root=()
((EUID == 0)) || as_root=(sudo)

# inside USER:GROUP COMMAND... The mounts belong to the command, and go when it ends.
inside() {
  # shellcheck disable=SC2016
  "${as_root[@]}" unshare --mount sh -ec '
    system=$0 checkout=$1 libraries=$2 user=$3
    shift 3
    mkdir -p "$system/shapelang" "$system/libraries"
    mount --rbind /proc "$system/proc"
    mount --rbind /dev "$system/dev"
    mount --bind "$checkout" "$system/shapelang"
    mount --bind "$libraries" "$system/libraries"
    exec chroot --userspec="$user" "$system" env --ignore-environment --chdir=/shapelang HOME=/libraries \
      PATH=/usr/sbin:/usr/bin LC_ALL=C.UTF-8 DEBIAN_FRONTEND=noninteractive "$@"' \
    "$system" "$checkout" "$cache/libraries" "$1" "CMAKE_BUILD_PARALLEL_LEVEL=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" "${@:2}"
}

mkdir -p "$cache/libraries"
if [[ ! -e $system.made ]]; then
  echo "Making a Debian system for Emscripten in $cache. This is done once." >&2
  "${as_root[@]}" rm -rf --one-file-system "$system"
  "${as_root[@]}" debootstrap --variant=minbase "$release" "$system" ${DEBIAN_MIRROR:+"$DEBIAN_MIRROR"} >/dev/null
  touch "$system.made"
fi
if [[ $(<"$system.made") != "${packages[*]}" ]]; then
  # shellcheck disable=SC2016
  inside 0:0 sh -ec '
    sed -n "s/^deb /deb-src /p" /etc/apt/sources.list >/etc/apt/sources.list.d/sources.list
    dpkg --configure --pending
    apt-get update
    apt-get install --yes --no-install-recommends --option DPkg::Options::=--force-unsafe-io "$@"
    apt-get clean' install "${packages[@]}"
  echo "${packages[*]}" >"$system.made"
fi
inside "$(id -u):$(id -g)" "$@"
