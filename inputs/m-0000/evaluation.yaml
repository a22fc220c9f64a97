start: 1975-04-21
end: 1975-05-01
department: Army
agency:
  - Headquarters
  - USACC - (Organization/Country)
  - "ATTN: (Office Symbol)"
  - APO SF 96824
general: >-
  The link carries 12 channels at present. They are broken out at Station C, beyond Station A, so
  the voice channel results given for Station A were read at Station C.

teams:
  a:
    members: |
      position,   rank
      Team Chief, Cpt
      NCOIC,      SFC
      Technician, SSG
    # illustrative
    test_equipment: |
      item,                          model,       serial, calibrated, due
      Noise test set,                AN/TSM-125,  A-01,   1975-02-10, 1975-08-10
      Frequency selective voltmeter, Sierra 128,  A-02,   1975-03-03, 1975-09-03
      Microwave power meter,         AN/TSM-125,  A-03,   1975-01-20, 1975-07-20
  b:
    members: |
      position,   rank
      Team Chief, 1 LT
      NCOIC,      SFC
      Technician, SSG
    # illustrative, but for the models of the generator and the voltmeter
    test_equipment: |
      item,           model,      serial, calibrated, due
      Noise test set, AN/TSM-125, B-01,   1975-02-12, 1975-08-12
      RF generator,   Alfred 650, B-02,   1975-01-15, 1975-07-15
      Voltmeter,      HP 410C,    B-03,   1975-03-05, 1975-09-05

contacts: |
  position,                         rank, organisation
  Commander,                        Col,  CCPXX-CO
  Chief of Operations Division,     Maj,  CCPXX-OP
  Site Tech Supervisor (Station A), Civ,  ITT-FEC
  Site Tech Supervisor (Station B), Civ,  ITT-FEC
  Logistics Officer,                Cpt,  CCPXX-LOG

tests:
  include: [recordings.yaml, audio.yaml, radio.yaml]

recommended:
  noise: 18 dBrnC0
  noise_note: For the whole system, from Station B through Station A to Station C.
  rsl: -34.5 dBm
  loading: +1 dBm0

# Decisions on the recommendations that tepc drafts. The sample has none: these are illustrative.
diagnoses:
  a.low_power: {drop: Recommendation 7.0k renews the klystrons.}
  a.impossible_bnr:
    text: >-
      Repeat the link BNR test in both directions with the RSL recorded throughout. The ratios are
      up to 6.5 dB better than the receivers’ thermal noise allows.
  a.intermodulation: &npr {drop: Recommendations 7.0h and 7.0j align the radios at both ends.}
  a.baseband_response: {drop: Recommendation 7.0i covers it.}
  a.mains_hum: &hum {drop: Recommendations 7.0e and 7.0f trace the hum at both ends.}
  a.discriminator: {drop: Recommendation 7.0n covers it.}
  a.noisy_channel:
    text: Find the noise in SG2 GP4 CH2, by exchanging its modems at Stations B and C in turn.
  a.test_tone: {drop: Recommendation 7.0c covers it.}
  a.harmonic_distortion: {drop: Recommendation 7.0g covers it.}
  b.excess_loss: keep
  b.noisy_generator: keep
  b.impossible_bnr: {drop: The test is to be repeated in both directions.}
  b.intermodulation: *npr
  b.mains_hum: *hum
  b.discriminator: keep
  b.test_tone: {drop: Recommendations 7.0c and 7.0d cover it.}

observations:
  - Station B has no group pilot equipment.
  - Each time a TA-182 signaling converter rings, noise appears in the baseband.
  - Much of the waveguide run at Station B is flexible, which probably adds loss.
  - Both stations keep their waveguide under pressure with only a hand pump and a reserve tank.
  - Neither the radio nor the multiplex sounds an alarm, so a failure can go unnoticed and prolong an outage.
  - The orderwire has no ringdown; shutting down is the only way to call the other end.
  - The stations lack the test equipment for the routine tests of DCAC 310-70-1, DCAC 310-70-57 and USACC-PAC Regulation 105-4.
  - A voice circuit cannot be monitored at the VF patch bays, because both of its jacks break the circuit.

