# shellcheck shell=bash
# What the entry scripts share: installing packages and building. All messages go to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# shellcheck disable=SC2034  # the scripts that source this file use it
program_packages=(g++ make cmake libgmp-dev libmpfr-dev libcli11-dev nlohmann-json3-dev libfmt-dev)

say() { echo "vincent: $*" >&2; }

# The clang runtime with libFuzzer has a package of its own only in newer releases.
fuzzer_packages() {
  need clang
  if command -v apt-get >/dev/null &&
    ! compgen -G "$(clang++ -print-resource-dir)/lib/*/libclang_rt.fuzzer*.a" >/dev/null; then
    need "libclang-rt-$(clang++ -dumpversion | cut -d. -f1)-dev"
  fi
}

# Installs those of the Debian packages that are missing.
need() {
  local package missing=() as_root=()
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    wanted+=("$@")
    return
  fi
  for package in "$@"; do
    dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      say "these packages are missing; as root, run: apt-get install ${missing[*]}"
      exit 2
    fi
    as_root=(sudo)
  fi
  say "installing ${missing[*]}"
  { "${as_root[@]}" apt-get update -qq || true; } </dev/null >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" </dev/null >&2 || {
    say "could not install ${missing[*]}"
    exit 2
  }
}
wanted=()

# Passes on what the build says, and tells the user of each step of it.
show_progress() {
  local line
  while IFS= read -r line; do
    echo "$line"
    if [[ $line =~ ^\[\ *([0-9]+%)\]\ Building.*/([a-z_]+)\.dir/(Unity/unity_)?([^.]+) ]]; then
      say "[${BASH_REMATCH[1]}] compiling ${BASH_REMATCH[2]}: ${BASH_REMATCH[4]%_cxx}"
    fi
  done
}

# build FOLDER TARGET [CMAKE FLAGS...]. It is quiet if there is nothing to do, and it holds a lock,
# since GNU parallel may start several runs at once.
build() {
  local folder=$1 target=$2
  shift 2
  mkdir -p "$folder"
  (
    if command -v flock >/dev/null; then flock 9; fi
    if [[ ! -f $folder/cmake_install.cmake ]] || (($#)); then
      [[ -f $folder/cmake_install.cmake ]] || say "building in $folder; later runs skip this"
      cmake -S "$root" -B "$folder" "$@" || exit
    fi
    set -o pipefail
    cmake --build "$folder" --target "$target" --parallel "$(getconf _NPROCESSORS_ONLN)" |
      show_progress
  ) 9>"$folder/build.lock" </dev/null >"$folder/build.$$.log" || {
    cat "$folder/build.$$.log" >&2
    say "the build failed"
    if ((${#wanted[@]})); then
      say "install this system's equivalents of these Debian packages: ${wanted[*]}"
    fi
    exit 2
  }
  rm -f "$folder/build.$$.log"
}
