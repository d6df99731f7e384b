"""The script behind both frozen programs. Its own file name tells it which one it is."""

import multiprocessing
import sys
from pathlib import Path


def main() -> int:
    multiprocessing.freeze_support()
    # The library starts the paper's model as `python -P -m WORKER`, and here we are the python.
    if sys.argv[1:] == ["-P", "-m", "evolomino.search.paper.worker"]:
        from evolomino.search.paper import worker

        worker.main()
        return 0
    if Path(sys.executable).stem.lower() == "evolomino-gui":
        from evolomino_gui import start

        return start.main()
    from evolomino import cli

    return cli.main()


if __name__ == "__main__":
    sys.exit(main())
