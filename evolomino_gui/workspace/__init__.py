"""What is open and what is stored: documents, history, progress. No Qt."""
