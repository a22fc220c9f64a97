"""Planning a circuit against noise, fading and interference: CCIR Reports 322-2 to 575."""
