#!/bin/sh
# Installs what is missing of: python, compiler, pango, browser, git. Where it cannot, it says what to install.
# Usage: system-packages.sh PYTHON NEED...
set -eu
python=$1
shift

has() { command -v "$1" >/dev/null 2>&1; }

present() {
    case $1 in
    python) "$python" -c 'import ensurepip, venv' ;;
    compiler) has cc && "$python" -c 'import os, sys, sysconfig; sys.exit(not os.path.exists(sysconfig.get_path("include") + "/Python.h"))' ;;
    pango) "$python" -c 'import ctypes.util, sys; sys.exit(not ctypes.util.find_library("pangoft2-1.0"))' || { has brew && brew list pango; } ;;
    browser) [ -n "${CHROMIUM:-}" ] || has chromium || has chromium-browser || has google-chrome ;;
    git) has git ;;
    esac >/dev/null 2>&1
}

packages() { # NEED MANAGER
    case $1:$2 in
    python:apt-get) echo python3-venv ;;
    python:*) echo python3 ;;
    compiler:apt-get) echo gcc libc6-dev python3-dev ;;
    compiler:dnf) echo gcc python3-devel ;;
    compiler:*) echo gcc ;;
    pango:apt-get) echo libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 ;;
    pango:*) echo pango ;;
    browser:*) echo chromium ;;
    git:*) echo git ;;
    esac
}

if ! "$python" -c 'import sys; sys.exit(not (3, 11) <= sys.version_info[:2] <= (3, 13))' 2>/dev/null; then
    echo "Bevel Advisor needs Python 3.11 to 3.13. Install one and name it: make PYTHON=python3.13 ..." >&2
    exit 1
fi

manager=none
for each in brew dnf apt-get; do has $each && manager=$each; done
missing=
for need in "$@"; do present "$need" || missing="$missing $(packages "$need" $manager)"; done
[ -n "$missing" ] || exit 0

case $manager in
apt-get) install="apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq$missing" ;;
dnf) install="dnf install -y$missing" ;;
brew) install="brew install$missing" ;;
none) echo "Install these with your system's package manager, and run make again:$missing" >&2 && exit 1 ;;
esac

echo "Installing:$missing"
if [ $manager = brew ] || [ "$(id -u)" = 0 ]; then
    sh -c "$install" && exit 0
elif has sudo; then
    sudo sh -c "$install" && exit 0
fi
echo "That did not work. As an administrator, run this, and then make again: $install" >&2
exit 1
