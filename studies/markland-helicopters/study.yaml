# yaml-language-server: $schema=../study.schema.json
formatVersion: 1
id: markland-helicopters
title: "Markland: is triple smoothing best for helicopter parts?"
citation: Robert E. Markland, A Comparative Study of Demand Forecasting Techniques for Military Helicopter Spare Parts.
description: >-
  Markland tried six techniques on 50 demand series for parts of three US Army helicopters, and found triple
  exponential smoothing the most accurate. He chose each smoothing constant on the very errors that he reported. The
  demand is lost, but his appendix gives every result, so his summaries and tests can be recomputed. The contest itself
  is re-run on synthetic and on public data, with his hindsight tuning and with honest tuning on earlier data alone.

summary:
  question: Which of six techniques best forecasts the demand for the spare parts of US Army helicopters?
  conclusions:
    - says: Triple exponential smoothing is the most accurate.
      where: Conclusion
      claims: [triple-is-best, best-in-every-class, triple-is-best-on-synthetic-data, triple-is-best-on-public-data]
    - says: Its lead over each rival is statistically significant.
      where: Test results; Table 4
      claims: [triple-is-significantly-better, table-4]
    - says: It beats the issue interval, the Army's own method.
      where: Discussion; Conclusion
      claims: [issue-interval-is-poor, triple-beats-issue-interval]

seed: 1

assumptions:
  - The appendix and our tables name the paper's techniques 1 to 6 issue interval, regression, Winters, single, double and triple.
  - Eq. 3's seasonal index is S(t−L+i), Eq. 11 divides by the mean demand of a cycle, and cycles overlap.
  - Technique 4's "simple average" is the singly smoothed value.
  - Table 4's t-tests are pooled and two-sided, as their 18 degrees of freedom and the text suggest.
  - The OH-23D flew training missions, the CH-47A transport and the UH-1D assault.
  - >-
    Winters' season is multiplicative, as in the paper, which does not say how it met months of no demand. Here an index
    that would start at zero starts as an average one. One table sets the additive form beside it.
  - >-
    The issue interval and the regression see a sliding experience period. The smoothing techniques start from its first
    18 months and are then updated. Negative forecasts are kept.
  - Brown's methods start from a mean with no trend, since the paper gives them only a constant and a demand rate.
  - Honest tuning picks each series' constants on up to 12 earlier cycles that had ended by the first forecast.

readings:
  start:
    question: Where do Brown's three methods start?
    options: { mean with no trend: mean, regression on time: fit }
  memory:
    question: Do Brown's methods forget what has left the experience period?
    options: { they keep it: expanding, they forget it: experience }

datasets:
  helicopters:
    description: >-
      50 synthetic series, ten for each helicopter and theatre. Fleets and flying hours rise, fastest in Vietnam. A
      part's demand per flying hour drifts, and its monthly demand is volatile. Mean demand spans the paper's three classes.
    generate:
      items: fleets
      copies: 10
      periods: months
      attributes:
        size: lognormal(10, 1.2)
        volatility: uniform(0.3, 1.1)
      series:
        fleet: 100 * growth^((t - months / 2) / months)
        hours: fleet * 40 * lognormal(1, 0.12)
        wear: previous(wear, 1) * lognormal(1, 0.08)
        expected: size * wear * hours / 4000
        demand: negativeBinomial(expected, 1 + volatility^2 * expected)
      drivers: [fleet, hours]
    attributes:
      level: 'mean(demand) <= 5 ? "low demand" : mean(demand) <= 25 ? "medium demand" : "high demand"'
      dispersion: 'sd(demand) / mean(demand) <= 0.9 ? "low dispersion" : "high dispersion"'
  carparts: { public: carparts, label: car parts }
  auto: { public: auto, label: automotive }
  hospital: { public: hospital }

# The conclusions in retest.yaml, on the public datasets above.
retest: [study.yaml]

