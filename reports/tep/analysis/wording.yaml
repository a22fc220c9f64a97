# The words of the cross-checks, under the key of each in cross_checks.py.

bnr_over_npr:
  title: NPR against BNR
  compared: [BNR, NPR]
  tolerance: NPR never above BNR
  reason: Loading can only add noise. Full loading is shown, unless another breaks the rule.
  needs: NPR and BNR (T-22, T-23 or T-40)

bnr_over_quieting:
  title: Link BNR against the quieting curve
  compared: [noise from link BNR, noise on the quieting curve]
  tolerance: "{low} to +{high} dB"
  reason: Both are taken at the RSL of the NPR test. The link adds a little noise to the receiver's
    own, and can take none away.
  needs: link BNR with its RSL (T-23) and quieting curves (T-34)

threshold_over_expected:
  title: FM threshold against noise figure and bandwidth
  compared: [measured threshold, expected threshold]
  tolerance: ±{high} dB
  reason: The expected threshold is -164 + 10 log B + NF, with the measured IF bandwidth B in Hz and
    the measured noise figure. Any threshold extension is taken out first.
  needs: quieting curves (T-34), noise figure (T-36) and IF bandwidth (T-39)

flat_over_weighted:
  title: Flat against C-message noise
  compared: [flat noise, C-message noise]
  tolerance: under +{high:.0f} dB
  reason: White noise reads 1.5 dB higher flat. The handbook sets no lower bound; weighting cannot add
    noise, so this report also calls out a flat reading more than 1 dB under the weighted one.
  needs: idle channel noise in both weightings (T-8)

rsl_over_expected:
  title: Measured against expected RSL
  compared: [measured RSL, expected RSL]
  tolerance: ±{high:g} dB
  reason: >-
    The handbook gives no tolerance. This one is this report's own: thermal noise follows RSL decibel for
    decibel, and paragraph C-14b allows the noise 3 dB.
  uneven: "{low:g} to +{high:g} dB"
  error_bar: The handbook gives no tolerance. This report takes the 90 % interval of the prediction,
    ±{bar.half_width_db:g} dB, which includes 3 dB for the equipment. {source} Such an error moves
    all receivers alike, so the levels of the others may narrow the tolerance.
  predicted_error: The path loss has a standard error of {bar.standard_error}.
  assumed_error: With no terrain to go by, the path loss is given a standard error of
    {bar.standard_error}, as Technical Note 101 shows on measured paths beyond the horizon.
  needs: recorded RSL (T-1), the distant output power (T-30) and a predicted RSL

recorded_over_calculated:
  title: Recorded against calculated noise
  compared: [recorded median noise, calculated noise]
  tolerance: ±{high} dB
  reason: &noise_reason The handbook gives no tolerance. This one is this report's own, taken from the 2 or 3 dB
    that paragraph C-14b allows between measured and predicted noise.
  needs: recorded noise, RSL and loading (T-1), link NPR (T-23) and multiplex noise (T-40)

recorded_over_radio:
  title: Recorded noise against the radio's alone
  compared: [recorded median noise, noise of the radio alone]
  tolerance: not under {low} dB
  reason: A channel cannot be quieter than the radio's thermal noise and intermodulation in its
    quietest slot. The tolerance is this report's own, as for the calculated noise.
  needs: recorded noise, RSL and loading (T-1) and link NPR (T-23)

recorded_over_average:
  title: Recorded noise against the channels' average
  compared: [recorded median noise, channels' average]
  tolerance: ±{high} dB
  reason: *noise_reason
  needs: recorded noise (T-1) and idle channel noise (T-8)

loaded_over_idle:
  title: Loaded noise against the idle multiplex
  compared: [loaded noise, idle multiplex noise]
  tolerance: not under {low} dB
  reason: Loading and the radio can only add noise. The tolerance is this report's own, for two readings.
  needs: multiplex noise, idle and loaded (T-40)

# What cross_checking.py says of any of them.

source: CCP 702-1, {paragraph}
own_source: this report, for CCP 702-1, {paragraph}
disagreement: At {here} the {first}, {worst.first}, is {gap.value:side} the {second}, {worst.second}{of}.
share: "{counted} out of tolerance."
unjudged: At {here} the {first} cannot be compared with the {second}{of} without {lacking}.
power_unknown:
  - At {here} the median RSL of {receiver:named} is {median}, {gap:side} the predicted {predicted}.
    The power that {there.name} transmits to it is not known.
  - "Give the power of its transmitter under transmitter_power: {there.key}."
