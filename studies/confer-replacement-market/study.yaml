# yaml-language-server: $schema=../study.schema.json
formatVersion: 1
id: confer-replacement-market
title: "Confer 1980: is a weighted moving average best?"
citation: >-
  James Michael Confer, An Evaluation of Alternative Forecasting Techniques in a Replacement Market Subject to
  Independent Demand. MS thesis, Lehigh University, 1980.
description: >-
  Confer tried seven techniques on 15 monthly series from one manufacturer: a moving average (MAV), a weighted one
  (WMA), single smoothing (SET), smoothing with a linear trend (SLT) and double smoothing (DET), each of the three under
  a tracking signal, and adaptive single and double smoothing (SAC, DAC). WMA came first on every criterion. The demand
  is lost, but the appendix gives each series' scores, so the summaries can be recomputed and tested for significance.

summary:
  question: Which of seven techniques best forecasts a manufacturer's monthly demand in a replacement market?
  conclusions:
    - says: A six-month weighted moving average (WMA) is the most accurate.
      where: Abstract; Chapter 6
      claims: [wma-ranks-first, table-5-1, wma-first-on-synthetic-data, wma-first-on-public-data]
    - says: Constant models do best, and adaptive ones worst.
      where: Chapter 6
      claims: [order-of-families, constant-models-lead-on-u, adaptive-is-worst-on-public-data]
    - says: WMA's errors vary the least.
      where: Chapter 5
      claims: [narrowest-range, only-sac-is-biased]

seed: 1980

assumptions:
  - AAPE is the mean of |F − D| / F. Our copy has lost the bars, and the text divides by the forecast.
  - His Theil's U divides each squared error by demand, so it is undefined for a series with a month of none. The usual U2 is shown beside it.
  - Double smoothing follows Brown, as the equations in our copy diverge.
  - In DAC the adaptive rate sets how fast the slope follows the level. Taken as the slope's whole gain, it can swing without bound.
  - The tracking limit is two standard deviations, the thesis's own example, with σ = 0.884 · √((1 + β) / (1 − β^2n)).
  - The first six months start each technique, and the other 27 are forecast one month ahead.
  - Table 5-4's errors are taken as 100 · (F − D) / F, since deviations near 70 are far below those of the demand.
  - The other weight sets that he tried are not given. Ours run from equal to steeply falling.

readings:
  start:
    question: Where does smoothing start?
    options: { mean of six months: mean, first month: first }
  reset:
    question: What does the tracking signal's reset do?
    options: { restart at the recent mean: mean, restart at the latest demand: latest, clear the signal only: signal }
  gamma:
    question: What is gamma, which smooths the errors of the adaptive rate?
    options: { "0.2": 0.2, "0.1": 0.1 }

datasets:
  market:
    description: >-
      15 synthetic series of 33 months. Each month's demand is an independent gamma variable with the mean and standard
      deviation of Table 6-1, since the thesis finds demand constant but volatile.
    generate:
      items: series
      periods: 33
      series:
        demand: greatest(1, round(gamma((average / deviation)^2, deviation^2 / average)))
  carparts: { public: carparts, label: car parts }
  auto: { public: auto, label: automotive }
  hospital: { public: hospital }

# The conclusions in retest.yaml, on the public datasets above.
retest: [study.yaml]

