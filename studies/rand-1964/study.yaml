# yaml-language-server: $schema=../study.schema.json
formatVersion: 1
id: rand-1964
title: "RAND 1964: is smoothing better than the issue rate?"
citation: >-
  Max Astrachan and Craig C. Sherbrooke, An Empirical Test of Exponential Smoothing. RAND Memorandum RM-3938-PR,
  March 1964.
description: >-
  RAND set exponential smoothing against the Air Force's cumulative issue rate. Design 1 used monthly demand for B-52
  and Falcon parts, and Design 2 quarterly depot issues of 425 cheap B-52 parts. The paper prints 42 of those 425, so
  Design 2 is re-run on a real sample. Design 1's data is lost, so it is re-run on synthetic data. Both are then put to
  modern public data.

summary:
  question: Can exponential smoothing forecast aircraft spares better than the Air Force's issue rate, a plain mean of past demand?
  conclusions:
    - says: Smoothing is not significantly better than the issue rate.
      where: Summary (1)
      claims: [no-better-in-printed-pairs, no-better-on-depot-parts, loss, no-better-on-surrogates, no-better-on-raf, no-better-by-month]
    - says: Counting each part's preferred technique may pick no winner.
      where: Summary (2)
      claims: [counting-does-not-decide]
    - says: Allowing for activity helps, but counting requisitions does not.
      where: Summary (3)
      claims: [program-element-helps, requisitions-do-not-help, activity-helps]
    - says: More than a year of history adds little.
      where: Summary (4)
      claims: [seven-per-cent, longer-base-gains-little, longer-base-on-raf]
  chart: { claims: [loss, no-better-on-raf, no-better-by-month] }

seed: 1964

assumptions:
  - &key >-
    Design 1's techniques keep the paper's numbers. 1 and 2 smooth demand per unit of activity at 0.1 and 0.2, and 3 and 4
    add a trend. 5 is the issue rate. 6 to 9 are 1 to 4 on demand itself. 10 is the issue rate over nine months.
  - >-
    The loss is √C · (√x̂ + x/√x̂ − 2√x), on three-quarter totals, with x̂ = 1 for a forecast of 0. Our copy's Eqs. 15
    and 16 have √(x/x̂), which can be negative and does not follow from Eqs. 13 and 14.
  - >-
    A part prefers the technique with the least absolute AME in the most prediction sets. The tie rule is in a paper
    that we lack. In Design 1 the least total error settles a tie; in Design 2 a tie is "no preference".
  - Design 1's start is not stated. Smoothing starts from the mean of the history, as it does in Design 2.
  - Negative trend forecasts are kept, since the paper does not mention raising them.
  - >-
    Design 2's preferences are counted on forecasts rounded to whole units. The paper does not mention rounding, but
    unrounded forecasts hardly ever tie, and it reports ties for a quarter of its active parts or more.
  - Table 6 has every tenth part, which we take as a random sample.
  - Counts from the sample are scaled to the paper's 292 or 133 parts, and those from a surrogate to its 53 or 60.
  - The curves of Figure 1 are not legible in our copy. We draw the three constants that the paper uses.

readings:
  start:
    question: Where does smoothing start in Design 1?
    options: { mean of the history: mean, first month: first }
  ties:
    question: What settles a tie in prediction sets won, in Design 1?
    options: { least total error: total, nothing: none }
  rounding:
    question: Are Design 2's quarterly forecasts rounded to whole units?
    options: { unrounded: none, rounded: half-up }

