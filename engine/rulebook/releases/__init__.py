"""The rules of earlier releases, and how a folder made from one stands to the shipped rules."""
