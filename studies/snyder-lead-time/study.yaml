# yaml-language-server: $schema=../study.schema.json
formatVersion: 1
id: snyder-lead-time
title: "Snyder 1998: is the square-root rule for safety stock too small?"
citation: >-
  Ralph D. Snyder, Anne B. Koehler and J. Keith Ord, Lead Time Demand for Simple Exponential Smoothing. Monash
  University working paper 13/98, 1998.
description: >-
  Safety stock is usually set from σ√h, the deviation of one-step errors times the root of the lead time. That is right
  only if the level of demand never moves. The paper derives the factor f(α, h) that should replace √h under
  exponential smoothing, and a simpler lower bound, g. Its table needs no data. We recompute it, test the algebra by
  simulation, and count stock-outs on real series.

summary:
  question: Under exponential smoothing, does the usual σ√h rule set enough safety stock for a lead time of h periods?
  conclusions:
    - says: The √h rule sets too little stock when the level of demand moves.
      where: Abstract
      claims: [largest-error-of-root, limit-of-root, root-falls-short, root-falls-short-on-public-data]
    - says: The factor f(α, h) is the right one, and cuts stock-outs.
      where: Eq. 10; Table 1
      claims: [table-1, completing-the-square, equation-8, variance-formula, f-helps-on-public-data, f-helps-at-a-fixed-alpha]
    - says: The simpler g is a close lower bound on f.
      where: Eq. 11; Conclusion
      claims: [g-is-a-lower-bound, largest-error-of-g, limit-of-g]
  chart: { figure: [real-stock-outs, service] }

seed: 1998

assumptions:
  - Eq. 11 is the g that is meant.
  - The Holt factor, which the paper leaves to the reader, is the root of Σ (1 + j·α1 + α2·j(j+1)/2)², for j from 0 to h − 1.
  - >-
    Errors are normal with σ = 10. The two-source model has σv = ασ and σe = σ√(1 − α), and an opening level that is as
    uncertain as in the steady state, which makes it equivalent to the single-source model at the same α.
  - A simulated variance agrees with a formula if it is within 1.96 standard errors, so a true formula agrees in about 95% of replicates.

datasets:
  single-source:
    description: Model 4, in which one error moves both demand and level. 400 synthetic paths for each α.
    generate:
      items: alphas
      copies: 400
      periods: 10
      series:
        e: normal(0, 10)
        demand: previous(level, 100) + e
        level: previous(level, 100) + alpha * e
        total: previous(total, 0) + demand
      drivers: [total]
  two-sources:
    description: Model 3, in which demand and level have errors of their own. 400 synthetic paths at α = 0.5.
    generate:
      items: 400
      periods: 10
      attributes:
        alpha: 0.5
        opening: normal(100, 10 * sqrt(alpha))
      series:
        demand: previous(level, opening) + normal(0, 10 * sqrt(1 - alpha))
        level: previous(level, opening) + normal(0, 10 * alpha)
        total: previous(total, 0) + demand
      drivers: [total]
  holt:
    description: The model beneath Holt's method, with α1 = 0.5 and α2 = 0.1. 400 synthetic paths.
    generate:
      items: 400
      periods: 10
      series:
        e: normal(0, 10)
        demand: previous(level, 100) + previous(growth, 2) + e
        level: previous(level, 100) + previous(growth, 2) + 0.5 * e
        growth: previous(growth, 2) + 0.1 * e
        total: previous(total, 0) + demand
      drivers: [total]
  long-paths:
    description: One synthetic path of 2,000 periods from Model 4 at α = 0.3, and one from Model 3 with σe = 2 and σv = 1.
    generate:
      items: 1
      periods: 2000
      series:
        e: normal(0, 10)
        demand: previous(level, 100) + e
        level: previous(level, 100) + 0.3 * e
        other: previous(walk, 100) + normal(0, 2)
        walk: previous(walk, 100) + normal(0, 1)
      drivers: [e, other]
  warehouse:
    description: 200 synthetic series from Model 4 at α = 0.3, with 48 periods of history and a lead time of 9.
    generate: &warehouse
      items: 200
      periods: 57
      series:
        e: normal(0, 10)
        demand: previous(level, 100) + e
        level: previous(level, 100) + 0.3 * e
  large-warehouse:
    description: 5,000 such synthetic series, for the charts.
    generate: { <<: *warehouse, items: 5000 }
  raf: { public: raf, label: RAF }
  carparts: { public: carparts, label: car parts }
  auto: { public: auto, label: automotive }
  hospital: { public: hospital }

# The conclusions in retest.yaml, on the public datasets above.
retest: [study.yaml]

