"""Each feature brings its own commands and card, and reaches the rest through the shell."""
