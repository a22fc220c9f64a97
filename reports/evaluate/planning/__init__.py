"""The worksheets of CCIR Reports 413 and 414 for a link, and what studies share with them."""