experiments:
  lead-times:
    title: Forecasts of lead-time demand
    dataset: warehouse
    protocol: &nine { train: 48, horizon: 9, totals: true }
    techniques: &parameters
      known: ses(alpha=0.3, init=100)
      estimated: ses-fitted
    output: forecasts
    summary: false
  many-lead-times:
    title: Forecasts of lead-time demand, for the charts
    dataset: large-warehouse
    protocol: *nine
    techniques: *parameters
    output: forecasts
    summary: false

tables:
  alphas: { grid: { alpha: [0, 0.2, 0.5, 1] } }
  factors:
    grid: { alpha: { from: 0, to: 1, by: 0.1 }, h: { from: 1, to: 10 } }
    steps:
      - derive:
          f: leadTimeFactor(alpha, h)
          g: leadTimeBound(alpha, h)
          root: traditionalFactor(h)
          error of g: 100 - 100 * g / f
          error of root: 100 - 100 * root / f
  limits:
    grid: { alpha: [0.1, 0.5, 1], h: [1000000000000] }
    steps:
      - derive:
          error of g: 100 - 100 * leadTimeBound(alpha, h) / leadTimeFactor(alpha, h)
          error of root: 100 - 100 * traditionalFactor(h) / leadTimeFactor(alpha, h)

  # Simulation
  simulated-factors:
    from: single-source
    steps:
      - filter: t == 2 or t == 5 or t == 10
      - summarise: { simulated: sd(total) / 10, paths: count() }
        by: [alpha, t]
      - derive: { h: t }
  single-source-check:
    from: simulated-factors
    steps:
      - filter: alpha == 0.5 and h == 10
      - derive: { model: '"single source"', formula: "leadTimeFactor(alpha, h)" }
  two-sources-check:
    from: two-sources
    steps:
      - filter: t == 10
      - summarise: { model: '"two sources"', simulated: sd(total) / 10, paths: count(), formula: "leadTimeFactor(0.5, 10)" }
  holt-check:
    from: holt
    steps:
      - filter: t == 10
      - summarise: { model: '"Holt"', simulated: sd(total) / 10, paths: count(), formula: "holtLeadTimeFactor(0.5, 0.1, 10)" }
  variance-checks:
    title: The simulated factor against the formula, at a lead time of 10
    caption: z is the gap between the two variances, in standard errors. The traditional factor is 3.16.
    from: [single-source-check, two-sources-check, holt-check]
    steps:
      - derive: { z: ((simulated / formula)^2 - 1) / sqrt(2 / (paths - 1)) }
      - select: [model, paths, formula, simulated, z]
  one-period-checks:
    title: The simulated variance of the tenth period's demand, against Eq. 8
    caption: Both are in units of σ². z is their gap, in standard errors.
    from: single-source
    steps:
      - filter: t == 10
      - summarise: { paths: count(), formula: (10 - 1) * alpha^2 + 1, simulated: variance(demand) / 100 }
        by: alpha
      - derive: { z: (simulated / formula - 1) / sqrt(2 / (paths - 1)) }
  changes:
    from: long-paths
    steps:
      - derive: { change: demand - lag(demand), other change: other - lag(other) }
  equation-5:
    title: Eq. 5 with each sign
    caption: The largest gap between a simulated change in demand and what the equation says that it is. The right sign leaves none.
    from: changes
    steps:
      - summarise:
          plus, as printed: max(abs(change - e - 0.7 * lag(e)))
          minus: round(max(abs(change - e + 0.7 * lag(e))), 9)
      - longer: { columns: ["plus, as printed", minus], names: last sign, values: largest gap }
  lag-one:
    title: Successive changes in Model 3, with σe = 2 and σv = 1
    caption: The printed expression matches neither. The covariance is −σe², and the correlation is −σe² / (2σe² + σv²).
    from: changes
    steps:
      - summarise:
          covariance: covariance(other_change, lag(other_change))
          correlation: correlation(other_change, lag(other_change))
      - longer: { columns: [covariance, correlation], names: statistic, values: simulated }
      - derive:
          printed: -4 / (4 + 1)
          derived: 'statistic == "covariance" ? -4 : -4 / 9'
          margin: 'statistic == "covariance" ? 9 * 1.96 / sqrt(2000) : 1.96 / sqrt(2000)'
  estimates:
    title: Maximum-likelihood estimates from 48 periods
    caption: Over 5,000 synthetic series. A short history leaves α and σ low on average, which costs service.
    from: many-lead-times
    steps:
      - filter: technique == "estimated"
      - select: { seed level: estimated seed, α: estimated alpha, σ: estimated sigma }
      - longer: { columns: [seed level, α, σ], names: parameter, values: value }
      - summarise:
          truth: 'parameter == "α" ? 0.3 : parameter == "σ" ? 10 : 100'
          mean: mean(value)
          deviation: sd(value)
          5th percentile: quantile(value, 0.05)
          95th percentile: quantile(value, 0.95)
        by: parameter
  service-at-95:
    from: lead-times
    steps:
      - &factors
        derive:
          parameters: technique
          sigma: 'technique == "known" ? 10 : estimated_sigma'
          √h: traditionalFactor(9)
          g: leadTimeBound(estimated_alpha, 9)
          f: leadTimeFactor(estimated_alpha, 9)
      - &by-rule { longer: { columns: [√h, g, f], names: rule, values: factor } }
      - summarise:
          service: 100 * mean(actual <= orderUpToLevel(forecast, sigma * factor, 0.95))
          margin: 196 * sqrt(0.95 * 0.05 / count())
        by: [parameters, rule]
  service:
    title: Service achieved against the target
    caption: The per cent of 5,000 synthetic lead times in which demand stayed within the order-up-to level.
    from: many-lead-times
    steps:
      - *factors
      - *by-rule
      - derive: { z: (actual - forecast) / (sigma * factor) }
      - summarise:
          "50": 100 * mean(z <= normalQuantile(0.5))
          "60": 100 * mean(z <= normalQuantile(0.6))
          "70": 100 * mean(z <= normalQuantile(0.7))
          "80": 100 * mean(z <= normalQuantile(0.8))
          "90": 100 * mean(z <= normalQuantile(0.9))
          "95": 100 * mean(z <= normalQuantile(0.95))
          "99": 100 * mean(z <= normalQuantile(0.99))
        by: [parameters, rule]
  targets:
    rows:
      - { name: "50", target: 50 }
      - { name: "60", target: 60 }
      - { name: "70", target: 70 }
      - { name: "80", target: 80 }
      - { name: "90", target: 90 }
      - { name: "95", target: 95 }
      - { name: "99", target: 99 }

