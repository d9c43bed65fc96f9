# shellcheck shell=bash disable=SC2154  # setup.sh sets root and program_packages
# Installs what the tests need. Source it after setup.sh.

peers=$root/build/peers

install_for_tests() {
  need "${program_packages[@]}" librapidcheck-dev libgtest-dev libgmock-dev python3-pytest \
    python3-jsonschema pari-gp python3-sympy python3-numpy parallel git pkg-config dpkg-dev file
  need python3-pip python3-venv python3-setuptools python3-wheel python3-hypothesis python3-mpmath \
    groff-base chromium
  need libgsl-dev python3-z3 maxima mpsolve
  fuzzer_packages
  # If one of these two cannot be had, only its own tests fail.
  unpack_boost_math
  install_bezier_js
}

# libboost1.81-dev conflicts with the older Boost that libcgal-dev needs, so it is only unpacked.
unpack_boost_math() {
  [[ -d $peers/usr/include/boost/math ]] && return
  mkdir -p "$peers"
  (
    cd "$peers" &&
      { apt-get download -qq libboost1.81-dev ||
        { apt-get update -qq && apt-get download -qq libboost1.81-dev; }; } &&
      dpkg-deb --fsys-tarfile libboost1.81-dev_*.deb | tar -x ./usr/include/boost/math &&
      rm libboost1.81-dev_*.deb
  ) </dev/null >&2 || say "could not unpack libboost1.81-dev"
}

install_bezier_js() {
  [[ -d $peers/node_modules/bezier-js ]] && return
  command -v npm >/dev/null || need npm
  npm install --silent --no-save --no-audit --ignore-scripts --prefix "$peers" bezier-js@6.1.4 \
    </dev/null >&2 || say "could not install bezier-js"
}
