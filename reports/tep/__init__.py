"""The kind of link that CCP 702-1 evaluates: FM radio with a frequency-division multiplex."""