figures:
  factors:
    title: The factor f against the lead time
    caption: The line for α = 0 is the traditional √h. Any positive α leaves it far behind as the lead time grows.
    from: factors
    steps:
      - filter: alpha == 0 or alpha == 0.1 or alpha == 0.3 or alpha == 0.5 or alpha == 1
      - derive: { constant: 'concat("α = ", alpha)' }
    chart: { kind: line, x: h, y: f, colour: constant, xTitle: Lead time h (periods), yTitle: "f(α, h)" }
  service:
    title: Service achieved under √h, g and f
    caption: A rule that keeps its promise lies on the diagonal. √h falls well short; f is on it when the parameters are known, and below it when they are estimated.
    from: service
    steps:
      - longer: { columns: ["50", "60", "70", "80", "90", "95", "99"], names: name, values: achieved }
      - join: targets
        by: name
    chart: { kind: line, x: target, y: achieved, colour: rule, facet: parameters, xTitle: Target (%), yTitle: Achieved (%), reference: { diagonal: true } }

findings:
  - from: service
    steps: [{ select: { parameters: parameters, rule: rule, achieved: "95" } }]
    text: >-
      On synthetic series with α = 0.3 and a lead time of 9, a 95% target gives
      {first(achieved, parameters == "known" and rule == "√h")}% under √h and
      {first(achieved, parameters == "known" and rule == "f")}% under f, or
      {first(achieved, parameters == "estimated" and rule == "f")}% when the parameters must be estimated.

