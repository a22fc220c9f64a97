name: Phitsanuloke
elevation: 143 ft
antenna: {diameter: 40 ft, height: 80 ft}
radio:
  type: Tropo radio, 2 kW
  power: 63 dBm
  deviation: 142 kHz
  noise_figure: 10.5 dB
  if_bandwidth: 8 MHz
  npr: 50 dB
  if_frequency: 70 MHz # illustrative
lines:
  - &line
    name: Dish 1
    type: Elliptical waveguide # illustrative
    length: 53 m
    attenuation: 0.07874 dB/m
    interface_loss: 0.53 dB # by this much Figure B-6 exceeds attenuation times length
    velocity_factor: 0.8106 # 243 m/µs
    radio_vswr: 1.19
    antenna_vswr: 1.2
  - {<<: *line, name: Dish 2}

# Everything below is illustrative. The link's four frequencies have the sheets' mean, 1802.5 MHz.
transmitters:
  - {name: 1, frequency: 1840 MHz, polarisation: horizontal, line: Dish 1}
  - {name: 2, frequency: 1880 MHz, polarisation: vertical, line: Dish 2}
receivers:
  - {name: 1, frequency: 1725 MHz, polarisation: horizontal, line: Dish 1}
  - {name: 2, frequency: 1765 MHz, polarisation: vertical, line: Dish 1}
  - {name: 3, frequency: 1725 MHz, polarisation: horizontal, line: Dish 2}
  - {name: 4, frequency: 1765 MHz, polarisation: vertical, line: Dish 2}
latitude: 16°48'14.3" N
longitude: 100°16'39.4" E
terminal: Radio/Mux
area: Pacific
operator: Army
preamplifier: Tunnel diode amplifier
multiplex: AN/UCC-4
channels: {installed: 24, in_use: 22, voice: 18, data: 4, thru_groups: 4, thru_supergroups: 0}
primary_power: Diesel generators, 120/208 V, 60 Hz
standby_power: A third generator, on automatic start
grounding: Buried ring with driven rods