experiments:
  synthetic-contest:
    title: Five techniques on the synthetic series
    dataset: helicopters
    protocol: &synthetic
      train: first
      origins: 13
      horizon: cycle
      window: experience
      tuning: [hindsight, honest]
      tuneBy: cycle-deviation
    techniques:
      issue interval: issue-rate(driver=hours)
      regression: stepwise-regression(drivers=[hours, fleet])
      single: { spec: "ses(alpha={0 to 0.5 by 0.05}, init=mean, warmup=18)", window: $memory }
      double: { spec: "brown-linear(alpha={0 to 0.5 by 0.05}, init=$start, warmup=18)", window: $memory }
      triple: { spec: "brown-quadratic(alpha={0 to 0.5 by 0.05}, init=$start, warmup=18)", window: $memory }
    metrics: &measures { CV: cycle-cv, RE: cycle-re, deviation: cycle-deviation, error: cycle-error }
    summary: false
  # Winters stands apart, so that its 512 combinations are not tried again under each reading.
  synthetic-winters:
    title: Winters on the synthetic series
    dataset: helicopters
    protocol: *synthetic
    techniques: &winters
      Winters:
        spec: winters(alpha={0 to 0.7 by 0.1}, beta={0 to 0.7 by 0.1}, gamma={0 to 0.7 by 0.1}, zeros=allow, warmup=18)
        window: expanding
    metrics: *measures
    summary: false
  multiplicative-winters:
    title: Winters' two forms, on the synthetic series
    dataset: helicopters
    protocol: *synthetic
    techniques:
      <<: *winters
      additive Winters:
        spec: winters(alpha={0 to 0.7 by 0.1}, beta={0 to 0.7 by 0.1}, gamma={0 to 0.7 by 0.1}, seasonality=additive, warmup=18)
        window: expanding
    metrics: *measures