conclusions:
  - >-
    The link falls well short of what it could do. It will reach its potential only after
    thorough maintenance and alignment at both stations.

# `about` names the results that each rests on, so that a retest sets aside only those it outdates,
# and so that a finding can cite it. The priorities, owners and dates are illustrative.
recommendations:
  - text: >-
      For routine performance monitoring, adopt 18 dBrnC0 of idle channel noise over the system from
      Station B to Station C, a receive signal level of −34.5 dBm on this link, and +1 dBm0 of
      baseband loading at the present traffic.
    about: [noise_recording, rsl, loading_recording]
  - text: Brace or guy the antenna support at Station A, so that wind no longer moves the beam.
    about: a.rsl
    priority: High
    owner: O&M command
  - text: >-
      At both stations, check and adjust the channel, group, supergroup and baseband levels at set
      intervals, with a 1 kHz tone against the engineered levels.
    about: test_tone
  - text: Find out why the receive group levels at Station B are high, and bring them to −8 dBm.
    about: b.test_tone
  - text: >-
      Trace the 60 Hz hum that raises the flat noise readings. Survey the station grounds, the
      potentials between racks, the bonding and shielding, and the cable terminations.
    about: idle_noise
  - text: >-
      Replace the rectifier at Station C with a DC power system that meets DCA requirements, and
      consider the same for other sites in the area that lack one.
    about: idle_noise
  - text: >-
      Realign the multiplex at both stations, to lower its intermodulation, crosstalk and harmonic
      distortion.
    about: [harmonic_distortion, crosstalk]
  - text: >-
      Optimize the radios at both ends for NPR, with a delay and linearity test set such as the HP
      3710, and set up a routine that keeps them so.
    about: link_npr
    answers: [a.intermodulation, b.intermodulation]
    priority: High
    owner: O&M command
    due: 1975-07-31
  - text: >-
      Find what limits the response of the “B” transmitter at Station B below 100 kHz. Look first at
      its strapping for hot standby.
    about: baseband_response
  - text: Check modulator linearity at both stations with a link analyzer.
    about: deviation
    answers: [a.intermodulation, b.intermodulation]
  - text: >-
      Install new klystrons in both transmitters at Station B. Log each klystron’s installation date,
      power and activity at every site, and replace it at the life that the manufacturer gives.
    about: b.transmitter_power
    answers: a.low_power
    priority: Immediate
    owner: Site supervisor, Station B
    due: 1975-06-06
  - text: >-
      Watch the output of the “A” transmitter at Station A, and change its klystron once it drops
      below the minimum.
    about: a.transmitter_power
  - text: Use a link analyzer to find why the “B” receiver at Station B is low in IF gain.
    about: b.quieting
  - text: >-
      Tune every local oscillator to the proper crossover with a link analyzer, and trim the IF
      amplifiers to suit.
    about: [local_oscillator, discriminator]
  - text: >-
      Draw up one multiplex synchronizing plan for all present and planned DCS links, and put it
      into effect soon.
    about: none
  - text: >-
      In future installations, provide test points so that noise figure, VSWR, power and equipment
      NPR can be measured with the waveguide in place.
    about: none
  - text: >-
      Replace the TA-182 converters with a solid-state type such as the CV-1548. Until then, hold
      their tone to −10 dBm0 at most, and plan for the loss of their primary power.
    about: none
  - text: Rebuild the waveguide run at Station B with as little flexible guide as possible.
    about: none
  - text: Install automatic waveguide pressurization at both stations.
    about: none
  - text: Install audible alarms at both stations.
    about: none
  - text: Give the orderwire a proper means of calling, for alignment, maintenance and restoral.
    about: none
  - text: >-
      Supply the stations with as-built drawings, technical manuals, operating standards and their
      acceptance test data.
    about: none
  - text: Bring the patch and test facilities at both stations into line with MIL-STD 188-310.
    about: none
  - text: >-
      Supply the test equipment that DCAC 310-70-1 and 6th Signal Command Regulation 105-4 call for.
    about: none
