"""Files that users go on to edit: blanks, case files, rule folders and their schemas."""