datasets:
  depot:
    description: Quarterly depot issues and unit costs of 42 B-52 parts, every tenth of the paper's 425 (Table 6)
    credit: Astrachan and Sherbrooke 1964
    file: ../../datasets/bundled/rand-depot-issues.csv
    read: { frequency: quarterly }
    evidence: sample
    attributes:
      issues: sum(demand, t <= 7)
  table-6:
    description: The same table, for the statements that the paper makes about these 42 parts alone
    file: ../../datasets/bundled/rand-depot-issues.csv
    read: { frequency: quarterly }
    evidence: original
  b-52:
    label: B-52
    description: >-
      125 synthetic parts over 33 months. Flying hours total 68,000 and grow with the square of time. Parts are chosen
      by the paper's rules, and their rates are set so that about 53 have no demand in the first year and about 60 have
      10 or more in 21 months.
    generate:
      items: 210
      periods: 33
      attributes:
        rate: lognormal(0.33, 1.25) / 1000
      series:
        activity: 68000 * t^2 / 12529
        demand: negativeBinomial(rate * activity, 5)
      drivers: [activity]
    attributes:
      first year: sum(demand, t <= 12)
      first 21 months: sum(demand, t <= 21)
    keep: first_21_months > 0 and sum(demand) >= 5
    top: { count: 125, by: -number }
  falcon:
    label: Falcon
    description: >-
      23 synthetic components over 26 months, each with some demand in the first 14. Checkouts total 30,000 and grow
      by 16% a month.
    generate:
      items: 45
      periods: 26
      attributes:
        rate: lognormal(3, 1.5) / 1000
      series:
        activity: 86.33 * exp(0.15 * t)
        demand: negativeBinomial(rate * activity, 5)
      drivers: [activity]
    keep: sum(demand, t <= 14) > 0
    top: { count: 23, by: -number }
  requisitioned:
    description: >-
      292 synthetic depot parts over ten quarters, each with 10 or more issues in the first seven. Requisitions arrive
      at random, each for a lot of about the part's usual size.
    generate:
      items: 480
      periods: 10
      frequency: quarterly
      attributes:
        price: lognormal(1, 2)
        rate: lognormal(0.8, 1)
        lot: lognormal(8, 1.7)
      series:
        requisitions: poisson(rate)
        demand: "requisitions == 0 ? 0 : requisitions + round(gamma(requisitions, lot))"
      drivers: [requisitions]
    keep: sum(demand, t <= 7) >= 10
    top: { count: 292, by: -number }
  raf: { public: raf, label: RAF }
  carparts: { public: carparts, label: car parts }
  auto: { public: auto, label: automotive }

# The conclusions in retest.yaml, on the public datasets above.
retest: [study.yaml]

experiments:
  base-1-4:
    title: Design 2, forecasting quarters 5-7 from quarters 1-4
    dataset: depot
    protocol: { train: 4, origins: 1, horizon: 3, round: $rounding }
    techniques: &design-2
      issue rate: mean
      smoothing 0.2: ses(alpha=0.2, init=mean)
      smoothing 0.3: ses(alpha=0.3, init=mean)
    metrics: &measures { loss: eoq-loss, AME: ame, MAD: mad, RE: re, RMS: rms }
    summary: false
  base-1-7:
    title: Design 2, forecasting quarters 8-10 from quarters 1-7
    dataset: depot
    protocol: { train: 7, horizon: 3, round: $rounding }
    techniques: *design-2
    metrics: *measures
    summary: false
  base-4-7:
    title: Design 2, forecasting quarters 8-10 from quarters 4-7
    dataset: depot
    protocol: { train: 7, window: 4, horizon: 3, round: $rounding }
    techniques: *design-2
    metrics: *measures
    summary: false
  rounded-1-4:
    dataset: depot
    protocol: { train: 4, origins: 1, horizon: 3, round: half-up }
    techniques: *design-2
    metrics: { AME: ame }
    summary: false
  rounded-1-7:
    dataset: depot
    protocol: { train: 7, horizon: 3, round: half-up }
    techniques: *design-2
    metrics: { AME: ame }
    summary: false
  b-52-sets:
    title: Design 1 on synthetic B-52 parts
    dataset: b-52
    protocol: { train: 12, origins: 10, horizon: 12, totals: true }
    # The numbers are those of the paper's Table 2.
    techniques: &design-1
      1: per-driver(of=ses(alpha=0.1, init=$start), driver=activity)
      2: per-driver(of=ses(alpha=0.2, init=$start), driver=activity)
      3: per-driver(of=brown-linear(alpha=0.1, init=$start), driver=activity)
      4: per-driver(of=brown-linear(alpha=0.2, init=$start), driver=activity)
      5: issue-rate(driver=activity)
      6: ses(alpha=0.1, init=$start)
      7: ses(alpha=0.2, init=$start)
      8: brown-linear(alpha=0.1, init=$start)
      9: brown-linear(alpha=0.2, init=$start)
      10: issue-rate(driver=activity, window=9)
    output: forecasts
  falcon-sets:
    title: Design 1 on synthetic Falcon components
    dataset: falcon
    protocol: { train: 8, origins: 7, horizon: 12, totals: true }
    techniques: *design-1
    output: forecasts
  b-52-measures:
    title: Design 1 on synthetic B-52 parts, by the paper's four measures
    dataset: b-52
    protocol: { train: 12, origins: 10, horizon: 12 }
    techniques: *design-1
    metrics: &four-measures { AME: ame, MAD: mad, RE: re, RMS: rms }
  falcon-measures:
    title: Design 1 on synthetic Falcon components, by the paper's four measures
    dataset: falcon
    protocol: { train: 8, origins: 7, horizon: 12 }
    techniques: *design-1
    metrics: *four-measures
  falcon-last-set:
    dataset: falcon
    protocol: { train: 14, horizon: 12 }
    techniques: *design-1
    metrics: { AME: ame, MAD: mad, RMS: rms }
    summary: false
  requisition-variant:
    title: Design 2 with and without requisitions, from quarters 1-7
    dataset: requisitioned
    protocol: { train: 7, horizon: 3 }
    techniques: &requisitions
      issue rate: mean
      smoothing 0.2: ses(alpha=0.2, init=mean)
      smoothing 0.3: ses(alpha=0.3, init=mean)
      issue rate by requisition: by-requisition(of=mean)
      smoothing 0.2 by requisition: by-requisition(of=ses(alpha=0.2, init=mean))
      smoothing 0.3 by requisition: by-requisition(of=ses(alpha=0.3, init=mean))
    metrics: { loss: eoq-loss, MAD: mad }
  requisition-variant-short:
    title: Design 2 with and without requisitions, from quarters 1-4
    dataset: requisitioned
    protocol: { train: 4, origins: 1, horizon: 3 }
    techniques: *requisitions
    metrics: { loss: eoq-loss, MAD: mad }

