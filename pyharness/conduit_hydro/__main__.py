"""`python -m conduit_hydro` is the `conduit-hydro` command."""

import sys

from conduit_hydro.cli import main

if __name__ == "__main__":
    sys.exit(main())