claims:
  - id: table-1
    where: Table 1
    what: The factor f(α, h)
    headline: true
    printed: { file: table-1.csv }
    computed: { from: factors, by: [alpha, h], value: f }
  - id: largest-error-of-g
    where: Conclusion
    conclusion: Within Table 1, the error of g is largest at α = 1 and h = 10, and is under 12%.
    computed:
      from: factors
      holds: max(error_of_g) < 12 and argmax(alpha, error_of_g) == 1 and argmax(h, error_of_g) == 10
      effect: { label: largest error, value: max(error_of_g), unit: "%" }
  - id: limit-of-g
    where: Conclusion
    what: The error of g as the lead time grows without limit, in per cent
    published: { "0.1": "13.4", "0.5": "13.4", "1": "13.4" }
    computed: { from: limits, by: alpha, value: error_of_g }
  - id: largest-error-of-root
    where: Conclusion
    what: The largest error of √h within Table 1, in per cent
    published: "84"
    computed: { from: factors, value: max(error_of_root) }
  - id: limit-of-root
    where: Conclusion
    what: The error of √h as the lead time grows without limit, in per cent
    published: "100"
    computed: { from: limits, value: min(error_of_root) }
  - id: g-is-a-lower-bound
    where: Eq. 11
    conclusion: g equals f where α = 0 or h = 1, and is below it elsewhere.
    computed:
      from: factors
      holds: "all(alpha == 0 or h == 1 ? abs(f - g) < 1e-9 : g < f)"
  - id: completing-the-square
    where: Appendix 2
    conclusion: f² equals h(1 + α(h − 1)/2)² + α²h(h² − 1)/12.
    computed:
      from: factors
      holds: all(abs(h * (1 + alpha * (h - 1) / 2)^2 + alpha^2 * h * (h^2 - 1) / 12 - f^2) < 1e-9)
  - id: appendix-form-of-g
    where: Appendix 2
    conclusion: Appendix 2's g, √(h(1 + α(h − 1)/2)), is the g of Eq. 11.
    computed:
      from: factors
      steps: [{ derive: { gap: 100 - 100 * sqrt(h * (1 + alpha * (h - 1) / 2)) / g } }]
      holds: max(abs(gap)) < 1e-9
      effect: { label: largest gap, value: max(gap), unit: "%" }
    note: In our copy the root covers the bracket too.
  - id: holt-factor
    where: Conclusion
    conclusion: With a constant growth rate the Holt factor is f(α1, h), and with a changing one it is larger.
    computed:
      from: factors
      holds: all(abs(holtLeadTimeFactor(alpha, 0, h) - f) < 1e-9 and (h == 1 or holtLeadTimeFactor(alpha, 0.1, h) > f))
  - id: equation-8
    where: Eq. 8
    conclusion: The variance of demand j periods ahead is ((j − 1)α² + 1)σ², within Monte Carlo error.
    computed:
      from: one-period-checks
      by: alpha
      holds: abs(z) < 1.96
      effect: { label: simulated variance over the formula's, value: simulated / formula }
    note: Our copy has s for σ.
  - id: variance-formula
    where: Eq. 10
    conclusion: The variance of simulated lead-time demand agrees with the formula, within Monte Carlo error.
    headline: true
    computed:
      from: variance-checks
      by: model
      holds: abs(z) < 1.96
      effect: { label: simulated factor over the formula's, value: simulated / formula }
  - id: table-1-simulated
    where: Table 1
    what: The factor f(α, h), from simulated paths
    published:
      "0": { "2": "1.41", "5": "2.24", "10": "3.16" }
      "0.2": { "2": "1.56", "5": "3.19", "10": "6.28" }
      "0.5": { "2": "1.80", "5": "4.74", "10": "11.24" }
      "1": { "2": "2.24", "5": "7.42", "10": "19.62" }
    computed: { from: simulated-factors, by: [alpha, h], value: simulated }
  - id: equation-5
    where: Eq. 5
    conclusion: Model 4 obeys y(t) = y(t−1) + e(t) + (1 − α)·e(t−1).
    headline: true
    computed:
      from: equation-5
      holds: first(largest_gap) < 1e-6
      effect: { label: largest gap, value: first(largest_gap) }
    note: It obeys the equation exactly with a minus before the last term.
  - id: lag-one-covariance
    where: Models for simple exponential smoothing
    conclusion: In Model 3, successive changes have the covariance −σe² / (σe² + σv²).
    headline: true
    computed:
      from: lag-one
      by: statistic
      holds: abs(simulated - printed) < margin
      effect: { label: simulated value, value: simulated }
    note: We also try the expression as a correlation. With σe = 2 and σv = 1 it gives −0.8.
    ours: statistic == "correlation"
  - id: covariance-is-negative
    where: Models for simple exponential smoothing
    conclusion: In Model 3, that covariance is not positive.
    computed: { from: lag-one, holds: all(simulated <= 0) }
  - id: root-falls-short
    where: Conclusion
    conclusion: When the level moves, an order-up-to level from √h misses a 95% target.
    computed:
      from: service-at-95
      steps: [{ filter: rule == "√h" }]
      by: parameters
      holds: service < 95 - margin
      effect: &achieved { label: service achieved, value: service, unit: "%" }
  - id: f-meets-the-target
    where: Conclusion
    conclusion: When the level moves, an order-up-to level from f or g meets a 95% target, within Monte Carlo error.
    computed:
      from: service-at-95
      steps: [{ filter: rule != "√h" }]
      by: [rule, parameters]
      holds: service >= 95 - margin
      effect: *achieved
    ours: parameters == "estimated"
    note: The paper derives f for known parameters, and does not say what estimating them costs.
