# The order of a drive's alternatives and fixes. These are our own weights.
tables:
  input_rounding_pct:
    title: How far a ratio and two speeds that were rounded may disagree
    internal: true
    sources: [chain-advisor]
    mark: our-reading
    values: 0.5

facts:
  centres_handicap:
    label: Handicap of centres far from the usual
    formula: 0 if given(target_centre_mm) else 0.5 * abs(centre_pitches / usual_centre_pitches - 1)
  handicap: {label: Share added to the cost in the balanced order, formula: parts_handicap + centres_handicap}
  present_strands: {label: Strands before a fix, internal: true}
  present_intended_centres_mm: {label: Centres asked for before a fix, internal: true}
  present_driven_teeth: {label: Driven teeth before a fix}
  present_speed_ratio: {label: Ratio before a fix}
  present_centre_distance_mm: {label: Centres before a fix}
  least_distance:
    label: How large a change a fix makes to the chain and the sprockets
    internal: true
    formula: >
      (chain != present_chain) * (5 + 5 * abs(ln(chain_index_per_metre / present_chain_index_per_metre))
      + 6 * (series != present_series) + 3 * (family != "standard") + 2 * abs(strands - present_strands)
      + 30 * (strands > max(present_strands, most_ordinary_strands)))
      + 14 * abs(parallel_chains - present_parallel_chains)
      + (driver_teeth != present_driver_teeth) * (3 - 2 * driver_stock)
      + (driven_teeth != present_driven_teeth) * (3 - 2 * driven_stock)
      + (6 * abs(ln(driver_teeth / present_driver_teeth)) + 6 * abs(ln(driven_teeth / present_driven_teeth))
      + 4 * max(0, small_teeth - max(25, min(present_driver_teeth, present_driven_teeth)))
      + 60 * abs(ln(speed_ratio / first_known(wanted_ratio, present_speed_ratio))))
  distance:
    label: How large a change a fix is
    formula: >
      least_distance + 0.1 * (links != present_links) + 30 * abs(ln(centre_distance_mm / present_centre_distance_mm))
