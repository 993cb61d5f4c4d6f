# yaml-language-server: $schema=../retest.schema.json
formatVersion: 1

assumptions:
  - >-
    On other data, forecasts are made at the last six origins, or at as many as leave a year of history. The sweep of alpha
    takes in 0.03, which Section 6.3 gives as the value in use.
  - >-
    On other data, a gain under 2% in acceptable forecasts, or under one point of cost error, counts as immaterial. A
    conclusion holds if the whole 95% interval of its gain is above that, and fails if the whole interval shows as large a loss.
  - >-
    The lead in cost error is |r| − |b|, where r and b are the signed errors of a rival and of Brown's method. Its interval
    spans what the 95% intervals of r − b and r + b allow, with the item as the unit, since either sign may be in doubt.

readings:
  rounding:
    question: Is a forecast rounded to a whole unit before it is judged?
    options: { rounded: nearest, unrounded: none }
  zero:
    question: What is acceptable when demand is 0?
    options: { only 0: exact, an error of 1: within-one }

designs:
  classed:
    description: by month, with each item's class in the year before the first forecast
    frequency: monthly
    needs: { periods: 15 }
    settings:
      origins: least(6, periods - 14)
    attributes:
      months: count(demand > 0 and t > max(t) - $origins - 14 and t <= max(t) - $origins - 2)
      class: 'months >= 10 ? "fast" : months >= 7 ? "medium" : months >= 4 ? "slow" : "irregular"'
    sample: 20000
  regular-items:
    description: items that sold in four months or more of the year before the first forecast
    from: classed
    keep: months >= 4
    sample: 3000
  priced:
    description: priced items that sold in four months or more of the year before the first forecast
    from: regular-items
    needs: { attributes: price }
    keep: price > 0

experiments:
  real-contest:
    title: The contest on real demand
    dataset: regular-items
    protocol: &year { origins: $origins, horizon: 3, totals: true, clip: true, window: 12, tuning: sweep }
    techniques: &contest
      average: mean
      moving average: moving-average(window=6)
      weighted moving average: weighted-moving-average
      double moving average: double-moving-average(window=3)
      single smoothing: ses(alpha={0, 0.03, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9}, init=$start)
      adaptive smoothing: adaptive-ses(init=$start)
      Brown linear: brown-linear(alpha={0, 0.03, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9}, init=$start)
      Holt: holt(alpha={0, 0.03, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9}, beta=0.1, init=$start)
      Brown quadratic: brown-quadratic(alpha={0, 0.03, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9}, init=$start)
      Chow: chow(init=$start)
      linear regression: linear-regression
      Focus: focus
    metrics: { acceptable: "acceptable-forecast(round=$rounding, zero-demand=$zero)" }
    summary: false
  real-costs:
    title: Cost error on real demand
    dataset: priced
    protocol: *year
    techniques: *contest
    metrics: { forecast cost: forecast-cost, demand cost: demand-cost }
    summary: false
  real-put-back:
    title: The irregular items put back, on real demand
    dataset: classed
    protocol: { <<: *year, tuning: honest }
    techniques:
      Brown linear: brown-linear(alpha=0.1, init=$start)
      single smoothing: ses(alpha=0.1, init=$start)
      average: mean
      always zero: zero
    metrics: { acceptable: acceptable-forecast }
    summary: false

