"""What every printed report shares: the page that is signed, as HTML and as a sheet."""
