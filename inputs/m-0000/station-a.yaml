name: Station A
terminal: Repeater/Mux
operator: Army
radio: {type: AN/FRC-109, power: 1 W, deviation: 200 kHz}
multiplex: AN/FCC-55
channels: {installed: 0, thru_groups: 1, read_at: Station C}

# Everything below is illustrative, but for the 7182.5 MHz of Table I.
transmitters:
  - {name: A, frequency: 7182.5 MHz}
  - {name: B, frequency: 7182.5 MHz}
receivers:
  - {name: A, frequency: 7342.5 MHz}
  - {name: B, frequency: 7342.5 MHz}
lines:
  - {name: Main, type: WR-137, length: 28 m, loss: 1.7 dB, insertion_loss: 0.6 dB}
antenna: {diameter: 8 ft, height: 20 m}
area: Pacific
latitude: 36°10'00" N
longitude: 127°20'00" E
elevation: 640 m
primary_power: Commercial, 120/208 V, 60 Hz
standby_power: Diesel generator and 48 V battery
grounding: Driven rods, bonded to the tower
