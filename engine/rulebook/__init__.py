"""This product's rule folders: load, overlay, check and browse them."""
