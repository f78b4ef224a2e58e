#!/bin/sh
# Install or upgrade xl-ntc for the current user, on macOS or Linux. `install.sh uninstall` removes it.
set -eu

task=install
if [ "${1-}" = uninstall ]; then
    task=uninstall
    shift
fi
case $0 in
    */*) folder=${0%/*} ;;
    *) folder=. ;;
esac

for python in python3 python python3.14 python3.13 python3.12 python3.11; do
    if "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' >/dev/null 2>&1; then
        exec "$python" "$folder/run.py" "$task" "$@"
    fi
done

case ${XL_NTC_LANG:-${LC_ALL:-${LC_MESSAGES:-${LANG-}}}} in
    it*) missing="xl-ntc richiede Python 3.11 o successivo, che non è stato trovato. Installarlo e ripetere il comando:" ;;
    *) missing="xl-ntc needs Python 3.11 or later, and none was found. Install it, then run this again:" ;;
esac
echo "$missing
  macOS           https://www.python.org/downloads/macos/
  Debian, Ubuntu  sudo apt install python3 python3-venv
  Fedora          sudo dnf install python3" >&2
exit 1
