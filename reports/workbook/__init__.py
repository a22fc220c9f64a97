"""The field workbook: blanks made from the tests' input models, and their way back as readings."""
