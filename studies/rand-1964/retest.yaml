# yaml-language-server: $schema=../retest.schema.json
formatVersion: 1

assumptions:
  - >-
    On other data, a gain under 10% counts as immaterial, because the paper treats its own gains of 7% and 8.6% so.
    A conclusion holds if the whole 95% interval is on its side of that margin, and fails if it is on the other.
  - >-
    Where other data has a measure of activity, Design 1's techniques forecast demand per unit of it, and the activity
    to come is taken as known. Otherwise they use calendar time. No public dataset has one.

designs:
  quarters:
    description: priced items, by quarter, for Design 2
    frequency: quarterly
    needs: { periods: 10, attributes: price }
    keep: price > 0
    sample: 20000
  months:
    description: by month, for Design 1
    frequency: monthly
    needs: { periods: 18 }
    settings:
      # A year is forecast after a year of history, or as much of one as there is.
      ahead: least(12, periods - 12)
    sample: 20000
  driven:
    description: with its measure of activity
    from: months
    needs: { driver: true }
  stocked:
    description: by month, with prices and lead times, for the stock simulation
    frequency: monthly
    needs: { periods: 36, attributes: [price, lead-time] }
    sample: 20000

experiments:
  real-design-2:
    title: Design 2 on real demand, with bases of seven and four quarters
    dataset: quarters
    protocol: { train: 7, window: 7, horizon: 3, round: $rounding }
    techniques:
      issue rate: mean
      smoothing 0.2: ses(alpha=0.2, init=mean)
      smoothing 0.3: ses(alpha=0.3, init=mean)
      issue rate on 4: { spec: mean, window: 4 }
      smoothing 0.2 on 4: { spec: "ses(alpha=0.2, init=mean)", window: 4 }
      smoothing 0.3 on 4: { spec: "ses(alpha=0.3, init=mean)", window: 4 }
    metrics: { loss: eoq-loss, AME: ame, MAD: mad, RE: re, RMS: rms }
    tests: [sign, t, wilcoxon]
    against: issue rate
  real-design-1:
    title: Design 1 on real demand
    dataset: months
    protocol: &design-1 { train: 12, horizon: $ahead, totals: true }
    techniques:
      issue rate: issue-rate(driver=$driver)
      smoothing 0.1: &driven-1 per-driver(of=ses(alpha=0.1, init=$start), driver=$driver)
      smoothing 0.2: &driven-2 per-driver(of=ses(alpha=0.2, init=$start), driver=$driver)
      trend 0.1: &driven-3 per-driver(of=brown-linear(alpha=0.1, init=$start), driver=$driver)
      trend 0.2: &driven-4 per-driver(of=brown-linear(alpha=0.2, init=$start), driver=$driver)
      nine-month issue rate: issue-rate(driver=$driver, window=9)
    metrics: { error in the total: mae, mean error: mean-error }
    tests: [wilcoxon]
    against: issue rate
  real-activity:
    title: Smoothing with and without the measure of activity
    dataset: driven
    protocol: *design-1
    techniques:
      1: *driven-1
      2: *driven-2
      3: *driven-3
      4: *driven-4
      6: ses(alpha=0.1, init=$start)
      7: ses(alpha=0.2, init=$start)
      8: brown-linear(alpha=0.1, init=$start)
      9: brown-linear(alpha=0.2, init=$start)
    metrics: { error in the total: mae }
    summary: false
  real-stock:
    title: Stock held and demand met
    dataset: stocked
    protocol: { train: 24, horizon: 1, clip: true }
    techniques:
      issue rate: mean
      smoothing 0.1: ses(alpha=0.1, init=mean, warmup=24)
      smoothing 0.2: ses(alpha=0.2, init=mean, warmup=24)
      smoothing 0.3: ses(alpha=0.3, init=mean, warmup=24)
      nine-month average: moving-average(window=9)
    metrics:
      demanded: units-demanded
      filled 70: units-filled(service=0.7)
      filled 85: units-filled(service=0.85)
      filled 95: units-filled(service=0.95)
      filled 99: units-filled(service=0.99)
      value 70: stock-value(service=0.7)
      value 85: stock-value(service=0.85)
      value 95: stock-value(service=0.95)
      value 99: stock-value(service=0.99)
    summary: false

