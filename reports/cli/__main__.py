"""``python -m tepc.reports.cli`` is the same as ``tepc``."""

from tepc.reports.cli import main

if __name__ == "__main__":
    main()
