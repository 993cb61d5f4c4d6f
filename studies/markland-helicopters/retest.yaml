# yaml-language-server: $schema=../retest.schema.json
formatVersion: 1

assumptions:
  - >-
    On other data, cycles are six months. The experience period is three fifths of an item's history, to the nearest
    quarter, and at most the paper's 36 months. Smoothing starts from its first 12 months, or 6 where any item's is under
    24, to leave months to tune on. Winters needs 18, and a calendar of 12 months; without them it sits out.
  - >-
    Where other data has measures of activity, the issue interval uses the first and the regression uses all, and the
    activity to come is taken as known. Otherwise they use calendar time. No public dataset has one.
  - >-
    On other data, a gain under 2% counts as immaterial. A conclusion holds if the whole 95% interval of its gain is above
    that, and fails if the whole interval shows as large a loss.
  - >-
    The paper names eight families of technique and runs three. Our contest takes one member of each, with nothing tuned.
    Service life, conditional probability, distribution fitting and spectral analysis are our reconstructions.

designs:
  months:
    description: by month
    frequency: monthly
    needs: { periods: 20 }
    settings:
      warmup: "shortest >= 38 ? 12 : 6"
    attributes:
      experience: least(36, greatest(12, 3 * round(count() / 5)))
    sample: 3000

experiments:
  real-contest:
    title: Five techniques on real demand
    dataset: months
    protocol: &cycles
      train: experience
      horizon: 6
      window: experience
      tuning: [hindsight, honest]
      tuneBy: cycle-deviation
    techniques:
      issue interval: issue-rate(driver=$driver)
      regression: stepwise-regression(drivers=$drivers)
      single: { spec: "ses(alpha={0 to 0.5 by 0.05}, init=mean, warmup=$warmup)", window: $memory }
      double: { spec: "brown-linear(alpha={0 to 0.5 by 0.05}, init=$start, warmup=$warmup)", window: $memory }
      triple: { spec: "brown-quadratic(alpha={0 to 0.5 by 0.05}, init=$start, warmup=$warmup)", window: $memory }
    metrics: &cv { CV: cycle-cv }
    summary: false
  real-winters:
    title: Winters on real demand
    dataset: months
    protocol: *cycles
    techniques:
      Winters:
        spec: winters(alpha={0 to 0.7 by 0.1}, beta={0 to 0.7 by 0.1}, gamma={0 to 0.7 by 0.1}, zeros=allow, warmup=18)
        window: expanding
    metrics: *cv
    summary: false
  real-fixed:
    title: Triple smoothing with one constant for all items
    dataset: months
    protocol: { train: experience, horizon: 6, window: experience }
    techniques:
      issue interval: issue-rate(driver=$driver)
      "0.05": { spec: "brown-quadratic(alpha=0.05, init=$start, warmup=$warmup)", window: $memory }
      "0.1": { spec: "brown-quadratic(alpha=0.1, init=$start, warmup=$warmup)", window: $memory }
    metrics: *cv
    summary: false
  real-families:
    title: One technique from each of the eight families
    dataset: months
    protocol: { train: experience, horizon: 6, window: experience }
    techniques:
      regression: stepwise-regression(drivers=$drivers)
      issue interval: issue-rate(driver=$driver)
      service life: { spec: "per-driver(of=service-life, driver=$driver)", window: expanding }
      exponential smoothing: { spec: "ses(alpha=0.1, init=mean, warmup=$warmup)", window: $memory }
      Bayesian: gamma-poisson(driver=$driver)
      conditional probability: conditional-probability
      distribution fitting: distribution-fitting
      spectral analysis: spectral
    metrics: *cv
    summary: false

