"""What a digital link adds to the inputs that every link has."""
