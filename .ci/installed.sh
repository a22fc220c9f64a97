# Sourced by the checks that use tepc as a user would: from a wheel, outside the checkout.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# install_wheel PYTHON [PIP OPTION]...: install tepc in $work/venv, and go to $work.
install_wheel() {
    # From a copy: setuptools would otherwise pack stale files that it left in build/lib.
    mkdir "$work/source"
    (cd "$root" && cp -R pyproject.toml README.md calc inputs reports templates "$work/source")
    find "$work/source" -name __pycache__ -prune -exec rm -r {} +
    "$1" -m venv "$work/venv"
    shift
    export PIP_DISABLE_PIP_VERSION_CHECK=1
    "$work/venv/bin/pip" wheel --quiet --no-deps --wheel-dir "$work" "$work/source"
    "$work/venv/bin/pip" install --quiet --no-compile "$@" "$work"/tepc-*.whl
    cd "$work"
}

# build_example NAME [FILE]...: copy an example, build it, and see that it gives these files.
build_example() {
    local name=$1
    shift
    [ $# -gt 0 ] || set -- volume-1.pdf volume-2.pdf volume-3.pdf analysis.pdf
    venv/bin/tepc new "$name" --example "$name"
    venv/bin/tepc build "$name"
    for file in "$@" predictions.pdf results.json; do
        test -s "build/$name/$file"
    done
}