tables:
  public-ranking:
    title: The contest on real demand
    caption: Per cent acceptable on the regular items, at each technique's best alpha.
    from: real-contest
    steps:
      - summarise: { acceptable: mean(acceptable) }
        by: [dataset, technique, alpha]
      - summarise:
          best: max(acceptable)
          best alpha: argmax(alpha, acceptable)
          at 0.03: first(acceptable, alpha == 0.03)
          range: "count() > 1 ? max(acceptable) - min(acceptable) : null"
        by: [dataset, technique]
      - sort: [dataset, -best]
  public-gains:
    from: real-contest
    steps:
      - join: public-ranking
        by: [dataset, technique]
      - filter: isMissing(alpha) or alpha == best_alpha
      - contrast: { value: acceptable, best: highest, of: Brown linear }
        by: dataset
  cost-ranking:
    title: Cost error on the regular items, with their real prices
    caption: In per cent, at each technique's best alpha.
    from: real-costs
    steps:
      - filter: not isMissing(forecast_cost)
      - summarise: { items: count(), error: abs(100 * sum(forecast_cost) / sum(demand_cost) - 100) }
        by: [dataset, technique, alpha]
      - summarise: { items: first(items), cost error: min(error), best alpha: "argmin(alpha, error)", range: "count() > 1 ? max(error) - min(error) : null" }
        by: [dataset, technique]
      - sort: [dataset, cost error]
  cost-leads:
    title: The lead of Brown's linear method in cost error
    headings: { technique: rival, lead: lead (points), low: 95% low, high: 95% high }
    caption: The rival's cost error less that of Brown's method, each at its best alpha.
    section: tests
    from: real-costs
    steps:
      - filter: not isMissing(forecast_cost)
      - join: cost-ranking
        by: [dataset, technique]
      - filter: isMissing(alpha) or alpha == best_alpha
      - derive: { brown: 'first(forecast_cost, technique == "Brown linear")' }
        by: [dataset, item]
      - filter: technique != "Brown linear"
      # r − b and r + b are ratios of sums, so each item's part in them is linearised.
      - derive:
          minus: 100 * (forecast_cost - brown) / mean(demand_cost)
          plus: 100 * (forecast_cost + brown - 2 * demand_cost) / mean(demand_cost)
          u: minus + mean(minus) * (1 - demand_cost / mean(demand_cost))
          v: plus + mean(plus) * (1 - demand_cost / mean(demand_cost))
        by: [dataset, technique]
      - summarise: { lead: (abs(mean(v) + mean(u)) - abs(mean(v) - mean(u))) / 2, u1: skewedLow(u), u2: skewedHigh(u), v1: skewedLow(v), v2: skewedHigh(v) }
        by: [dataset, technique]
      - derive:
          low: least(abs(v1 + u1) - abs(v1 - u1), abs(v1 + u2) - abs(v1 - u2), abs(v2 + u1) - abs(v2 - u1), abs(v2 + u2) - abs(v2 - u2)) / 2
          high: greatest(abs(v1 + u1) - abs(v1 - u1), abs(v1 + u2) - abs(v1 - u2), abs(v2 + u1) - abs(v2 - u1), abs(v2 + u2) - abs(v2 - u2)) / 2
      - select: [dataset, technique, lead, low, high]
  public-irregular:
    title: What happens when the irregular items are put back, on real demand
    caption: Per cent acceptable, at α = 0.1.
    from: real-put-back
    steps:
      - summarise:
          irregular items (%): 100 * mean(class == "irregular")
          regular: mean(acceptable, class != "irregular")
          irregular: mean(acceptable, class == "irregular")
          all: mean(acceptable)
        by: [dataset, technique]

figures:
  public-lead:
    title: Brown's linear method against each rival, on real demand
    caption: Right of the line, Brown's method is acceptable more often, each technique being at its best alpha. Bars are 95% intervals.
    from: public-gains
    chart: { kind: interval, x: gain, y: b, low: low, high: high, facet: dataset, xTitle: Gain in acceptable forecasts (%), yTitle: Rival, reference: { x: 0 } }

findings:
  - from: public-irregular
    steps:
      - summarise: { zero: 'first(all, technique == "always zero")', brown: 'first(all, technique == "Brown linear")' }
        by: dataset
    text: >-
      With the irregular items put back, a forecast of zero is acceptable {min(zero)}% to {max(zero)}% of the time on real
      demand, and Brown's method {min(brown)}% to {max(brown)}%. Zero does
      {all(zero > brown) ? "better" : any(zero > brown) ? "better on some of the data, and worse on the rest" : "no better"}.

claims:
  - id: most-acceptable-on-public-data
    where: Section 6.2, bullet 1
    conclusion: Brown's linear method gives the highest share of acceptable forecasts.
    headline: true
    computed:
      from: public-gains
      by: dataset
      expect: above
      effect: { label: gain over the best rival, value: min(gain), low: min(low), high: min(high), unit: "%", matters: 2 }
  - id: lowest-cost-error-on-raf
    where: Section 6.2, bullet 4
    conclusion: Brown's linear method gives the lowest cost error.
    headline: true
    computed:
      from: cost-leads
      by: dataset
      expect: above
      effect: { label: lead over the best rival, value: min(lead), low: min(low), high: min(high), unit: " points", matters: 1 }
    note: Where few items are regular, those that seemed so for a year mostly fall back, and every technique forecasts far too much.
  - id: operating-alpha
    where: Section 6.3
    conclusion: Brown's method is as often acceptable at α = 0.03 as at any larger α.
    computed:
      from: real-contest
      steps:
        - filter: technique == "Brown linear" and alpha > 0
        - contrast: { value: acceptable, between: alpha, best: highest, of: 0.03 }
          by: dataset
      by: dataset
      expect: not-below
      effect: { label: gain over the best α from 0.1 to 0.9, value: min(gain), low: min(low), high: min(high), unit: "%", matters: 2 }
