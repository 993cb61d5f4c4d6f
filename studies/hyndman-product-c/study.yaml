# yaml-language-server: $schema=../study.schema.json
formatVersion: 1
id: hyndman-product-c
title: "Hyndman 2006: four techniques on one intermittent product"
citation: Rob J. Hyndman, Foresight 4, 2006, Table 1.
description: >-
  Hyndman used 36 months of "product C" to show that MASE is defined where percentage errors are not. The data is
  printed, so all eight of his MASE values can be recomputed: one step ahead within the first 24 months, and from month
  24 for the last 12.

summary:
  question: How can forecasts be scored when demand is often zero, so that percentage errors are undefined?
  conclusions:
    - says: MASE scores every technique, as eight values for one product show.
      where: Table 1
      claims: [in-sample-mase, held-out-mase]

assumptions:
  - Every MASE is scaled by the mean absolute change in the first 24 months, 58/23.
  - The mean is of all earlier months. SES has α = 0.1 and a first forecast of 0.
  - Croston has α = 0.1, starts with a size and an interval of 2, and makes its first forecast for month 3.

datasets:
  product-c:
    label: product C
    description: 36 months of sales of product C
    credit: Hyndman 2006
    file: ../../datasets/bundled/product-c.csv
    read: { frequency: monthly }
    evidence: original
    attributes:
      scale: mean(abs(demand - lag(demand)), t <= 24)

experiments:
  in-sample:
    dataset: product-c
    protocol: { train: 1, origins: 23, horizon: 1 }
    techniques: &four
      mean: mean
      naive: naive
      SES: ses(alpha=0.1, init=zero)
      Croston: croston(alpha=0.1, size=2, interval=2)
    output: forecasts
    title: One-step forecasts within the first 24 months
  held-out:
    title: The last 12 months, forecast from month 24
    dataset: product-c
    protocol: { train: 24, horizon: 12 }
    techniques: *four
    metrics: { MASE: mase, MAE: mae, RMSSE: rmsse, MAPE: mape }
  held-out-forecasts:
    dataset: product-c
    protocol: { train: 24, horizon: 12 }
    techniques: *four
    output: forecasts
    summary: false

tables:
  errors:
    from: in-sample
    steps:
      - filter: technique != "Croston" or origin >= 2
      - derive: { error: abs(actual - forecast), month: origin + 1 }
  diebold-mariano:
    title: Diebold-Mariano tests of the one-step absolute errors
    caption: With one series there are no items to pair, so the test is over months 3 to 24. The adjustment is Holm's.
    section: tests
    from: errors
    steps: [{ test: { value: error, unit: month, tests: diebold-mariano } }]
  sales: { from: product-c, steps: [{ derive: { month: t, units: demand, line: '"sales"' } }] }
  forecasts:
    from: [in-sample, held-out-forecasts]
    steps: [{ derive: { month: origin + step, units: forecast, line: technique } }, { filter: technique != "naive" }]

figures:
  sales-and-forecasts:
    title: Sales and forecasts of product C
    caption: After month 24 the forecasts are fixed. Sales are then mostly zero, which is why the naive forecast, of zero, scores best there.
    from: [sales, forecasts]
    chart: { kind: line, x: month, y: units, colour: line, xTitle: Month, yTitle: Units, reference: { x: 24 } }

findings:
  - from: diebold-mariano
    text: >-
      Within the first 24 months, {count(p_adjusted < 0.05)} of the {count()} pairs of techniques can be told apart by the
      Diebold-Mariano test.

claims:
  - id: in-sample-mase
    where: Table 1
    what: MASE within the first 24 months
    headline: true
    published: { mean: "0.86", naive: "1.00", SES: "0.78", Croston: "0.79" }
    computed: { from: errors, by: technique, value: mean(error) / scale }
  - id: held-out-mase
    where: Table 1
    what: MASE on the last 12 months
    headline: true
    published: { mean: "0.44", naive: "0.20", SES: "0.33", Croston: "0.45" }
    computed: { from: held-out, by: technique, value: MASE }
