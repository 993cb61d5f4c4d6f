# yaml-language-server: $schema=../retest.schema.json
formatVersion: 1

assumptions:
  - >-
    On other data the target is 95%, at the last six origins. An item has its own lead time, rounded up to one period or
    more, and cut to half of its history before those origins. Without one, it has six months, or a quarter of a typical history if that is less.
  - >-
    On other data, a stock-out rate within one point of the 5% promised counts as on target, and a reduction in stock-outs
    of under 5% as immaterial. The whole 95% interval must be clear of the margin.
  - >-
    Where rules that have a distribution of their own are compared, every item has that same default lead time, and
    every level is rounded up to whole units if demand is whole.

designs:
  lead-times-given:
    description: with each item's lead time
    frequency: [weekly, monthly, quarterly]
    needs: { periods: 14 }
    settings:
      usual: least(year / 2, floor(periods / 4))
    defaults: { lead-time: $usual }
    attributes:
      h: greatest(1, least(ceil(lead_time), floor((count() - 5) / 2)))
    sample: 10000
  one-lead-time: { description: with one lead time for all items, from: lead-times-given, sample: 2000 }

experiments:
  real-lead-times:
    title: Forecasts of real lead-time demand
    dataset: lead-times-given
    protocol: { origins: 6, horizon: h, totals: true }
    techniques:
      fitted α: ses-fitted
      α = 0.2: ses(alpha=0.2, init=mean)
    output: forecasts
    summary: false
  real-rules:
    title: Other rules for a 95% order-up-to level
    dataset: one-lead-time
    protocol: { origins: 6, horizon: $usual, totals: true }
    techniques:
      normal, with f: ses-normal(alpha=0.2, init=mean)
      own past errors: ses(alpha=0.2, init=mean)
      past demand: empirical
      Poisson: poisson(alpha=0.2)
      negative binomial: negative-binomial(alpha=0.2)
      Willemain's bootstrap: willemain(resamples=200)
      auto: auto
    metrics: { service: cycle-service(level=0.95), stock: stock-held(level=0.95), loss: scaled-pinball(levels=0.95) }
    summary: false

tables:
  exceedances:
    from: real-lead-times
    steps:
      - summarise:
          √h: 100 * mean(actual > orderUpToLevel(forecast, estimated_sigma * traditionalFactor(h), 0.95))
          g: 100 * mean(actual > orderUpToLevel(forecast, estimated_sigma * leadTimeBound(estimated_alpha, h), 0.95))
          f: 100 * mean(actual > orderUpToLevel(forecast, estimated_sigma * leadTimeFactor(estimated_alpha, h), 0.95))
          alpha: mean(estimated_alpha)
        by: [dataset, technique, item]
      - longer: { columns: [√h, g, f], names: rule, values: rate }
  stock-outs:
    title: How often real demand exceeded the order-up-to level
    caption: In per cent of lead times, against a target of 5. The interval is over items, never over overlapping origins.
    from: exceedances
    steps:
      - summarise:
          items: count()
          median α: median(alpha)
          rate: mean(rate)
          low: greatest(0, skewedLow(rate))
          # So large a share of all items could run out, and none of them be among these.
          high: least(100, greatest(skewedHigh(rate), 100 - 100 * 0.025^(1 / count())))
        by: [dataset, technique, rule]
  reductions:
    from: exceedances
    steps:
      - contrast: { value: rate, between: rule, of: f, against: √h }
        by: [dataset, technique]
  rules:
    title: Which rule meets the target, and at what cost in stock
    caption: >-
      Stock-outs in per cent of lead times, against a target of 5. Stock is the mean units left at the end of a lead time.
      The loss weighs a unit short as 19 left over, on each item's own scale. The rules that smooth use α = 0.2.
    from: real-rules
    steps:
      - derive: { rule: technique, out: 100 - service }
      - summarise:
          items: count(not isMissing(out))
          rate: mean(out)
          low: greatest(0, skewedLow(out))
          high: least(100, greatest(skewedHigh(out), 100 - 100 * 0.025^(1 / count(not isMissing(out)))))
          stock: mean(stock)
          loss: mean(loss)
        by: [dataset, rule]
      - filter: items > 0

