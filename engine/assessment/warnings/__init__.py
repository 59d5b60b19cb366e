"""What a result should be doubted for."""
