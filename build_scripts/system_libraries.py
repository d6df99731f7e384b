"""Installs the system libraries that Qt lacks on Linux, or says how to."""

import os
import subprocess
import sys
from collections.abc import Collection

from evolomino_gui.system_libraries import advice, install_command, missing


def provide(absent: Collection[str]) -> bool:
    """Whether it is worth going on."""
    command = install_command(absent)
    if not command or os.geteuid() != 0:
        print(advice(absent), file=sys.stderr)
        # On a system that we do not know, Qt may find its libraries where we do not.
        return not command
    print(f"Installing what Qt needs: {', '.join(sorted(absent))}.", file=sys.stderr)
    environment = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
    if command[0] == "apt-get":
        subprocess.call(["apt-get", "update", "-qq"], env=environment)
    return subprocess.call(command, env=environment) == 0


if __name__ == "__main__" and sys.platform == "linux":
    lacking = missing(platform=sys.argv[1])
    sys.exit(0 if not lacking or provide(lacking) else 1)
