# yaml-language-server: $schema=../retest.schema.json
formatVersion: 1

assumptions:
  - >-
    On other data the target is 95%, at the last six origins. An item has its own lead time, rounded up to one period or
    more, and cut to half of its history before those origins. Without one, it has six months, or a quarter of a typical history if that is less.
  - >-
    On other data, a stock-out rate within one point of the 5% promised counts as on target, and a reduction in stock-outs
    of under 5% as immaterial. The whole 95% interval must be clear of the margin.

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

figures:
  real-stock-outs:
    title: Stock-outs on real demand, with fitted α
    caption: The line is the 5% that each rule promises. Bars are 95% intervals.
    from: stock-outs
    steps: [{ filter: technique == "fitted α" }]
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
