"""The desktop application. docs/architecture.md describes its folders.

start              the way in, which needs no Qt
app                starts Qt, and opens the window with the last run's tabs
self_test          shows that a build can open, solve and export
window             wires the parts together
system_libraries   what Qt needs of a Linux system, and the command that installs it
"""
