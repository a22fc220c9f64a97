name: Station B
terminal: Mux
operator: Army
radio: {type: AN/FRC-109, power: 1 W, deviation: 200 kHz}
multiplex: AN/FCC-55
channels: {installed: 12}

# Everything below is illustrative.
transmitters:
  - {name: A, frequency: 7342.5 MHz}
  - {name: B, frequency: 7342.5 MHz}
receivers:
  - {name: A, frequency: 7182.5 MHz}
  - {name: B, frequency: 7182.5 MHz}
lines:
  - {name: Main, type: WR-137, length: 31 m, loss: 2.4 dB, insertion_loss: 0.7 dB}
antenna: {diameter: 8 ft, height: 15 m}
area: Pacific
latitude: 36°31'52" N
longitude: 127°42'47" E
elevation: 410 m
primary_power: Commercial, 120/208 V, 60 Hz
standby_power: Diesel generator and 48 V battery
grounding: Driven rods, bonded to the tower
pictures:
  - file: pictures/line-run-b.svg
    caption: The run of the transmission line (illustrative).
