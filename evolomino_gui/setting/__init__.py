"""Making a puzzle: the tools, the drawn solution, analysis and advice."""
