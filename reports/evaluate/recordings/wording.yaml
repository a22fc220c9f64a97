# What is said of a recording. Where a key lists two, the second is the mend.

outages: # outage_notices.py
  where:
    threshold: below the {origin} threshold of {level}
    limit: past its limit ({past})
    usual: more than {leeway} {side} its usual level ({past})
  rule: Time is counted while the level is {where}. To be {past} for {percent:g} % of the time and at
    least {minutes:g} minutes, or for an hour on end, is a gross fault. This rule is this report's
    own.
  diversity_rule: With diversity, fades shorter than {minutes:g} minutes count only if they fill
    {percent:g} % of the time.
  never_below: No {noun} is below the {origin} threshold.
  never_faded: The receiver's threshold is not known; no {noun} is more than {leeway:g} dB under the
    median.
  tally: The run median of the {label} was {where} for {share}.
  log: The {label} was {where}{lost} for {share}{spells}.
  or_lost: ", or marked as lost,"
  share: "{exposure.total_s:time} of the {exposure.recorded_s:time} recorded ({percent} %)"
  one_spell: one {noun} of {longest_s:time}{when}
  spells: "{count:,} {noun}s, the longest of {longest_s:time}{when}"
  lowest: The lowest sample is {level}.
  highest: The highest sample is {level}.
  no_threshold: The receiver's threshold is not known.
  far_out: For {total_s:time} it was {past}.
  gross: By this report's rule that is a gross fault, whatever the median.
  covered: These are fades of one receiver, which diversity is there to cover.
  find_cause: Find the cause. If those values only mark lost readings, list them under missing.
  give_threshold: Give the radio's threshold, or its noise_figure and if_bandwidth.
  entered_levels:
    - The {label} was {where} for at least {share} of the time.
    - Check the levels entered, and find the cause.
  gaps:
    - The log has {gaps}{total}. An outage within a gap would not be seen.
    - Record again, or cut the log to a stretch without long gaps.
  gaps_in_fades:
    - The log has {gaps}, with the level far from its usual one just before or after. The link may
      have been out for that time; it was not counted as an outage.
    - If the link was out, write a marker in those rows and list it under outage; or record again.
  minima:
    - By the log's column "{column}", the {label} dipped {where} in rows that stand for {share}. The
      log does not show how long the dips lasted.
    - Find the cause of the dips, or record the level more often.
  gaps_total: ; they come to {total_s:time}
  markers:
    - For {total_s:time} the log holds a marker in place of a reading, in {spells}. If it marks a loss
      of signal, that time is an outage; it was not counted as one.
    - If it does, list the marker under outage, not under missing.

doubts: # log_doubts.py
  other_time:
    - The log starts on {start:%Y-%m-%d}, far from the evaluation of {evaluated:%Y-%m-%d}.
    - Check the file and the logger's clock. If it is the right log, give the reading its date.
  marker:
    - For {total_s:time} the log holds {level}, which looks like a marker and not a reading.
    - List it under outage if it marks a loss of signal, or else under missing.
  frozen:
    - The log stands at exactly {level} for {total_s:time}, though it varies at other times. The logger
      may have repeated its last reading.
    - Check the logger, and record again or cut that stretch out.

reduction: # reduction.py
  length_unknown: The recording's length is not given, so it may be short of the {least_h:g} hours
    required ({source}).
  short: The usable recording lasts {hours}, short of the {least_h:g} hours required ({source}).
  runs_outside: The limit, {limit}, is missed in {outside} of the {runs} runs.
  tally_method: The medians of runs of {run_min:g} minutes were tallied by hand. The levels exceeded
    are interpolated between the percentages of the stroke chart{source}. A tally shows no fade
    shorter than half a run, and no order in time.
  log_method: The log was cut into runs of {run_min:g} minutes. A run counts if it has {fewest} or more
    valid samples. The levels exceeded are percentiles of the run medians; the stroke chart counts
    each median at the highest level that it reaches.
  pooled:
    - The log holds the readings of several links or ports, so it gives no result.
    - In {problem.location.file}, {problem.cause} {problem.mend}
  sparse: The samples are {interval_min:g} minutes apart, which is longer than a run. Each is taken for
    the median of its interval.
  spot_readings: The samples are {interval_s:time} apart. They are spot readings, and each counts as one
    run.
  rows_left_out: "Left out of the log: {rows}; {used:,} of its {runs:,} runs were used."
  runs_left_out: In the log, {used:,} of its {runs:,} runs were used.
