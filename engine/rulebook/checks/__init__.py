"""What is wrong, or worth a look, in a user's folder that compiles."""