tables:
  quarterly-gains:
    title: Loss on real demand, against the issue rate on seven quarters
    headings: { a: technique, b: against, mean a: its loss, mean b: rival's loss, gain: gain (%), low: 95% low, high: 95% high }
    caption: The gain is the per cent by which the mean loss is lower, with its 95% interval. The win rate is the share of parts on which it is lower.
    from: real-design-2
    steps:
      - contrast: { value: loss, against: issue rate }
        by: dataset
  monthly-gains:
    from: real-design-1
    steps:
      - contrast: { value: error in the total, against: issue rate }
        by: dataset
  stock:
    title: Stock value and fill rate on real demand
    caption: >-
      An order-up-to policy with each part's own lead time and price, after the first 24 months. The fill rate is the
      per cent of all units demanded that were met at once; stock is the mean value on hand for a part, in the data's money.
    from: real-stock
    steps:
      - filter: not isMissing(value_70) and not isMissing(filled_70)
      - longer: { columns: [filled 70, filled 85, filled 95, filled 99], names: level, values: filled }
      - derive:
          target: 'level == "filled 70" ? 70 : level == "filled 85" ? 85 : level == "filled 95" ? 95 : 99'
          value: "target == 70 ? value_70 : target == 85 ? value_85 : target == 95 ? value_95 : value_99"
      - summarise: { fill rate: 100 * sum(filled) / sum(demanded), stock value: mean(value) }
        by: [dataset, technique, target]

figures:
  design-1-on-public-data:
    title: Design 1's techniques against the issue rate, on real demand
    caption: Right of the line, a technique forecasts the coming months' total better than the issue rate does. Bars are 95% intervals.
    from: monthly-gains
    chart: { kind: interval, x: gain, y: a, low: low, high: high, facet: dataset, xTitle: Reduction in absolute error (%), yTitle: Technique, reference: { x: 0 } }
  stock-outs:
    title: "The side that RAND left out: demand met against stock held"
    caption: Each line joins four service targets, from 70% to 99%. A line further up and to the left meets more demand with less stock.
    from: stock
    chart: { kind: line, x: stock value, y: fill rate, colour: technique, facet: dataset, xTitle: Mean stock value of a part, yTitle: Fill rate (%) }

findings:
  - from: quarterly-gains
    steps: [{ filter: a == "smoothing 0.3" and not isMissing(gain) }]
    text: >-
      On {sum(n)} real parts with their prices, smoothing at 0.3 changes the loss by {-max(gain)}% to {-min(gain)}%
      against the issue rate.

claims:
  - id: no-better-on-raf
    where: Summary (1)
    conclusion: By quarter, smoothing is not materially better than the issue rate.
    headline: true
    computed:
      from: quarterly-gains
      steps: [{ filter: a == "smoothing 0.2" or a == "smoothing 0.3" }]
      by: dataset
      expect: not-above
      effect: &best-gain { label: gain of the best smoothing, value: max(gain), low: max(low), high: max(high), unit: "%", matters: 10 }
  - id: no-better-by-month
    where: Summary (1)
    conclusion: By month, smoothing is not materially better than the issue rate.
    headline: true
    computed:
      from: monthly-gains
      steps: [{ filter: a != "nine-month issue rate" }]
      by: dataset
      expect: not-above
      effect: *best-gain
  - id: activity-helps
    where: Summary (3); Section VII
    conclusion: Smoothing does materially better with a measure of activity.
    computed:
      from: real-activity
      steps:
        - derive: { activity: 'technique == "1" or technique == "2" or technique == "3" or technique == "4" ? "with" : "without"' }
        - summarise: { error: mean(error_in_the_total) }
          by: [dataset, item, activity]
        - contrast: { value: error, between: activity, of: with }
          by: dataset
      by: dataset
      expect: above
      effect: { label: gain from the measure of activity, value: gain, low: low, high: high, unit: "%", matters: 10 }
    note: The paper found this on Falcon components, whose activity rose steeply, and not on B-52 parts.
  - id: longer-base-on-raf
    where: Summary (4)
    conclusion: Seven quarters of history are not materially better than four.
    headline: true
    computed:
      from: real-design-2
      steps:
        - derive:
            base: 'technique == "issue rate" or technique == "smoothing 0.2" or technique == "smoothing 0.3" ? "seven" : "four"'
        - derive:
            method: 'base == "seven" ? concat(technique, " on 4") : technique'
        - contrast: { value: loss, between: base, of: seven, against: four }
          by: [dataset, method]
      by: dataset
      expect: not-above
      effect: { <<: *best-gain, label: largest gain from the longer base }