tables:
  # The paper's printed figures
  printed-table-3: { file: table-3.csv }
  printed-table-5: { file: table-5.csv, rounded: average }
  printed-table-7:
    file: table-7.csv
    steps: &by-preference
      - longer: { columns: [issue rate, smoothing 0.2, smoothing 0.3, no preference], names: preferred, values: parts }
  printed-groups: { file: table-7-groups.csv, steps: *by-preference }
  printed-table-8: { file: table-8.csv, steps: *by-preference }
  printed-table-9: { file: table-9.csv }
  printed-pairs:
    title: Sign tests on the eight printed pairs
    caption: Parts on which the issue rate was preferred, against those on which the numbered smoothing technique was (1, 3 and 4 use flying hours or checkouts, and 3, 4 and 9 have a trend). p is exact and two-sided.
    section: tests
    file: pairs.csv
    steps:
      - derive: { p: "signTest(issue_rate, other)" }
  printed-losses:
    rows:
      - { technique: issue rate, four: 4.96, seven: 4.88 }
      - { technique: smoothing 0.2, four: 4.86, seven: 4.58 }
      - { technique: smoothing 0.3, four: 4.79, seven: 4.46 }
  dispersion:
    from: table-6
    steps:
      - summarise: { ratio: "round(variance(demand) / mean(demand), 9)", issues: sum(demand) }
        by: item

  # Design 2
  design-2:
    from: [base-1-4, base-1-7, base-4-7]
    steps:
      - derive:
          base: 'source == "base-1-4" ? "quarters 1-4" : source == "base-1-7" ? "quarters 1-7" : "quarters 4-7"'
          error: abs(AME)
  all-parts: { from: design-2, steps: [{ derive: { parts: '"all"' } }] }
  active-parts: { from: design-2, steps: [{ filter: issues >= 10 }, { derive: { parts: '"10 or more issues"' } }] }
  design-2-means:
    title: Design 2 on the 42 real parts
    caption: >-
      Mean loss in dollars, and the paper's four measures. RE is undefined for a part with no issues in the quarters
      forecast, so it is averaged over the others.
    from: [all-parts, active-parts]
    steps:
      - summarise: { n: count(), loss: mean(loss), AME: mean(AME), MAD: mean(MAD), RE: mean(RE), RMS: mean(RMS) }
        by: [parts, base, technique]
  loss-by-base:
    from: design-2
    steps:
      - summarise:
          rate: mean(loss, technique == "issue rate")
          slow: mean(loss, technique == "smoothing 0.2")
          fast: mean(loss, technique == "smoothing 0.3")
        by: base
  design-2-parts:
    title: Design 2, part by part
    caption: Every score of the 42 real parts.
    section: inputs
    from: design-2
    steps:
      - select: [base, item, price, issues, technique, loss, AME, MAD, RE, RMS]
  design-2-tests:
    title: Sign, t and Wilcoxon tests of the loss on the real parts
    caption: Two-sided, with the part as the unit, and adjusted by Holm's method over the three pairs. The effect is of a against b.
    section: tests
    from: [all-parts, active-parts]
    steps:
      - test: { value: loss }
        by: [parts, base]
  base-tests:
    title: Seven quarters of history against four
    caption: Paired tests of the loss in quarters 8-10, on the 42 real parts.
    section: tests
    from: design-2
    steps:
      - filter: base != "quarters 1-4"
      - test: { value: loss, between: base }
        by: technique
  preferences:
    from: [rounded-1-4, rounded-1-7]
    steps:
      - derive: { base: 'source == "rounded-1-4" ? "quarters 1-4" : "quarters 1-7"', error: abs(AME), active: issues >= 10 }
      - prefer: { value: error }
        by: [active, base]

  # Design 1
  sets:
    from: [b-52-sets, falcon-sets]
    steps:
      - derive: { error: abs(forecast - actual) }
  design-1-preferences:
    from: sets
    steps:
      - prefer: { value: error, sets: origin, ties: $ties }
        by: dataset
  program-element:
    from: design-1-preferences
    steps:
      - filter: dataset == "Falcon"
      - summarise:
          with: count(preferred == "1" or preferred == "2" or preferred == "3" or preferred == "4")
          without: count(preferred == "6" or preferred == "7" or preferred == "8" or preferred == "9")
          improved: count(preferred == "1" or preferred == "2" or preferred == "3" or preferred == "4" or preferred == "5")
  b-52-preferences:
    from: sets
    steps:
      - filter: dataset == "B-52"
      - summarise: { first year: first(first_year), first 21 months: first(first_21_months) }
        by: [dataset, item]
      - join: design-1-preferences
        by: [dataset, item]
  b-52-all: { from: b-52-preferences, steps: [{ derive: { parts: '"all 125"', size: 125 } }] }
  b-52-late:
    from: b-52-preferences
    steps: [{ filter: first_year == 0 }, { derive: { parts: '"53 with no early demand"', size: 53 } }]
  b-52-busy:
    from: b-52-preferences
    steps: [{ filter: first_21_months >= 10 }, { derive: { parts: '"60 with 10 or more"', size: 60 } }]
  b-52-calibration:
    title: The synthetic B-52 parts against the paper's description
    caption: The generator's rates were set by the sizes of these two sub-samples, and by no result.
    section: inputs
    from: [b-52-all, b-52-late, b-52-busy]
    steps:
      - summarise: { paper: first(size), surrogate: count() }
        by: parts
  duels:
    title: Design 1, every paired comparison
    caption: >-
      Parts that prefer technique a (wins) or technique b (losses), with a sign test. A pair is in a cycle where the
      loser beats the winner by way of other techniques, which is the paradox of voting that the paper warns of. The
      techniques' numbers are explained under Assumptions.
    section: tests
    from: sets
    steps:
      - duel: { value: error, sets: origin, ties: $ties }
        by: dataset
  issue-rate-duels:
    from: sets
    steps:
      - filter: technique == "5" or technique == "1" or technique == "3" or technique == "4" or (dataset == "B-52" and (technique == "6" or technique == "9"))
      - duel: { value: error, sets: origin, ties: $ties }
        by: dataset
      - filter: a == "5" or b == "5"
      - derive:
          system: dataset
          against: 'a == "5" ? b : a'
          issue rate: 'a == "5" ? wins : losses'
          other: 'a == "5" ? losses : wins'

