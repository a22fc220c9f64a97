# The words of each diagnosis, under the name of its rule. Causes stand in the order of likelihood.
# {here} is the station where the symptom shows, and {there} the distant one.

against_limit: For {result:place}, the {label} is {result.value}; the limit is {limit} ({limit.source}).
at_station: "At {station}: {evidence}"
likewise: "{count} more readings show the same."

# signal_level.py

low_power:
  title: Low RSL from low transmitter power
  paragraph: C-27b(1)
  level: The median RSL of {receiver:named} is {median}, {shortfall:side} the predicted {predicted}.
  explains_all: Low power at {there} accounts for all of that.
  explains_part: Low power at {there} accounts for {power:size} of that.
  power: At {there}, {sender:named} gives {power}, or {level}, where the prediction takes {planned}.
  causes: Low output power from {senders:units} at {there}
  draft: >-
    Restore the output power of {senders:units} at {there}: retune the output stage, or replace its
    tube. Then record the RSL at {here} again.

excess_loss:
  title: Low RSL from excess antenna, line or path loss
  paragraph: C-2c, C-27b(1)
  level: The median RSL of {receiver:named} is {median}, {gap:side} the {expected} that the distant
    station's measured power should give.
  sureness:
    stands_apart: An error in the prediction cannot account for it, since another receiver on the
      same path reads {spread} higher.
    very_likely: A fault is very likely. The path loss has a standard error of {error}, by which fewer
      than {percent:.0f} in 100 healthy links would read this low.
    likely: A fault is likely, but not certain. The path loss has a standard error of {error}, by which
      about {percent:.0f} in 100 healthy links would read this low.
    error_unknown: The path loss was not predicted from the terrain, so its error is not known, and a
      loss in the equipment cannot be distinguished from one on the path.
  anywhere:
    causes:
      - An antenna misaligned in bearing or polarization, at either end
      - Loss in a transmission line or circulator, at either end
      - A path loss above the predicted one, from an obstruction or from fading
    draft: Find the loss that lowers the RSL at {here}. Check the alignment of the antennas and the loss of
      the lines at both ends, and then the clearance of the path.
  some_receivers:
    evidence: There is no such loss at {sound:units}.
    causes:
      - Loss in the antenna, line, filters or circulator that feed {weak:units} alone
      - A wrong calibration of AGC voltage against RSL
    draft: At {here}, trace the loss between the antenna and {weak:units}, and check the AGC
      calibration.
  one_antenna:
    evidence: What {lines:units} sends is weak too, in {far:units} at {there}. These paths have
      nothing else in common.
    causes:
      - The antenna on {lines:units} is misaligned
      - Loss in {lines:units} or its feed
    draft: At {here}, realign the antenna on {lines:units}, and check its feed and its line.

# feeders.py

vswr:
  title: Mismatch in the line or feed
  paragraph: C-3c, C-3f
  causes:
    - A dent, water, corrosion or a misaligned flange in the line
    - A defect in the antenna's feed
  draft: At {here}, sweep {lines:units} into a matched load, to isolate the line from the feed. Repair the
    one at fault, then repeat the VSWR and link NPR tests.

# deviation.py

deviation:
  title: Incorrect deviation
  paragraph: C-3b, C-3d, C-6
  setting: The deviation of {unit:named} is {setting}, {error:side} the rated {rated}.
  low: Low deviation adds as much to the thermal noise at {there}.
  high: High deviation adds intermodulation at {there}.
  causes:
    - The modulator's deviation adjustment
    - A wrong level into the modulator, from the transmit baseband amplifier
  draft: At {here}, set the deviation of {senders:units} to {rated} by carrier dropout. Then reset the
    receive levels at {there} and repeat the NPR tests.

# receivers.py

against_curve: For {gap:place}, the noise from the link BNR is {gap.value:side} the quieting curve
  at {rsl}.

noise_figure:
  title: High receiver noise figure
  paragraph: C-7a
  evidence: The noise figure of {receiver:named} is {figure}, {gap:side} the rated {rated}.
  causes:
    - The {stage}, which is the first stage
    - A later stage, up to the IF amplifier
    - A mismatch between the noise source and the receiver (C-7c)
  draft: At {here}, service the {stage} of {receivers:units}.

