"""Images and booklets."""