experiments:
  synthetic-contest:
    title: The contest on synthetic series
    dataset: market
    protocol: &one-step { train: 6, horizon: 1 }
    techniques: &seven
      MAV: moving-average(window=6)
      WMA: weighted-moving-average(weights=[0.30, 0.25, 0.20, 0.15, 0.07, 0.03])
      SET: tracked(of=ses(alpha=0.25, init=$start, warmup=6), reset=$reset)
      SLT: tracked(of=holt(alpha=0.20, init=$start, warmup=6), reset=$reset)
      DET: tracked(of=brown-linear(alpha=0.15, init=$start, warmup=6), order=2, reset=$reset)
      SAC: adaptive-ses(alpha=0.25, gamma=$gamma, init=$start, warmup=6)
      DAC: adaptive-brown-linear(alpha=0.15, gamma=$gamma, init=$start, warmup=6)
    metrics: { AAPE: aape, U: theil-u-confer, U2: theil-u(changes=absolute) }
  synthetic-forecasts:
    title: Forecasts of the synthetic series
    dataset: market
    protocol: *one-step
    techniques: *seven
    output: forecasts
  alpha-sweep:
    title: The sweep of alpha
    dataset: market
    protocol: { <<: *one-step, tuning: sweep }
    techniques:
      SET: tracked(of=ses(alpha={0.05 to 0.5 by 0.05}, init=$start, warmup=6), reset=$reset)
      SLT: tracked(of=holt(alpha={0.05 to 0.5 by 0.05}, init=$start, warmup=6), reset=$reset)
      DET: tracked(of=brown-linear(alpha={0.05 to 0.5 by 0.05}, init=$start, warmup=6), order=2, reset=$reset)
    metrics: { AAPE: aape, U: theil-u-confer }
    summary: false
  weight-sets:
    title: The choice among weight sets, on synthetic series
    dataset: market
    protocol: { <<: *one-step, tuning: sweep }
    techniques:
      WMA: >-
        weighted-moving-average(weights={[0.30, 0.25, 0.20, 0.15, 0.07, 0.03], [1, 1, 1, 1, 1, 1],
        [0.22, 0.20, 0.18, 0.15, 0.13, 0.12], [0.40, 0.25, 0.15, 0.10, 0.06, 0.04], [0.50, 0.25, 0.13, 0.06, 0.04, 0.02]})
    metrics: { AAPE: aape, U: theil-u-confer }

tables:
  # The thesis's printed figures
  appendix:
    title: The appendix, as scanned
    caption: Each series' AAPE and Theil's U, with the ranks printed beside them.
    section: inputs
    file: appendix.csv
    rounded: [AAPE, U]
    corrections:
      - row: { item: D3, technique: DAC }
        column: AAPE
        corrected: "26.45"
        reason: D3's DAC is scanned as 29.45, but Table 5-1 gives 26.45 as the least AAPE of DAC.
      - row: { item: D6, technique: WMA }
        column: AAPE
        corrected: "25.90"
        reason: D6's WMA is scanned as 15.90, below the least AAPE that Table 5-1 gives for WMA. We read 25.90, which keeps its rank.
      - row: { item: D6, technique: SET }
        column: AAPE
        corrected: "36.81"
        reason: D6's SET is scanned as 26.81 but ranked fifth, between 34.47 and 38.56. We read 36.81.
      - row: { item: D11, technique: SAC }
        column: AAPE
        corrected: "45.32"
        reason: D11's SAC is scanned as 35.32 but ranked last, above 44.34. We read 45.32.
      - row: { item: D5, technique: MAV }
        column: U
        corrected: "0.9694"
        reason: D5's U for MAV is scanned as 0.8694 but ranked sixth, between 0.9209 and 0.9967. We read 0.9694.
  series: { file: table-6-1.csv, rounded: [average, deviation] }
  printed-errors: { file: table-5-4.csv, rounded: [low, high] }
  printed-places:
    file: table-5-3-places.csv
    steps: [{ longer: { columns: [MAV, WMA, SET, SLT, DET, SAC, DAC], names: technique, values: times } }]

  # Recomputed from the appendix
  scores:
    from: appendix
    steps:
      - select: [item, technique, AAPE, U]
      - longer: { columns: [AAPE, U], names: measure, values: score }
  ranks:
    from: scores
    steps:
      - derive: { place: rank(score) }
        by: [measure, item]
  printed-ranks:
    from: appendix
    steps:
      - select: { technique: technique, AAPE: AAPE rank, U: U rank }
      - longer: { columns: [AAPE, U], names: measure, values: place }
  corrected-scores: { from: scores, corrected: true }
  statistics:
    from: scores
    steps:
      - summarise: { mean: mean(score), least: min(score), greatest: max(score) }
        by: [measure, technique]
  friedman:
    title: Friedman's test on the appendix, with its five corrections
    caption: Whether the seven techniques' ranks differ by more than chance, over the 15 series.
    section: tests
    from: corrected-scores
    steps:
      - friedman: { value: score }
        by: measure
  paired-tests:
    title: Paired tests of WMA against each rival, on the corrected appendix
    caption: Two-sided, with the series as the unit, and adjusted by Holm's method over the six rivals.
    section: tests
    from: corrected-scores
    steps:
      - test: { value: score, of: WMA }
        by: measure
  implied-sizes:
    title: What Table 5-4 implies about its own sample
    caption: >-
      The middle of each interval should be the mean error. The interval and the deviation together give the number of
      errors, which should be the same in every row.
    from: printed-errors
    steps:
      - derive: { middle: (low + high) / 2, implied errors: round((1.96 * deviation / ((high - low) / 2))^2) }

  # Synthetic data
  synthetic-means:
    from: synthetic-contest
    steps:
      - longer: { columns: [AAPE, U], names: measure, values: score }
      - summarise: { score: mean(score) }
        by: [measure, technique]
  synthetic-places:
    title: Rank frequencies on synthetic series
    caption: How often each technique took each place, over both measures, as in Table 5-3.
    from: synthetic-contest
    steps:
      - longer: { columns: [AAPE, U], names: measure, values: score }
      - derive: { place: rank(score) }
        by: [measure, item]
      - filter: not isMissing(place)
      - count: [place, technique]
      - wider: { names: technique, values: count }
        by: place
      - sort: place
  error-distribution:
    title: The distribution of errors on synthetic series
    caption: Per cent errors of all series and months, as in Table 5-4. The test is of a mean of zero.
    from: synthetic-forecasts
    steps:
      - filter: forecast > 0
      - derive: { error: 100 * (forecast - actual) / forecast }
      - summarise: { mean error: mean(error), low: meanLow(error), high: meanHigh(error), p: tTest(error), deviation: sd(error) }
        by: technique
  sweep:
    from: alpha-sweep
    steps:
      - summarise: { AAPE: mean(AAPE), U: mean(U) }
        by: [technique, alpha]