high_threshold:
  title: High FM threshold
  paragraph: C-8c, C-8d
  threshold: The FM threshold of {receiver:named} is {threshold}, {gap:side} the rated {rated}.
  bandwidth: Its IF bandwidth is {width}, against a rated {rated}.
  causes: [A wide IF passband, A high noise figure, An error in the generator's level]
  draft: At {here}, realign the IF passband of {receivers:units} and check the noise figure, to bring
    the FM threshold back to its rated level.

noisy_generator:
  title: Quieting curves noisier than the link
  paragraph: C-8h
  causes: Noise from the RF generator with which the quieting curves were taken
  draft: At {here}, take the quieting curves of {receivers:units} again with a quieter generator.
    Until then, rely on them at weak signals only.

impossible_bnr:
  title: BNR better than the receivers allow
  paragraph: C-3h, C-4h(7)
  evidence: That is less than the linear portion of the curve allows, so a noisy generator does not
    explain it.
  causes:
    - An RSL during the NPR test that was higher than the one noted
    - A wrong level or bandwidth of the white noise, or a test set that reads S/N
    - High deviation at {there}
  draft: >-
    Repeat the link BNR test at {here}, noting the RSL and checking the level of the white noise:
    the BNR is better than the receivers can give.

transmitter_noise:
  title: Link noisier than the receiver
  paragraph: C-8h
  causes:
    - An RSL during the NPR test that was lower than the one noted
    - Noise from {senders:units} at {there}
    - Low deviation of {senders:units}
  draft: Verify the RSL at {here} during the link NPR test. If it was right, find the source of
    the noise in {senders:units} at {there}.

combiner:
  title: Low combiner improvement
  paragraph: C-11, C-27b(6), D-1f
  evidence: For {output:named} ({slot.label}), the thermal noise is {found}, {gap:side} the {expected}
    expected of combining.
  causes: [Control voltages that do not track between receivers, The combiner's circuits]
  draft: "At {here}, balance the combiner: match the receivers' control voltages."

# npr.py

npr_slot:
  evidence: For {slot.result:place}, the {slot.result.measurand.label} is {slot.result.value}, against
    {slot.yardstick}, and the BNR is {slot.bnr}.
  maker: the manufacturer's {least} dB
  standard: the standard's {least} dB
  rated: a rated {npr}
  predicted: a predicted {npr}
  usual: at most {spread:g} dB under the BNR

intermodulation:
  title: Intermodulation in the radios
  paragraph: C-3e
  pattern: >-
    The NPR is poor while the BNR is good in the {slots:listed} slot{s}: most of the noise comes
    with the loading.
  only_rf_loop: The IF loop is good and the RF loop is not.
  rf_cause: An exciter, power amplifier, RF amplifier or mixer (C-3e)
  no_loop: No loopback test was made, so the fault cannot be isolated to one station.
  draft: Correct the intermodulation that lowers the NPR at {here}. At {stations:listed}, {remedy}.
  low_slot:
    paragraph: C-3b
    causes:
      - Static distortion, in the baseband amplifiers, the modulator or the discriminator
      - Incorrect deviation, or a missing termination
      - Ripple on a power supply, or a microphonic or gassy tube
    remedy: check the deviation, the power supplies and the linearity of the baseband stages
  high_slot:
    paragraph: C-3c
    causes:
      - Dynamic distortion, from the delay of the RF and IF filters and amplifiers
      - A mismatch or defect in the waveguide or antenna
      - RF interference
    remedy: equalize the delay of the IF and RF stages, and measure the VSWR
  any_slot:
    paragraph: C-3e, C-3g
    causes:
      - A nonlinear modulator (klystron)
      - A nonlinear discriminator, or a receiver that is not equalized
      - Incorrect deviation
    remedy: set the deviation and adjust the linearity of the modulator and the discriminator;
      replace the modulator's klystron if that fails

feeder_or_path:
  title: Intermodulation outside the radios
  paragraph: C-3f
  evidence: The same radios are good in RF loops at both stations.
  causes: [&echoes "Echoes in a waveguide or antenna, at either end", RF interference]
  causes_beyond_horizon: [*echoes, Multipath, RF interference]
  draft: Sweep the VSWR of the lines and antennas at {there} and {here}, and repair any mismatch, dent,
    water or corrosion. Then repeat the link NPR test.

thermal_noise:
  title: Thermal noise masks the NPR
  paragraph: C-3d
  level: The RSL during the test was {rsl}.
  causes: [A low RSL during the test, A high receiver noise figure, Low deviation]
  draft: Thermal noise limits the NPR at {here}. Verify the RSL, then measure the receivers'
    noise figure and, if that is in order, the transmitters' deviation.

# baseband.py

de_emphasis:
  title: De-emphasis is not working
  paragraph: C-5b
  evidence: For {pair:named}, the response rises by {slope.change} from {slope.low_khz:g} to
    {slope.high_khz:g} kHz, over which the emphasis is {slope.emphasis}.
  causes: The de-emphasis network of {receivers:units} is not working
  draft: At {here}, repair or replace the de-emphasis network of {receivers:units}.

pre_emphasis:
  title: Pre-emphasis is not working
  paragraph: C-5b
  evidence: For {pair:named}, the response falls by {slope.change} from {slope.low_khz:g} to
    {slope.high_khz:g} kHz, over which the emphasis is {slope.emphasis}.
  causes: The pre-emphasis network of {senders:units} at {there} is not working
  draft: Repair or replace the pre-emphasis network of {senders:units} at {there}.

baseband_response:
  title: Uneven baseband response
  paragraph: C-5a, C-27b(5)
  common_units: "{common:units} at {station}"
  any_stage: the baseband stages at {there} and {here}
  others_good: Every combination without {suspect} is within limits.
  causes:
    - A mismatch or a wrong termination in {suspect}
    - The response of a baseband filter or amplifier
    - The output of the discriminator
  draft: Find what degrades the baseband response in {suspect}. Check the terminations first.

# channels.py

mains_hum:
  title: Power-line hum in the channels
  paragraph: C-14d
  share: Flat noise is 2 dB or more above C-message noise in {humming} of the {tested} channels
    tested; white noise would give 1.5 dB.
  widest: "The widest gap, {gap.value:size}, is in {gap.subject:named}: {flat} against {weighted}."
  ground: The ground resistance is {resistance}.
  causes:
    - Poor grounding, induction or power supply ripple
    - Carrier leak or an interfering signal at the edge of the channel
  draft: Trace the power-line hum in the channels received at {here}. Sweep a channel with a wave analyzer,
    then check the station ground, the bonding and shielding, and the ripple of the power supplies.

noisy_channel:
  title: Noisy channel
  paragraph: C-27b(6)
  evidence: The noise of {noise.subject:named} is {noise.value}, {gap:side} the median of the
    channels, {usual}.
  causes: ["The channel modem, at either end", Carrier leak, The channel's own wiring]
  draft: >-
    Find the noise in {channels:units} at {here}: exchange the channel modems at each end in turn,
    then check the wiring to the patch panel.

station_noise:
  title: Noise pickup within the station
  paragraph: C-14b, C-14c
  evidence: The recorded median noise is {recorded}, {gap:side} the {calculated} to which the measured
    radio and multiplex noise add up.
  causes:
    - &wiring Station wiring, grounding or unbalanced power
    - &leak Carrier leak or crosstalk in the multiplex
  draft: At {here}, measure the idle noise at the multiplex, then at the patch panel, then toward the
    subscriber, to find where the extra noise enters.

high_noise:
  title: Idle channel noise above the prediction
  paragraph: C-2, C-14b
  noise_recording: The recorded median noise is {noise}, {gap:side} the predicted {predicted}.
  idle_noise: The channels' average noise is {noise}, {gap:side} the predicted {predicted}.
  causes:
    - Any fault of RSL, thermal noise or intermodulation that is named here
    - Incorrect levels, or an overloaded baseband
    - *wiring
    - *leak
  draft: Bring the idle channel noise at {here} down to the predicted level. Clear the radio's faults
    first, then measure at the multiplex and at the patch panel in turn.

# single_tests.py

discriminator:
  title: Discriminator out of tolerance
  paragraph: C-10
  causes: Misalignment, which adds intermodulation
  draft: At {here}, align the discriminators for crossover at the IF and for linearity.

test_tone:
  title: Levels out of adjustment
  paragraph: C-13
  causes: [Misadjusted gains, Components whose values have drifted]
  draft: With a 1 kHz tone, set the levels from {there} to {here} at each test point.

impulse_noise:
  title: Impulse noise
  paragraph: C-15
  causes: [Switching or ringing equipment, Induction from power lines, Radiated pulses]
  draft: At {here}, count impulses at the channel, group, supergroup and baseband in turn, to find
    where they enter.

crosstalk:
  title: Crosstalk
  paragraph: C-16
  causes:
    - Coupling or a mismatch in the frames and cables
    - Poor filtering in the multiplex
    - High channel levels
  draft: At {here}, measure crosstalk between the test points to find where it enters.

phase_jitter:
  title: Phase jitter
  paragraph: C-19
  causes: Power supply ripple or ringing current that modulates the carrier supplies
  draft: Check the ripple on the batteries and carrier supplies at {there} and {here}.

harmonic_distortion:
  title: Harmonic distortion
  paragraph: C-20
  causes: [A channel modulator or demodulator, "A group modulator, amplifier or filter"]
  draft: Service the modems, at {there} and {here}, of the channels that distort.

frequency_translation:
  title: Frequency translation
  paragraph: C-21
  causes: A master oscillator that is off frequency
  draft: Measure and adjust the multiplex master oscillators at {there} and {here}.