tables:
  real:
    from: [real-contest, real-winters]
  smoothing-gains:
    from: real-contest
    steps:
      - contrast: { value: CV, of: triple }
        by: [dataset, tuning]
  # Apart, so that an item too short for Winters still counts against the other rivals.
  winters-gains:
    from: real
    steps:
      - filter: technique == "triple" or technique == "Winters"
      - contrast: { value: CV, of: triple }
        by: [dataset, tuning]
  public-gains:
    title: Triple smoothing against each rival, on real demand
    headings: { a: technique, b: against, mean a: its CV, mean b: rival's CV, gain: gain (%), low: 95% low, high: 95% high }
    caption: >-
      The gain is the per cent by which triple smoothing's mean coefficient of variation is below the rival's,
      with its 95% interval. The win rate is the share of series on which it is lower.
    from: [smoothing-gains, winters-gains]
    steps:
      - select: [dataset, tuning, a, b, n, mean a, mean b, gain, low, high, win rate]
      - sort: [dataset, tuning]
  fixed-gains:
    from: real-fixed
    steps:
      - contrast: { value: CV, against: issue interval }
        by: dataset
      - derive: { alpha: a }
  real-means:
    from: real
    steps:
      - summarise: { items: count(not isMissing(CV)), CV: mean(CV) }
        by: [dataset, tuning, technique]
      - filter: not isMissing(CV)
  hindsight:
    title: How much of each result is hindsight
    caption: >-
      The mean coefficient of variation under each tuning, and the per cent by which hindsight lowers it. A technique
      with more to tune, or more sensitive to its constant, gains more.
    from: real-means
    steps:
      - summarise: { items: first(items), hindsight: 'first(CV, tuning == "hindsight")', honest: 'first(CV, tuning == "honest")' }
        by: [dataset, technique]
      - derive: { flattered by (%): 100 - 100 * hindsight / honest }
  eight-families:
    title: The eight families, on real demand
    headings: { b: family, mean b: its CV, mean a: CV of smoothing, gain: gain of smoothing (%), low: 95% low, high: 95% high }
    caption: >-
      Each family's mean coefficient of variation, and the per cent by which single smoothing's is below it. A fitted
      distribution forecasts its mean, so without a measure of activity it ties with the issue interval.
    from: real-families
    steps:
      - contrast: { value: CV, of: exponential smoothing }
        by: dataset
      - select: [dataset, b, n, mean b, mean a, gain, low, high, win rate]
      - sort: [dataset, gain]

figures:
  public-hindsight:
    title: Hindsight and honest tuning on real demand
    caption: Compare triple with single smoothing under each tuning. Only the honest marks could be had in practice.
    from: real-means
    chart: { kind: point, x: CV, y: technique, colour: tuning, facet: dataset, freeScales: true, xTitle: Mean coefficient of variation }
  eight-families:
    title: The contest of eight families
    caption: Right of the line, single smoothing at α = 0.1 has the lower error. Bars are 95% intervals.
    from: eight-families
    chart: { kind: interval, x: gain, y: b, low: low, high: high, facet: dataset, freeScales: true, xTitle: Gain of smoothing (%), yTitle: Family, reference: { x: 0 } }

findings:
  - from: public-gains
    steps: [{ filter: b == "issue interval" }]
    text: >-
      On real demand, triple smoothing's gain over the issue interval is {min(gain, tuning == "hindsight")}% to
      {max(gain, tuning == "hindsight")}% with the paper's hindsight, and {min(gain, tuning == "honest")}% to
      {max(gain, tuning == "honest")}% when each series is tuned on its earlier data.
  - from: fixed-gains
    text: >-
      With one constant for all series, that gain is {min(gain, alpha == "0.05")}% to {max(gain, alpha == "0.05")}% at 0.05,
      and {min(gain, alpha == "0.1")}% to {max(gain, alpha == "0.1")}% at 0.1.
  - from: public-gains
    steps: [{ filter: b == "single" }]
    text: >-
      Its gain over single smoothing is {min(gain, tuning == "hindsight")}% to {max(gain, tuning == "hindsight")}% with
      hindsight, and {min(gain, tuning == "honest")}% to {max(gain, tuning == "honest")}% with honest tuning.

claims:
  - id: triple-is-best-on-public-data
    where: Conclusion
    conclusion: Triple smoothing is the most accurate of the six techniques.
    headline: true
    computed:
      from: public-gains
      by: [dataset, tuning]
      expect: above
      effect: { label: gain over the best rival, value: min(gain), low: min(low), high: min(high), unit: "%", matters: 2 }
    note: The paper puts its result down to volatile demand with a rising trend, which other data may lack.
  - id: triple-beats-issue-interval
    where: Conclusion
    conclusion: Triple smoothing is more accurate than the issue interval.
    headline: true
    computed:
      from: public-gains
      steps: [{ filter: b == "issue interval" }]
      by: [dataset, tuning]
      expect: above
      effect: &over-issue-interval { label: gain over the issue interval, value: gain, low: low, high: high, unit: "%", matters: 2 }
    note: >-
      With hindsight, as in the paper, each series' constant is chosen on the errors reported, and the issue interval has none
      to choose. The paper advises replacing it, and only honest tuning could be had in practice, so both count.
  - id: triple-at-one-constant
    where: Conclusion
    conclusion: With one constant for all items, triple smoothing is more accurate than the issue interval.
    ours: true
    computed:
      from: fixed-gains
      by: [dataset, alpha]
      expect: above
      effect: *over-issue-interval
    note: The paper chose a constant for each series. On a short history that choice is noisy, and one small constant may do better.
  - id: smoothing-is-the-best-family
    where: Review of previous research
    conclusion: Of the eight families of technique that the paper names, exponential smoothing is the most accurate.
    ours: true
    computed:
      from: eight-families
      by: dataset
      expect: above
      effect: { label: gain over the best other family, value: min(gain), low: min(low), high: min(high), unit: "%", matters: 2 }
    note: >-
      The paper remarks that no study had compared more than two of them. Four are our reconstructions, and with no
      measure of activity or ages of parts, several families are at their weakest.
