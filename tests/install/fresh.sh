#!/usr/bin/env bash
# Tries the checkout on a new, minimal Debian: the README's two commands, and then, on a second such system, the package.
# Usage, as root: fresh.sh RELEASE    such as bookworm or trixie. DEBIAN_MIRROR overrides debootstrap's mirror.
set -euo pipefail

readonly most_megabytes=200
release=$1
checkout=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../..")
work=$(mktemp --directory --tmpdir="${TMPDIR:-/var/tmp}")
trap 'rm -rf --one-file-system "$work"' EXIT

# inside SYSTEM COMMAND. The mounts and the processes belong to the command, and go when it ends.
inside() {
  # shellcheck disable=SC2016
  unshare --mount --pid --fork sh -ec '
    mount -t proc proc "$0/proc"
    mount --rbind /dev "$0/dev"
    exec chroot "$0" env -i HOME=/root PATH=/usr/sbin:/usr/bin DEBIAN_FRONTEND=noninteractive sh -ec "$1"' \
    "$work/$1" "$2"
}

installed_kilobytes() {
  # shellcheck disable=SC2016
  inside user 'dpkg-query --show --showformat="\${Installed-Size}\n"' | awk '{ sum += $1 } END { print sum }'
}

debootstrap --variant=minbase "$release" "$work/user" ${DEBIAN_MIRROR:+"$DEBIAN_MIRROR"} >/dev/null
cp -a "$work/user" "$work/builder"
# A network that has its own certificates or its own npm mirror needs them in there too.
cp /etc/ssl/certs/ca-certificates.crt "$work/builder/root/certificates.crt"
{ cat ~/.npmrc 2>/dev/null || true; } >"$work/builder/root/.npmrc"
printf '\ncafile=/root/certificates.crt\n' >>"$work/builder/root/.npmrc"
mkdir "$work/builder/shapelang"
tar --create --directory "$checkout" --exclude './build*' --exclude .git --exclude node_modules . |
  tar --extract --directory "$work/builder/shapelang"

inside builder 'cd shapelang && ./make.sh example && ./make.sh test && ./make.sh package'

cp "$work"/builder/shapelang/build/shapelang*.deb "$work/user/tmp"
before=$(installed_kilobytes)
inside user 'apt-get update && apt-get install --yes /tmp/shapelang_*.deb' >/dev/null
megabytes=$((($(installed_kilobytes) - before) * 1024 / 1000000))
# Exit code 3 says that the pile has answers for the teacher to review, as it is meant to.
inside user 'cd /usr/share/doc/shapelang/datasets/worksheets
  shapelang grade loops.toml scans --roster class.csv -o /tmp/marked || test $? = 3
  grep --quiet "\"verdict\":\"correct\"" /tmp/marked/answers.jsonl'
inside user 'apt-get install --yes /tmp/shapelang-live_*.deb >/dev/null
  shapelang live --source /usr/share/doc/shapelang/datasets/examples/first.jpg --headless'

echo "$release: the package and what it needs take $megabytes MB, of $most_megabytes allowed."
((megabytes <= most_megabytes))
