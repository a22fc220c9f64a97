radios:
  AN/FRC-109:
    source: CCP 702-1 Table E-13
    limits:
      output_power: {min: 27.5 dBm}
