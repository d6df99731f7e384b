"""The benchmark. Each suite returns a piece of Markdown."""
