# shellcheck shell=bash disable=SC2154  # setup.sh sets root and program_packages
# Installs what the tests need. Source it after setup.sh.

# shellcheck source=scripts/peers.sh
source "$root/scripts/peers.sh"

install_for_tests() {
  need "${program_packages[@]}" librapidcheck-dev libgtest-dev libgmock-dev python3-pytest \
    python3-jsonschema pari-gp python3-sympy python3-numpy parallel git pkg-config dpkg-dev file
  need python3-pip python3-venv python3-setuptools python3-wheel python3-hypothesis python3-mpmath \
    groff-base chromium
  need libgsl-dev python3-z3 maxima mpsolve libopencv-core-dev libimath-dev python3-fonttools
  command -v rustc >/dev/null || need rustc
  fuzzer_packages
  # If one of these cannot be had, only its own tests fail.
  unpack_headers libboost1.81-dev
  install_from_npm bezier-js@6.1.4
  install_from_npm mathjs@15.3.0
}
