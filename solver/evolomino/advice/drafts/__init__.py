"""Questions about a half-drawn board."""
