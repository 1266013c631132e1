# shellcheck shell=bash
# The pinned conda-forge environment in build/conda-forge. ./run sources this, after setting `root`.

conda_home=${root:?}/build/conda-forge
conda_lock=$root/packaging/conda/linux-64.txt

conda_client() {
    type -P micromamba || type -P "${MAMBA_EXE:-mamba}" || type -P "${CONDA_EXE:-conda}"
}

# An environment cannot be moved, so its place counts as well as its versions.
conda_stamp() {
    echo "$conda_home"
    cat "$conda_lock"
}

conda_is_installed() {
    [[ -f $conda_home/stamp && $(<"$conda_home/stamp") == "$(conda_stamp)" ]]
}

# Prints why there can be no environment here, or nothing.
conda_obstacle() {
    if [[ $(uname -sm) != "Linux x86_64" ]]; then
        echo "The conda-forge environment is pinned only for Linux on x86-64."
    elif ! conda_is_installed && ! conda_client >/dev/null; then
        echo "The conda-forge environment needs micromamba, mamba or conda on the PATH. None of them needs root."
    fi
}

# Installs the environment unless it is up to date, and makes this shell build with it.
use_conda() {
    local obstacle prefix=$conda_home/env
    obstacle=$(conda_obstacle)
    if [[ -n $obstacle ]]; then
        echo "$obstacle" >&2
        exit 1
    fi
    if ! conda_is_installed; then
        echo "Installing the compiler and libraries from conda-forge into $conda_home: a download of 700 MB."
        rm -rf "$prefix" "$conda_home/stamp" "$root/build/conda"
        mkdir -p "$conda_home/packages"
        # The unpacked packages stay, as only they hold the licences. Their files are hard links.
        CONDA_PKGS_DIRS=$conda_home/packages "$(conda_client)" create --yes --quiet --prefix "$prefix" \
            --override-channels --channel conda-forge --file "$conda_lock"
        conda_stamp >"$conda_home/stamp"
    fi
    export PATH=$prefix/bin:$PATH CONDA_PREFIX=$prefix
    export PKG_CONFIG_LIBDIR=$prefix/lib/pkgconfig:$prefix/share/pkgconfig
    unset PKG_CONFIG_PATH LD_LIBRARY_PATH
}
