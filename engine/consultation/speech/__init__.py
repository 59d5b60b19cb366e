"""Answers as people say them, read by the words of `knowledge/speech.yaml`."""
