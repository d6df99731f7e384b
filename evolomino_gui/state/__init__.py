"""What the window knows, with no Qt: the document, its history, gestures and stored work."""