figures:
  loss:
    title: Loss per part on the real sample
    caption: Bars are 95% intervals that allow for skew. They are far wider than the gaps between techniques, because a few costly parts carry most of the loss.
    from: design-2
    steps:
      - summarise: { loss: mean(loss), low: skewedLow(loss), high: skewedHigh(loss) }
        by: [base, technique]
    chart: { kind: interval, x: loss, y: technique, low: low, high: high, facet: base, xTitle: Mean loss (dollars) }
  figure-1:
    title: The weight of past data (the paper's Figure 1)
    caption: A larger constant gives more weight to the newest period, and forgets sooner.
    grid: { alpha: [0.1, 0.2, 0.3], age: { from: 0, to: 20 } }
    steps:
      - derive: { weight: alpha * (1 - alpha)^age, constant: 'concat("α = ", alpha)' }
    chart: { kind: line, x: age, y: weight, colour: constant, xTitle: Age of the data (periods), yTitle: Weight }
  figure-2:
    title: The loss function (the paper's Figure 2)
    caption: The loss is zero for an exact forecast. It climbs much faster below that than above it.
    grid: { ratio: { from: 0.1, to: 4, by: 0.05 } }
    steps:
      - derive: { loss: sqrt(ratio) + 1 / sqrt(ratio) - 2 }
    chart: { kind: line, x: ratio, y: loss, xTitle: Forecast ÷ demand, yTitle: Loss ÷ √demand, reference: { x: 1 } }

findings:
  - from: loss-by-base
    text: >-
      On the 42 real parts, smoothing lowers the issue rate's loss by {min(100 - 100 * greatest(slow, fast) / rate)}% to
      {max(100 - 100 * least(slow, fast) / rate)}%. The three losses fall in the published order on
      {count(rate > slow > fast)} of the {count()} bases.
  - from: printed-pairs
    text: >-
      The closest of the eight printed pairs to significance is {argmin(issue_rate, p)} against {argmin(other, p)},
      with p = {min(p)}.
  - from: duels
    steps: [{ filter: cycle }]
    text: On the synthetic Design 1 data, {count()} paired comparisons lie in an intransitive cycle.

claims:
  # The Summary's four findings
  - id: no-better-on-depot-parts
    where: Summary (1); Section IX
    conclusion: On the depot parts, no technique's loss differs significantly from another's.
    headline: true
    computed:
      from: design-2-tests
      steps: [{ filter: base != "quarters 4-7" }]
      by: [parts, base]
      holds: all(p_adjusted >= 0.05)
    note: Forty-two parts give these tests far less power than the paper's 425 did.
  - id: no-better-in-printed-pairs
    where: Summary (1); Section VII
    conclusion: In Design 1, no printed paired comparison with the issue rate is significant.
    headline: true
    computed:
      from: printed-pairs
      by: [system, against]
      holds: p >= 0.05
      effect: { label: p of the sign test, value: p }
  - id: no-better-on-surrogates
    where: Summary (1); Section VII
    conclusion: In Design 1, no smoothing technique is preferred to the issue rate on significantly more parts.
    computed:
      from: issue-rate-duels
      by: system
      holds: not any(other > issue_rate and p < 0.05)
  - id: counting-does-not-decide
    where: Summary (2); Table 7
    conclusion: Counting preferences need not pick a technique. On neither base is one preferred for most parts.
    headline: true
    computed:
      from: printed-table-7
      steps: [{ derive: { share: 100 * parts / sum(parts) }, by: base }, { filter: preferred != "no preference" }]
      holds: max(share) <= 50
      effect: { label: largest share of the parts, value: max(share), unit: "%" }
    note: That an aggregate loss should be used instead is advice, which no data can test.
  - id: program-element-helps
    where: Summary (3); Section VII
    conclusion: More Falcon components prefer smoothing with checkouts (techniques 1-4) than without (6-9).
    headline: true
    computed:
      from: program-element
      holds: with > without
      effect: { label: lead in components, value: with - without }
    note: The surrogate's demand is proportional to checkouts, so this shows that the finding follows from a steep phase-in, and no more.
  - id: requisitions-do-not-help
    where: Summary (3); Section VIII
    conclusion: Forecasting by way of requisitions does not lower the loss materially.
    headline: true
    computed:
      from: [requisition-variant, requisition-variant-short]
      steps:
        - summarise:
            gain 2: 100 - 100 * mean(loss, technique == "smoothing 0.2 by requisition") / mean(loss, technique == "smoothing 0.2")
            gain 3: 100 - 100 * mean(loss, technique == "smoothing 0.3 by requisition") / mean(loss, technique == "smoothing 0.3")
          by: source
      holds: max(greatest(gain_2, gain_3)) < 10
      effect: { label: largest reduction in loss, value: "max(greatest(gain_2, gain_3))", unit: "%" }
    note: For the issue rate the two forecasts are the same by algebra.
  - id: longer-base-gains-little
    where: Summary (4); Section X
    conclusion: On the depot parts, seven quarters of history do not give a materially lower loss than four.
    headline: true
    computed:
      from: design-2
      steps:
        - contrast: { value: loss, between: base, of: quarters 1-7, against: quarters 4-7 }
          by: technique
      by: technique
      expect: not-above
      effect: { label: gain from the longer base, value: gain, low: low, high: high, unit: "%", matters: 10 }
    note: The paper treats its own gains of 7% and 8.6% as slight, so we take 10% as the least that matters.
  - id: longer-base-on-depot-parts
    where: Section IX
    conclusion: On the depot parts, seven quarters of history do not give a significantly lower loss than four.
    computed:
      from: base-tests
      steps:
        - filter: test == "wilcoxon"
        # A share s of the parts has a z of about √s times that of them all, give or take √(1 − s).
        - derive: { s: 42 / 425, z: -normalQuantile(p / 2) }
      by: technique
      expect: not-above
      effect:
        label: z of Wilcoxon's test that the sample implies for all 425 parts
        value: z / sqrt(s)
        low: (z - 1.96 * sqrt(1 - s)) / sqrt(s)
        high: (z + 1.96 * sqrt(1 - s)) / sqrt(s)
        matters: 1.96
    cause: In the sample the longer base helps too many of the parts for Wilcoxon's test on all 425 to have missed it.
    note: >-
      The paper names the sign, t and Wilcoxon tests, and does not say which it used here. The t-test, which the
      costly parts govern, is far from decisive on the sample; the table of tests has all three.
  - id: table-1
    where: Table 1
    what: The smoothing constant that matches a moving average of N periods
    published: { "3.0": "0.500", "6.0": "0.286", "9.0": "0.200", "12.3": "0.150", "19.0": "0.100", "24.0": "0.080" }
    computed: { grid: { N: [3, 6, 9, 12.3, 19, 24] }, by: N, value: 2 / (N + 1) }
  - id: weight-of-old-data
    where: Section III
    what: The weight of data more than nine periods old, at α = 0.2
    published: ".107"
    headline: true
    computed: { value: 0.8^9 }
    note: The printed figure is 0.8 to the tenth power.

  # Section VI
  - id: measures-agree
    where: Sections VI and IX
    conclusion: In most cases, the technique with the least AME also has the least of the other measures.
    computed:
      from: falcon-last-set
      steps:
        - &agreement
          summarise:
            MAD: argmin(MAD, abs(AME)) <= min(MAD)
            RMS: argmin(RMS, abs(AME)) <= min(RMS)
          by: item
        - &by-measure { longer: { columns: [MAD, RMS], names: measure, values: agrees } }
      by: measure
      holds: mean(agrees) > 0.5
      effect: &disagreeing { label: cases that disagree, value: 100 - 100 * mean(agrees), unit: "%" }
    note: >-
      On the synthetic Falcon components, in their last prediction set. RE is AME over the mean demand, so it must agree.
  - id: measures-agree-on-depot-parts
    where: Section VI
    conclusion: On the depot parts too, the technique with the least AME mostly has the least of the other measures.
    ours: true
    computed:
      from: [base-1-4, base-1-7]
      steps: [{ <<: *agreement, by: [source, item] }, *by-measure]
      by: measure
      holds: mean(agrees) > 0.5
      effect: *disagreeing
    cannotFail:
      - reason: These forecasts are the same in every quarter, so RMS rises and falls with the size of AME.
        when: measure == "RMS"

  # Section VII
  - id: table-3
    where: Table 3
    what: B-52 parts by preferred technique
    printed: { file: table-3.csv }
    computed:
      from: [b-52-all, b-52-late, b-52-busy]
      steps: [{ count: preferred, by: [parts, size] }]
      by: [parts, preferred]
      value: share * size
      absent: 0
    note: *key
    cause: &b-52 >-
      Our synthetic B-52 parts do not favour the techniques that the real ones did. Their demand follows flying hours by
      construction, and the paper found that flying hours did not help.
  - id: table-4
    where: Table 4
    what: Falcon components by preferred technique
    printed: { file: table-4.csv, column: components }
    computed:
      from: design-1-preferences
      steps: [{ filter: dataset == "Falcon" }, { count: preferred }]
      by: preferred
      value: 23 * share
      absent: 0
  - id: program-element-counts
    where: Sections VII and X
    what: Falcon components that prefer smoothing with checkouts, smoothing without, and any of techniques 1-5
    published: { with: "15", without: "2", improved: "19" }
    computed:
      from: program-element
      steps:
        - longer: { columns: [with, without, improved], names: group, values: components }
      by: group
      value: components
  - id: paired-counts
    where: Section VII
    what: Parts that prefer the issue rate in a paired comparison
    printed: { file: pairs.csv, column: issue rate }
    computed: { from: issue-rate-duels, by: [system, against], value: issue_rate }
    cause: [{ reason: *b-52, when: system == "B-52" }]
  - id: paired-counts-other
    where: Section VII
    what: Parts that prefer the other technique in a paired comparison
    printed: { file: pairs.csv, column: other }
    computed: { from: issue-rate-duels, by: [system, against], value: other }
    cause: [{ reason: *b-52, when: system == "B-52" }]
  - id: fifty-with-flying-hours
    where: Section VII
    what: B-52 parts that prefer techniques 1-4, summed from Table 3
    published: "50"
    computed:
      from: printed-table-3
      steps: [{ filter: parts == "all 125" }, { longer: { columns: ["1", "2", "3", "4"], names: technique, values: n } }]
      value: sum(n)
  - id: inferred-totals
    where: Tables 3 and 4
    what: Totals that rest on lost columns
    published: { techniques 6-9: "50", Table 3-A: "125", Table 3-B: "53", Table 3-C: "60", Table 4: "23" }
    untestable: The lost cells were inferred from these totals, so adding them up would prove nothing.
  - id: by-property-class
    where: Tables 3 and 4
    conclusion: Preferences by property class and by kind of component.
    untestable: Our copy lost columns of these rows, and the paper does not describe demand by class.

  # Section VIII
  - id: table-5
    where: Table 5
    what: Average issues of a part with 10 or more, by quarter
    printed: { file: table-5.csv, column: average }
    computed: { from: depot, steps: [{ filter: issues >= 10 }], by: t, mean: demand }
    ours: true
    note: &typical This asks whether the 42 parts are typical of the rest, which the paper does not claim. A few parts carry most of the total.
  - id: table-5-averages
    where: Section VIII
    what: Averages of Table 5
    published: { "4": "148.5", "7": "162.0", "10": "163.4" }
    computed:
      from: printed-table-5
      steps:
        - summarise: { "4": "mean(average, t <= 4)", "7": "mean(average, t <= 7)", "10": mean(average) }
        - longer: { columns: ["4", "7", "10"], names: first quarters, values: average }
      by: first quarters
      value: average
  - id: issues-a-month
    where: Section VIII
    what: The least and the most issues of a part in a month, from Table 5
    published: { least: "3", most: "8" }
    computed:
      from: printed-table-5
      steps:
        - summarise: { least: min(average) / 3, most: max(average) / 3 }
        - longer: { columns: [least, most], names: end, values: issues }
      by: end
      value: issues
    cause: The printed range is a tenth of what the table gives.
  - id: reduced-by-a-third
    where: Section VIII
    conclusion: With all 425 parts, the averages fall by about a third.
    computed:
      from: depot
      steps: [{ summarise: { fall: "100 - 100 * mean(demand) / mean(demand, issues >= 10)" } }]
      holds: 25 < fall < 40
      effect: { label: fall in the average, value: fall, unit: "%" }
  - id: sample-sizes
    where: Section VIII
    what: Parts with 10 or more issues in seven quarters, and those of them with issues in one quarter only
    published: { 10 or more: "292", one quarter only: "51" }
    computed:
      from: depot
      steps:
        - summarise: { active: first(issues) >= 10, quarters: count(demand > 0 and t <= 7) }
          by: item
        - summarise: { 10 or more: 425 * mean(active), one quarter only: 425 * mean(active and quarters == 1) }
        - longer: { columns: [10 or more, one quarter only], names: parts, values: n }
      by: parts
      value: n
      population: { size: 425, sampled: 42 }
  - id: busiest-part
    where: Section VIII
    what: Issues of the busiest one-cent part
    published: { quarters 1-7: "53,698", quarters 8-10: "18,742" }
    computed:
      from: table-6
      steps: [{ filter: item == "23" }, { derive: { span: 't <= 7 ? "quarters 1-7" : "quarters 8-10"' } }]
      by: span
      value: sum(demand)
  - id: other-parts
    where: Section VIII
    conclusion: The costs and issues of the dearest and the other one-cent parts, and the sizes of the supply groups.
    untestable: Those parts are not in Table 6, which gives no supply groups.
  - id: variance-above-mean
    where: Section VIII
    conclusion: The variance exceeds the mean for nearly all the parts of Table 6.
    computed:
      from: dispersion
      steps: [{ filter: issues > 1 }]
      holds: mean(ratio > 1) >= 0.9
      effect: { label: share of the parts with more than one issue, value: 100 * mean(ratio > 1), unit: "%" }
    note: >-
      We take "nearly all" as nine in ten. A part with a single issue has a ratio of exactly 1 whenever that issue falls,
      so those parts are left out.
  - id: variance-above-fifty
    where: Section VIII
    conclusion: The ratio of variance to mean exceeds 50 for parts 22 and 31.
    computed:
      from: dispersion
      steps: [{ filter: item == "22" or item == "31" }]
      by: item
      holds: ratio > 50
      effect: { label: ratio, value: ratio }
  - id: table-7
    where: Table 7
    what: Parts by preferred technique, if forecasts are not rounded
    printed: { file: table-7.csv }
    ours: true
    computed:
      from: active-parts
      steps:
        - filter: base != "quarters 4-7"
        - prefer: { value: error }
          by: base
        - count: preferred
          by: base
      by: [base, preferred]
      value: 292 * share
      absent: 0
      population: &active { size: 292, sampled: 29 }
    cause: Unrounded forecasts hardly ever tie unless the base has no issues, so the parts with no preference go to the techniques.
    note: This is our check of whether the paper can have left its forecasts unrounded.
  - id: table-7-rounded
    where: Table 7
    what: Parts by preferred technique
    printed: { file: table-7.csv }
    computed:
      from: preferences
      steps: [{ filter: active }, { count: preferred, by: base }]
      by: [base, preferred]
      value: 292 * share
      absent: 0
      population: *active
  - id: table-7-totals
    where: Table 7
    what: The totals row, summed from the supply groups
    printed: { file: table-7.csv }
    computed: { from: printed-groups, by: [base, preferred], value: sum(parts) }
  - id: shares-with-no-preference
    where: Section VIII
    what: Per cent of the parts with no preference, from Table 8
    published: { on four quarters: "47", on seven quarters: "25", on both: "18" }
    computed:
      from: printed-table-8
      steps:
        - summarise:
            on four quarters: sum(parts, on_four_quarters == "no preference")
            on seven quarters: sum(parts, preferred == "no preference")
            on both: sum(parts, on_four_quarters == "no preference" and preferred == "no preference")
            all: sum(parts)
        - longer: { columns: [on four quarters, on seven quarters, on both], names: base, values: parts }
      by: base
      value: 100 * parts / all
  - id: table-8
    where: Table 8
    what: Parts by the technique preferred on four quarters and on seven
    printed: { file: table-8.csv }
    computed:
      from: preferences
      steps:
        - filter: active
        - summarise:
            on four quarters: first(preferred, base == "quarters 1-4")
            on seven quarters: first(preferred, base == "quarters 1-7")
          by: item
        - count: [on four quarters, on seven quarters]
      by: [on four quarters, on seven quarters]
      value: 292 * share
      absent: 0
      population: *active
  - id: table-9
    where: Table 9
    what: Parts by whether the preferred technique forecast under or over, on four quarters and on seven
    printed: { file: table-9.csv }
    computed:
      from: active-parts
      steps:
        - summarise:
            on four quarters: 'argmin(AME, error, base == "quarters 1-4") < 0 ? "under" : "over"'
            on seven quarters: 'argmin(AME, error, base == "quarters 1-7") < 0 ? "under" : "over"'
          by: item
        - count: [on four quarters, on seven quarters]
      by: [on four quarters, on seven quarters]
      value: 292 * share
      absent: 0
      population: *active
  - id: direction-of-errors
    where: Section VIII
    conclusion: The four-quarter techniques tend to forecast over, and the seven-quarter ones under.
    computed:
      from: printed-table-9
      holds: sum(under + over, on_four_quarters == "over") > sum(under + over) / 2 and sum(under) > sum(over)
      effect: { label: parts forecast over on four quarters, value: '100 * sum(under + over, on_four_quarters == "over") / sum(under + over)', unit: "%" }
    note: Table 9 of our copy shows the reverse of the sentence that introduces it.
  - id: slow-parts
    where: Section VIII
    what: The 133 parts with fewer than 10 issues, by preferred technique
    published:
      quarters 1-4: { issue rate: "8", smoothing 0.3: "1", no preference: "124" }
      quarters 1-7: { issue rate: "6", smoothing 0.3: "14", no preference: "113" }
    computed:
      from: preferences
      steps: [{ filter: not active }, { count: preferred, by: base }]
      by: [base, preferred]
      value: 133 * share
      absent: 0
      population: { size: 133, sampled: 13 }

  # Section IX
  - id: loss
    where: Section IX
    what: Loss per part, in dollars
    headline: true
    published:
      quarters 1-4: { issue rate: "9.22", smoothing 0.2: "9.18", smoothing 0.3: "9.05" }
      quarters 1-7: { issue rate: "4.88", smoothing 0.2: "4.58", smoothing 0.3: "4.46" }
      quarters 4-7: { issue rate: "4.96", smoothing 0.2: "4.86", smoothing 0.3: "4.79" }
    computed: { from: design-2, by: [base, technique], mean: loss }
    note: A few costly parts carry most of the loss, so the intervals reach far above the sample's own mean.
  - id: order-of-losses
    where: Section IX
    conclusion: The loss falls from the issue rate to smoothing at 0.2, and again at 0.3, as the published figures do.
    ours: true
    computed: { from: loss-by-base, by: base, holds: rate > slow > fast }
    note: The paper finds these differences insignificant, so it claims no order.
  - id: value-of-issues
    where: Section IX, footnote
    what: Dollar value of a part's issues
    published: { quarters 5-7: "161.43", quarters 8-10: "144.83" }
    computed:
      from: depot
      steps: [{ filter: t > 4 }, { derive: { span: 't <= 7 ? "quarters 5-7" : "quarters 8-10"' } }]
      by: span
      value: 3 * mean(price * demand)
    ours: true
    note: *typical
  - id: cost-constants
    where: Section IX, footnote
    what: The footnote's arithmetic
    published: { yearly rate: ".13", factor for the paper's costs: "1", factor for the Army's costs: "2.53" }
    computed:
      steps:
        - derive:
            yearly rate: 0.10 * 4 / 3
            factor for the paper's costs: sqrt(0.10 * 20 / 2)
            factor for the Army's costs: sqrt(0.17 * 3 / 4 * 100 / 2)
        - longer: { columns: [yearly rate, factor for the paper's costs, factor for the Army's costs], names: figure, values: value }
      by: figure
      value: value
    note: The Army's yearly .17 is .1275 over three quarters. Rounding that to .128 first would give 2.53.
  - id: seven-per-cent
    where: Section X
    what: The largest fall in loss from the longer base, in per cent
    published: "7"
    computed: { from: printed-losses, value: max(100 - 100 * seven / four) }