figures:
  appendix-ranks:
    title: Mean ranks by AAPE in the appendix
    caption: Lower is better. Fifteen series are too few for Nemenyi's test to separate any two techniques.
    from: friedman
    steps: [{ filter: measure == "AAPE" }]
    chart: { kind: critical-difference, x: mean rank, y: technique, high: critical difference }
  alpha-sweeps:
    title: The choice of alpha (the thesis's Figures 5-1 to 5-3)
    caption: The thesis chose 0.25 for SET, 0.20 for SLT and 0.15 for DET, between the lowest points of such curves.
    from: sweep
    steps: [{ longer: { columns: [AAPE, U], names: measure, values: score } }]
    chart: { kind: line, x: alpha, y: score, colour: technique, facet: measure, freeScales: true, xTitle: α, yTitle: Mean score }

findings:
  - from: friedman
    text: >-
      The thesis makes no test of its ranking. Ours, Friedman's, gives p = {first(p, measure == "AAPE")} on the corrected
      AAPEs, and {first(p, measure == "U")} on Theil's U.
  - from: paired-tests
    text: Of {count()} paired tests of WMA against its rivals, {count(p_adjusted < 0.05)} are significant after Holm's adjustment.

claims:
  - id: wma-ranks-first
    where: Abstract; Chapter 6
    conclusion: WMA has the lowest mean score on each measure.
    headline: true
    computed:
      from: statistics
      by: measure
      holds: argmin(technique, mean) == "WMA"
      effect: &lead { label: gain over the best rival, value: '100 - 100 * first(mean, technique == "WMA") / min(mean, technique != "WMA")', unit: "%" }
  - id: techniques-differ
    where: Chapter 6
    conclusion: The techniques' ranks differ by more than chance, by Friedman's test.
    ours: true
    computed: { from: friedman, by: measure, holds: p < 0.05, effect: { label: p, value: p } }
    note: The thesis ranks the techniques without a test. This and the next claim are what its ranking would need.
  - id: wma-lead-is-significant
    where: Chapter 6
    conclusion: WMA is significantly better than each rival, by a paired test.
    ours: true
    computed:
      from: paired-tests
      by: [measure, test]
      holds: all(p_adjusted < 0.05)
      effect: { label: rivals of six that differ significantly, value: count(p_adjusted < 0.05) }
    note: The thesis does not claim significance. We ask whether its figures would support it.
  - id: wma-first-on-synthetic-data
    where: Chapter 6
    conclusion: On constant but volatile demand, WMA has the lowest mean score.
    computed:
      from: synthetic-means
      steps: [{ derive: { mean: score } }]
      by: measure
      holds: argmin(technique, mean) == "WMA"
      effect: *lead
    cannotPass: &no-memory >-
      Each synthetic month is drawn afresh about a fixed mean, so recent months tell no more than old ones. Equal weights
      and the smallest alpha must do best on average.
  - id: order-of-families
    where: Chapter 6
    conclusion: Constant models do best, trend models next, and adaptive models worst.
    computed:
      from: scores
      steps:
        - summarise:
            constant: mean(score, technique == "MAV" or technique == "WMA" or technique == "SET")
            trend: mean(score, technique == "SLT" or technique == "DET")
            adaptive: mean(score, technique == "SAC" or technique == "DAC")
          by: measure
      by: measure
      holds: constant < trend < adaptive
  - id: table-5-1
    where: Table 5-1
    what: The mean and range of AAPE
    headline: true
    printed: { file: table-5-1.csv }
    computed:
      from: statistics
      steps:
        - filter: measure == "AAPE"
        - &by-statistic { longer: { columns: [mean, least, greatest], names: statistic, values: score } }
      by: [statistic, technique]
      value: score
  - id: table-5-2
    where: Table 5-2
    what: The mean and range of Theil's U
    printed: { file: table-5-2.csv }
    computed:
      from: statistics
      steps: [{ filter: measure == "U" }, *by-statistic]
      by: [statistic, technique]
      value: score
  - id: narrowest-range
    where: Chapter 5
    conclusion: WMA has the narrowest range of AAPE.
    computed:
      from: statistics
      steps: [{ filter: measure == "AAPE" }]
      holds: argmin(technique, greatest - least) == "WMA"
    note: Table 5-1 itself gives SLT and DET narrower ranges.
  - id: widest-aape-range
    where: Chapter 5
    conclusion: The adaptive techniques have the widest ranges of AAPE.
    computed:
      from: statistics
      steps:
        - filter: measure == "AAPE"
        - &ranges { derive: { range: greatest - least, adaptive: technique == "SAC" or technique == "DAC" } }
      holds: min(range, adaptive) > max(range, not adaptive)
  - id: constant-models-lead-on-u
    where: Chapter 5
    conclusion: MAV, WMA and SET have the lowest mean U, and WMA has the narrowest range of the three.
    computed:
      from: statistics
      steps:
        - filter: measure == "U"
        - derive: { constant: technique == "MAV" or technique == "WMA" or technique == "SET" }
      holds: max(mean, constant) < min(mean, not constant) and argmin(technique, greatest - least, constant) == "WMA"
  - id: narrowest-u-range
    where: Chapter 5
    conclusion: The adaptive techniques have the narrowest ranges of U.
    computed:
      from: statistics
      steps: [{ filter: measure == "U" }, *ranges]
      holds: max(range, adaptive) < min(range, not adaptive)
  - id: widest-u-range
    where: Chapter 5
    conclusion: SET, SLT and DET have the widest ranges of U.
    computed:
      from: statistics
      steps:
        - filter: measure == "U"
        - *ranges
        - derive: { tracked: technique == "SET" or technique == "SLT" or technique == "DET" }
      holds: min(range, tracked) > max(range, not tracked)
  - id: table-5-1-places
    where: Table 5-1
    what: How often each technique took each place, by AAPE
    printed: { file: table-5-1-places.csv }
    computed: { from: printed-ranks, steps: [{ filter: measure == "AAPE" }], by: [place, technique], value: count(), absent: 0 }
    note: The places are tallied from the ranks printed in the appendix. Those ranks are checked against the scores apart.
  - id: table-5-2-places
    where: Table 5-2
    what: How often each technique took each place, by Theil's U
    printed: { file: table-5-2-places.csv }
    computed: { from: printed-ranks, steps: [{ filter: measure == "U" }], by: [place, technique], value: count(), absent: 0 }
  - id: table-5-3
    where: Table 5-3
    what: How often each technique took each place, on both measures
    printed: { file: table-5-3-places.csv }
    computed: { from: printed-ranks, by: [place, technique], value: count(), absent: 0 }
  - id: top-finishes
    where: Chapter 5
    what: Finishes in the first two and the first three places, summed from Table 5-3
    published:
      first two: { WMA: "14", MAV: "11", SET: "11" }
      first three: { WMA: "17", MAV: "16", SET: "16", DET: "15" }
    computed:
      from: printed-places
      steps:
        - summarise: { first two: "sum(times, place <= 2)", first three: "sum(times, place <= 3)" }
          by: technique
        - longer: { columns: [first two, first three], names: places, values: times }
      by: [places, technique]
      value: times
  - id: aape-ranks
    where: Tables A-1 to A-15
    what: Each rank by AAPE
    printed: { file: appendix.csv, column: AAPE rank }
    computed: { from: ranks, steps: [{ filter: measure == "AAPE" }], by: [item, technique], value: place }
    cause: [{ reason: "D8's ranks by AAPE for SAC and DAC are swapped, against its scores.", when: item == "D8" }]
  - id: u-ranks
    where: Tables A-1 to A-15
    what: Each rank by Theil's U
    printed: { file: appendix.csv, column: U rank }
    computed: { from: ranks, steps: [{ filter: measure == "U" }], by: [item, technique], value: place }
    cause: [{ reason: "D6's ranks by U for MAV and SET are swapped, against its scores.", when: item == "D6" }]
  - id: table-5-4-middles
    where: Table 5-4
    what: The mean error, as the middle of its own interval
    printed: { file: table-5-4.csv, column: mean error }
    computed: { from: implied-sizes, by: technique, value: middle }
  - id: table-5-4-sizes
    where: Table 5-4
    conclusion: The intervals and deviations all come from the same number of errors, to within a factor of two.
    computed:
      from: implied-sizes
      holds: max(implied_errors) < 2 * min(implied_errors)
      effect: { label: largest number over the smallest, value: max(implied_errors) / min(implied_errors) }
    note: SAC's interval is the narrowest although its deviation is the largest. With the others' sample size it would include zero.
  - id: only-sac-is-biased
    where: Chapter 5
    conclusion: Only SAC's printed interval leaves out zero, and WMA has the smallest deviation.
    computed:
      from: printed-errors
      holds: all((low > 0 or high < 0) == (technique == "SAC")) and argmin(technique, deviation) == "WMA"
  - id: table-6-1
    where: Table 6-1
    what: Each series' coefficient of variation, in per cent
    printed: { file: table-6-1.csv, column: variation }
    computed: { from: series, by: series, value: 100 * deviation / average }
  - id: average-variation
    where: Table 6-1
    what: The average coefficient of variation
    published: "52.69"
    computed: { from: series, value: mean(100 * deviation / average) }
    note: It is the mean of each series' deviation over its average. So D8's 61.19, for 61.91, came in after it was worked out.
  - id: means-on-synthetic-data
    where: Tables 5-1 and 5-2
    what: Mean scores on synthetic series
    published:
      AAPE: { MAV: "48.80", WMA: "47.09", SET: "48.34", SLT: "49.95", DET: "48.29", SAC: "54.66", DAC: "51.95" }
      U: { MAV: "0.83", WMA: "0.81", SET: "0.84", SLT: "0.90", DET: "0.88", SAC: "0.87", DAC: "0.89" }
    computed: { from: synthetic-means, by: [measure, technique], value: score }
    cause: &surrogate Our synthetic series match Table 6-1's means and deviations alone, and their errors are not of the sizes that his had.
  - id: mean-errors-on-synthetic-data
    where: Table 5-4
    what: The mean error on synthetic series
    printed: { file: table-5-4.csv, column: mean error }
    computed: { from: error-distribution, by: technique, value: mean_error }
    cause: *surrogate
  - id: deviations-on-synthetic-data
    where: Table 5-4
    what: The deviation of errors on synthetic series
    printed: { file: table-5-4.csv, column: deviation }
    computed: { from: error-distribution, by: technique, value: deviation }
    cause: *surrogate
  - id: chosen-alphas
    where: Chapter 5; Figures 5-1 to 5-3
    what: The alpha midway between the best by AAPE and the best by U, on synthetic series
    published: { SET: "0.25", SLT: "0.20", DET: "0.15" }
    computed: { from: sweep, by: technique, value: "(argmin(alpha, AAPE) + argmin(alpha, U)) / 2" }
    cannotPass: *no-memory
  - id: chosen-weights
    where: Chapter 5
    conclusion: On constant but volatile demand, his weights are the best of five sets by at least one measure.
    computed:
      from: weight-sets
      steps: [{ summarise: { AAPE: mean(AAPE), U: mean(U) }, by: weights }]
      holds: first(AAPE) == min(AAPE) or first(U) == min(U)
    cannotPass: *no-memory
  - id: appendix-scores
    where: Tables A-1 to A-15
    conclusion: Each series' own AAPE and Theil's U.
    untestable: The thesis prints no demand. These figures are the inputs of the claims above.