tables:
  fleets:
    evidence: surrogate
    rows:
      - { group: OH-23D Non-Vietnam, system: OH-23D, theatre: Non-Vietnam, growth: 1.5, months: 60, first: 36, experience: 36, cycle: 12 }
      - { group: CH-47A Non-Vietnam, system: CH-47A, theatre: Non-Vietnam, growth: 4, months: 60, first: 36, experience: 36, cycle: 12 }
      - { group: CH-47A Vietnam, system: CH-47A, theatre: Vietnam, growth: 8, months: 48, first: 30, experience: 18, cycle: 6 }
      - { group: UH-1D Non-Vietnam, system: UH-1D, theatre: Non-Vietnam, growth: 4, months: 60, first: 36, experience: 36, cycle: 12 }
      - { group: UH-1D Vietnam, system: UH-1D, theatre: Vietnam, growth: 8, months: 48, first: 30, experience: 18, cycle: 6 }

  # The paper's printed figures
  appendix-cv:
    file: appendix-cv.csv
    rounded: &six [issue interval, regression, Winters, single, double, triple]
    steps:
      - &name-groups { derive: { group: 'concat(system, " ", theatre)', item: 'concat(group, " ", part)' } }
      - longer: { columns: *six, names: technique, values: CV }
  appendix-re:
    file: appendix-re.csv
    rounded: *six
    corrections:
      - row: { system: UH-1D, theatre: Non-Vietnam, part: Engine }
        column: issue interval
        corrected: "+3.62"
        reason: >-
          Table A-6 gives the engine a relative error of −3.62. An issue interval cannot forecast below zero, so the
          error cannot be below −1, and its coefficient of variation is 3.77. We read +3.62.
      - row: { system: CH-47A, theatre: Vietnam, part: Main rotor blade aft }
        column: triple
        corrected: "+0.23"
        reason: >-
          Table A-4 gives the aft main rotor blade +0.11, +0.17 and −0.23 under single, double and triple smoothing.
          Nowhere else do the last two differ in sign. We read +0.23.
    steps:
      - *name-groups
      - longer: { columns: *six, names: technique, values: RE }
  printed-table-2b: { file: table-2b.csv, steps: [{ longer: { columns: *six, names: technique, values: RE } }] }
  printed-recoverable: { file: table-3-recoverable.csv }
  printed-statistical: { file: table-3-statistical.csv }
  overall-means:
    from: appendix-cv
    steps: [{ summarise: { overall: mean(CV) }, by: technique }]
  class-ranges:
    title: Table 3's statistical classes against the appendix
    caption: Classes that share out all 50 series must have the mean of those series between their least and their greatest.
    from: printed-statistical
    steps:
      - longer: { columns: *six, names: technique, values: CV }
      - derive: { classes: 'class == "low dispersion" or class == "high dispersion" ? "dispersion" : "demand level"' }
      - summarise: { least: min(CV), greatest: max(CV) }
        by: [classes, technique]
      - join: overall-means
        by: technique
  printed-technical: { file: table-3-technical.csv }
  printed-table-4:
    file: table-4.csv
    steps: [{ longer: { columns: [issue interval, regression, Winters, single, double], names: technique, values: p } }]

  # Recomputed from the appendix
  two-sample-tests:
    from: appendix-cv
    steps:
      - test: { value: CV, tests: pooled-t, of: triple }
        by: group
      - derive: { technique: b }
  paired-tests:
    title: Paired tests of triple smoothing, on all 50 series of the appendix
    caption: >-
      The same series were forecast by every technique, so paired tests apply, and they are far more powerful than the
      paper's two-sample tests. They cannot remove the hindsight in the figures.
    section: tests
    from: appendix-cv
    steps: [{ test: { value: CV, of: triple } }]
  paired-tests-by-group:
    title: Paired tests of triple smoothing, by helicopter and theatre
    headings: { b: rival }
    caption: Ten series in each group. The adjustment is Holm's, over the five rivals.
    section: tests
    from: appendix-cv
    steps:
      - test: { value: CV, of: triple }
        by: group
      - select: [group, b, test, n, p, p adjusted, effect, low, high, effect is]
  by-mission:
    from: appendix-cv
    steps: [{ derive: { class: 'system == "OH-23D" ? "training" : system == "CH-47A" ? "transport" : "assault"' } }]
  by-theatre: { from: appendix-cv, steps: [{ derive: { class: theatre } }] }
  by-theatre-without-trainer: { from: by-theatre, steps: [{ filter: system != "OH-23D" }] }

  # Synthetic data
  synthetic:
    from: [synthetic-contest, synthetic-winters]
  synthetic-means:
    title: The contest on synthetic series
    caption: Mean coefficient of variation (Eq. 11), relative error (Eq. 12), deviation (Eq. 10) and cycle error (Eq. 9).
    from: synthetic
    steps:
      - summarise: { CV: mean(CV), RE: mean(RE), deviation: mean(deviation), error: mean(error) }
        by: [tuning, technique]
      - sort: [tuning, CV]
  synthetic-classes:
    from: synthetic
    steps: [{ longer: { columns: [system, theatre, level, dispersion], names: grouping, values: class } }]
  synthetic-by-class:
    title: The synthetic contest by helicopter, theatre, demand level and dispersion
    caption: Mean coefficient of variation. Lower is better.
    from: synthetic-classes
    steps:
      - summarise: { CV: mean(CV), series: count() }
        by: [tuning, class, technique]
      - wider: { names: technique, values: CV }
        by: [tuning, class, series]
      - sort: tuning
  synthetic-lead:
    from: synthetic
    steps:
      - summarise: { CV: mean(CV) }
        by: [tuning, technique]
      - summarise:
          over single: 100 - 100 * first(CV, technique == "triple") / first(CV, technique == "single")
          over issue interval: 100 - 100 * first(CV, technique == "triple") / first(CV, technique == "issue interval")
          over best: 100 - 100 * first(CV, technique == "triple") / min(CV, technique != "triple")
        by: tuning

figures:
  appendix-ranks:
    title: Mean ranks in the paper's appendix
    caption: Lower is better. See which rivals Nemenyi's test can tell from triple smoothing.
    from: appendix-cv
    steps: [{ friedman: { value: CV } }]
    chart: { kind: critical-difference, x: mean rank, y: technique, high: critical difference }
  synthetic-hindsight:
    title: Hindsight and honest tuning on synthetic series
    caption: The gap between a technique's two marks is what choosing its constants on the reported errors is worth.
    from: synthetic-means
    chart: { kind: point, x: CV, y: technique, colour: tuning, xTitle: Mean coefficient of variation }

