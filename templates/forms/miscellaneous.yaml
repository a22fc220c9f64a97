# Paragraph 10.0. reports/typeset/forms.py explains the keys.
number: 10
rows:
  - label: Location
    rows:
      - {label: Latitude, fact: latitude}
      - {label: Longitude, fact: longitude}
      - {label: Ground Elevation (meters/ft), fact: [elevation_m, elevation_ft]}
      - {label: Antenna Height above Ground (meters/ft), fact: [antenna_height_m, antenna_height_ft]}
  - label: Power
    rows:
      - {label: Primary, fact: primary_power}
      - {label: Standby, fact: standby_power}
  - label: Grounding
    rows:
      - {label: Description, fact: grounding}
      - {label: Measured Resistance (ohms), test: station_ground, result: ground_resistance}
  - {label: Remarks, fact: remarks}
