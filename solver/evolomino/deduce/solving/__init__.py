"""Putting findings in order, as a person would come to them.

hints        the next step from a player's marks, or the marks that are wrong
choosing     of all the ways to a square, the one with the least to read
examples     the step of each technique's lesson
path         the whole solving path
rating       what a path demands of a player: its effort, level and grade
closure      how far the techniques get, with no steps. The generator asks this
reasoner     chooses the simplest way to the next square, again and again
what_if      supposes a mark, and follows it to a failure
derivation   follows the techniques in rounds, and keeps only what a conclusion needs
steps        turns a finding into a step that people can read
"""