figures:
  real-stock-outs:
    title: Stock-outs on real demand, with fitted α
    caption: The line is the 5% that each rule promises. Bars are 95% intervals.
    from: stock-outs
    steps: [{ filter: technique == "fitted α" }]
    chart: { kind: interval, x: rate, y: rule, low: low, high: high, facet: dataset, xTitle: Lead times with a stock-out (%), reference: { x: 5 } }
  rules:
    title: Which rule meets the target
    caption: The line is the 5% that each rule promises. Far to its left, a rule holds more stock than the target needs.
    from: rules
    chart: { kind: interval, x: rate, y: rule, low: low, high: high, facet: dataset, xTitle: Lead times with a stock-out (%), reference: { x: 5 } }

findings:
  - from: stock-outs
    steps: [{ filter: technique == "fitted α" }]
    text: >-
      With α fitted, real demand exceeds a 95% order-up-to level in {min(rate, rule == "√h")}% to
      {max(rate, rule == "√h")}% of lead times under √h, and in {min(rate, rule == "f")}% to {max(rate, rule == "f")}% under f.
  - from: stock-outs
    steps: [{ filter: technique == "α = 0.2" }]
    text: >-
      With α fixed at 0.2, the rates are {min(rate, rule == "√h")}% to {max(rate, rule == "√h")}% under √h, and
      {min(rate, rule == "f")}% to {max(rate, rule == "f")}% under f.

claims:
  - id: root-falls-short-on-public-data
    where: Abstract
    conclusion: The square-root rule (√h) runs out more often than a 95% target allows.
    headline: true
    computed:
      from: stock-outs
      steps: [{ filter: technique == "fitted α" and rule == "√h" }]
      by: dataset
      expect: above
      effect: &rate { label: stock-out rate, value: rate, low: low, high: high, unit: "%", about: 5, matters: 1 }
  - id: f-helps-on-public-data
    where: Conclusion
    conclusion: With α fitted, the factor f makes stock-outs materially rarer than √h does.
    headline: true
    computed:
      from: reductions
      steps: [{ filter: technique == "fitted α" }]
      by: dataset
      expect: above
      effect: &reduction { label: reduction in stock-outs, value: gain, low: low, high: high, unit: "%", matters: 5 }
    note: f is never below √h, so it cannot add stock-outs. Fitted α is often near zero on spare parts, and there f is √h.
  - id: f-helps-at-a-fixed-alpha
    where: Conclusion
    conclusion: With α fixed at 0.2, f makes stock-outs materially rarer than √h does.
    computed:
      from: reductions
      steps: [{ filter: technique == "α = 0.2" }]
      by: dataset
      expect: above
      effect: *reduction
    note: The paper offers f to any system that already smooths. The value 0.2 is our choice. Rarer stock-outs are paid for in stock.
  - id: f-meets-the-target-on-public-data
    where: Conclusion
    conclusion: With α fitted and a normal safety factor, f meets a 95% target.
    ours: true
    computed:
      from: stock-outs
      steps: [{ filter: technique == "fitted α" and rule == "f" }]
      by: dataset
      expect: not-above
      effect: *rate
    note: The paper does not promise this. It says that the safety factor should suit the distribution of the errors.
  - id: which-rule-meets-the-target
    where: Conclusion
    conclusion: A rule that suits the distribution of demand meets a 95% target.
    ours: true
    computed:
      from: rules
      steps: [{ filter: 'rule != "normal, with f"' }]
      by: [dataset, rule]
      expect: not-above
      effect: *rate
    note: Any rule meets it with enough stock. The table gives the stock that each held.
