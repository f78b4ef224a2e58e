"""Set up and run xl-ntc from a checkout: ``python installer/run.py --help``.

Any Python can parse this file, so that an old one gets a message instead of a syntax error.
"""

import sys

if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit(
        "xl-ntc needs Python 3.11 or later, and this is Python "
        + sys.version.split()[0]
        + ".\nGet a newer one from https://www.python.org/downloads/ and run this command with it."
        + "\n\nxl-ntc richiede Python 3.11 o successivo: scaricarlo da quella pagina e ripetere il comando."
    )

if __name__ == "__main__":
    from tasks import main

    sys.exit(main(sys.argv[1:]))
