"""What a user's folder changed, and what in it is wrong or worth a look."""
