# shellcheck shell=bash disable=SC2154  # setup.sh sets root
# Installs the solvers that ready adapters call. Source it after setup.sh.

peers=$root/build/peers

# install_named_solver PROGRAM ARGUMENTS... The program says what the solver after --solver lacks.
install_named_solver() {
  local program=$1 solver='' source package
  shift
  while (($#)) && [[ $1 != -- ]]; do
    case $1 in
      --solver) solver=${2-} ;;
      --solver=*) solver=${1#*=} ;;
    esac
    shift
  done
  [[ -n $solver ]] || return 0
  # If the name is bad, the command itself will say so.
  read -r source package <<<"$("$program" --missing "$solver" </dev/null 2>/dev/null || true)"
  case $source in
    debian) need "$package" ;;
    headers)
      unpack_headers "$package"
      export CPLUS_INCLUDE_PATH=$peers/usr/include${CPLUS_INCLUDE_PATH:+:$CPLUS_INCLUDE_PATH}
      ;;
    npm)
      install_from_npm "$package"
      export NODE_PATH=$peers/node_modules${NODE_PATH:+:$NODE_PATH}
      ;;
  esac
}

# libboost1.81-dev conflicts with the older Boost that libcgal-dev needs, so only its Boost.Math is
# unpacked.
unpack_headers() {
  local package=$1 folder=usr/include/boost/math
  [[ -d $peers/$folder ]] && return
  say "unpacking $package in $peers"
  mkdir -p "$peers"
  (
    cd "$peers" &&
      { apt-get download -qq "$package" ||
        { apt-get update -qq && apt-get download -qq "$package"; }; } &&
      dpkg-deb --fsys-tarfile "$package"_*.deb | tar -x "./$folder" &&
      rm "$package"_*.deb
  ) </dev/null >&2 || say "could not unpack $package"
}

# NAME@VERSION. It is saved in package.json, or npm would remove it when it installs the next.
install_from_npm() {
  local name=${1%@*}
  command -v npm >/dev/null || need npm
  [[ -d $peers/node_modules/$name ]] && grep -qsF "\"$name\"" "$peers/package.json" && return
  say "installing $1 in $peers"
  mkdir -p "$peers"
  npm install --silent --save-exact --no-audit --ignore-scripts --prefix "$peers" "$1" \
    </dev/null >&2 || say "could not install $1"
}
