import sys

from evolomino_gui.start import main

if __name__ == "__main__":
    sys.exit(main())
