"""Tools for developers: set-up, the benchmark, the standalone build and generated files.

dev                the one entry point: sets up the environment, and runs the others
system_libraries   installs what Qt lacks on a Linux system
bench/             the benchmark

The downloads:

bundle             builds the standalone programs, and tests them
installer          the Windows setup program
notices            gathers the third-party licences, some of them from licences/
desktop            the name, version and file types that Windows and macOS are told
frozen/            the launcher, and the inputs of PyInstaller, NSIS and Linux desktops

Generated files:

translate          updates and compiles the translations
course             the bundled packs
pictures           the manual's pictures and its table of techniques
screenshots        those of the pictures that show the window
"""
