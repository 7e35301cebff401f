# Drives of two and three stages. Each stage is a drive; these are what joins them.
tables:
  trains_listed_within:
    title: The most that a listed train may score, as a multiple of the best design's score
    internal: true
    sources: [chain-advisor]
    mark: our-reading
    values: 2
  even_split_tolerance_pct:
    title: The speed tolerance of a trial stage, when looking for what stops a train
    internal: true
    sources: [chain-advisor]
    mark: our-reading
    values: 5
  most_unusual_stage_teeth:
    title: The most teeth that are searched on a stage's small sprocket, once the usual counts give nothing
    sources: [chain-advisor]
    mark: our-reading
    internal: true
    values: 58
  most_train_effort:
    title: The work that the searches for trains may do for one answer, as so many stages fully judged
    sources: [chain-advisor]
    mark: our-reading
    internal: true
    values: 600000
  least_stretched_ratio:
    title: The least ratio at which select suggests a second stage
    sources: [chain-advisor]
    mark: our-reading
    internal: true
    values: 2

facts:
  max_stages: {label: Stages allowed, whole: true, scope: whole, fields: [max_stages]}
  countershaft_cost:
    label: Cost of a countershaft that drives this stage
    formula: >
      money_per_index * (countershaft_index_each
      + countershaft_index_by_torque * (service_factor * first_known(driver_torque_nm, 0)) ** (2 / 3))
    mark: our-reading