findings:
  - from: two-sample-tests
    text: >-
      Recomputed from the appendix, {count(p < 0.05)} of the paper's {count()} two-sample tests are significant at 5%.
  - from: paired-tests
    steps: [{ filter: test == "wilcoxon" }]
    text: >-
      Paired Wilcoxon tests on the same appendix separate triple smoothing from {count(p_adjusted < 0.05)} of its
      {count()} rivals, but every one of those figures was tuned with hindsight.
  - from: synthetic-lead
    text: >-
      On one synthetic fleet, triple smoothing's gain over the issue interval is
      {first(over_issue_interval, tuning == "hindsight")}% with hindsight and
      {first(over_issue_interval, tuning == "honest")}% with honest tuning.

claims:
  - id: triple-is-best
    where: Test results
    conclusion: Triple smoothing has the lowest mean coefficient of variation for each helicopter and theatre.
    headline: true
    computed:
      from: appendix-cv
      steps: [{ summarise: { CV: mean(CV) }, by: [group, technique] }]
      by: group
      holds: argmin(technique, CV) == "triple"
      effect: { label: gain over the best rival, value: '100 - 100 * first(CV, technique == "triple") / min(CV, technique != "triple")', unit: "%" }
  - id: triple-is-significantly-better
    where: Test results; Table 4
    conclusion: The two-sample tests show triple smoothing to be significantly better than each other technique.
    headline: true
    computed:
      from: two-sample-tests
      by: technique
      holds: count(p < 0.05 and statistic < 0) > count() / 2
      effect: { label: groups of five with p below 0.05, value: count(p < 0.05) }
    cause: The paper counts any p below 0.40 as significant. Two-sample tests on ten series seldom reach 0.05.
    note: We ask for p below 0.05 in most of the five groups. Paired tests suit the data better; see the next claim.
  - id: triple-is-better-by-paired-tests
    where: Test results
    conclusion: Over all 50 series, a paired Wilcoxon test separates triple smoothing from each other technique.
    ours: true
    computed:
      from: paired-tests
      steps: [{ filter: test == "wilcoxon" }, { derive: { technique: b } }]
      by: technique
      holds: p_adjusted < 0.05 and effect < 0
      effect: { label: difference in the coefficient of variation, value: effect, low: low, high: high }
  - id: triple-is-best-on-synthetic-data
    where: Discussion
    conclusion: On volatile, rising series, triple smoothing has the lowest mean coefficient of variation.
    headline: true
    computed:
      from: synthetic-lead
      by: tuning
      holds: over_best > 0
      effect: { label: gain over the best rival, value: over_best, unit: "%" }
    ours: tuning == "honest"
  - id: hindsight-lead-over-single
    where: Discussion
    conclusion: On volatile, rising series, triple smoothing beats single smoothing.
    computed:
      from: synthetic-lead
      by: tuning
      holds: over_single > 0
      effect: { label: gain over single smoothing, value: over_single, unit: "%" }
    ours: tuning == "honest"
  - id: issue-interval-is-poor
    where: Discussion
    conclusion: Over the 50 series, the issue interval is less accurate than each smoothing technique.
    computed:
      from: appendix-cv
      steps: [{ summarise: { CV: mean(CV) }, by: technique }]
      holds: first(CV, technique == "issue interval") > max(CV, technique != "issue interval" and technique != "regression")
  - id: table-2a
    where: Table 2-A
    what: Mean coefficient of variation
    printed: { file: table-2a.csv }
    computed: { from: appendix-cv, by: [group, technique], mean: CV }
  - id: table-2b
    where: Table 2-B
    what: Mean relative error
    headline: true
    printed: { file: table-2b.csv }
    computed: { from: appendix-re, by: [group, technique], mean: RE }
    cause:
      - reason: The OH-23D's −0.56 under Winters is ten times what its column gives.
        when: group == "OH-23D Non-Vietnam" and technique == "Winters"
    note: We read the ±0.10 of Table A-6 as +0.10.
  - id: least-biased
    where: Test results
    what: Groups in which triple smoothing has the smallest mean relative error, from Table 2-B
    published: "2"
    computed:
      from: printed-table-2b
      steps: [{ summarise: { least: 'argmin(technique, abs(RE)) == "triple"' }, by: group }]
      value: count(least)
  - id: table-3
    where: Table 3
    what: Mean coefficient of variation, by mission and theatre
    printed: { file: table-3-recoverable.csv }
    computed: { from: [by-mission, by-theatre], by: [class, technique], mean: CV }
    correction:
      reason: The Non-Vietnam row agrees if it leaves out the OH-23D, which has no Vietnam series to compare with.
      computed: { from: [by-mission, by-theatre-without-trainer], by: [class, technique], mean: CV }
  - id: table-3-technical
    where: Table 3
    what: Mean coefficient of variation, by technical property
    printed: { file: table-3-technical.csv }
    untestable: The paper does not say which parts have which property.
  - id: table-3-statistical
    where: Table 3
    what: Mean coefficient of variation of synthetic series, by demand level and dispersion, with hindsight
    printed: { file: table-3-statistical.csv }
    computed:
      from: synthetic-classes
      steps: [{ filter: tuning == "hindsight" }]
      by: [class, technique]
      mean: CV
    cause: &surrogate >-
      Our synthetic series rest on a few sentences of description, and their errors are not of the sizes that the real
      ones had.
    note: The paper does not say which parts are in these classes, so they cannot be recomputed from its appendix.
  - id: classes-span-the-mean
    where: Table 3
    conclusion: The classes by statistical property have between them the mean of all 50 series.
    computed:
      from: class-ranges
      by: [classes, technique]
      holds: least - 0.01 <= overall <= greatest + 0.01
      effect: { label: excess of the overall mean over the greatest class, value: overall - greatest }
    cause: Table 3's statistical classes are too low to cover all 50 series, though their limits leave none out.
    note: We allow 0.01 for the rounding of both tables.
  - id: best-in-every-class
    where: Test results; Table 3
    conclusion: Triple smoothing has the smallest figure in every row of Table 3.
    computed:
      from: [printed-recoverable, printed-technical, printed-statistical]
      holds: all(triple < least(issue_interval, regression, Winters, single, double))
  - id: table-4
    where: Table 4
    what: p of the two-sample t-test against triple smoothing
    headline: true
    printed: { file: table-4.csv }
    computed: { from: two-sample-tests, by: [group, technique], value: p }
    cause: &table-4 Table 4 does not follow from the appendix by the test that it names. Its p values lie on both sides of ours.
  - id: twenty-one-as-printed
    where: Test results
    what: Comparisons of the 25 with p below 0.40, counted in Table 4
    published: "21"
    computed: { from: printed-table-4, value: count(p <= 0.40) }
    note: Three of the 21 are printed as exactly 0.40, which a value just below would round to.
  - id: twenty-one-recomputed
    where: Test results
    what: Comparisons of the 25 with p below 0.40, recomputed from the appendix
    published: "21"
    computed: { from: two-sample-tests, value: count(p < 0.40) }
    cause: *table-4
  - id: table-2a-on-synthetic-data
    where: Table 2-A
    what: Mean coefficient of variation of synthetic series, with hindsight
    printed: { file: table-2a.csv }
    computed:
      from: synthetic
      steps: [{ filter: tuning == "hindsight" }]
      by: [group, technique]
      mean: CV
    cause: *surrogate
  - id: appendix
    where: Tables A-1 to A-6
    conclusion: Each part's own coefficient of variation and relative error.
    untestable: The paper prints no demand and no flying hours. These figures are the inputs of the claims above.
  - id: short-trends
    where: Discussion
    conclusion: The most important trends in the data lasted three months or less.
    untestable: The paper prints no demand.
