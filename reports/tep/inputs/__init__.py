"""What the handbook's link adds to the inputs that every link has."""
