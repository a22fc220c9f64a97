multiplexes:
  AN/FCC-55:
    source: CCP 702-1 Table E-9
