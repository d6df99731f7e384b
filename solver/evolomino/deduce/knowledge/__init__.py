"""What is known of a board."""
