"""From single findings to paths, ratings and hints."""
