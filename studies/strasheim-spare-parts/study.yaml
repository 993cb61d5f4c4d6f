# yaml-language-server: $schema=../study.schema.json
formatVersion: 1
id: strasheim-spare-parts
title: "Strasheim: is Brown's linear method best for motor spares?"
citation: J. J. Strasheim, Demand Forecasting for Motor Vehicle Spare Parts.
description: >-
  Strasheim sought one technique to forecast three months of a dealer's parts from a year of history. He judged by the
  per cent of acceptable forecasts and by the per cent error in their cost, and chose Brown's linear smoothing. He prints
  no data, and the results of that one technique only. So we build every technique that he names, and run his contest on
  a synthetic catalogue and on public data.

summary:
  question: Which one technique should forecast three months of a dealer's motor spares from a year of history?
  conclusions:
    - says: Brown's linear smoothing gives the most acceptable forecasts.
      where: Section 6.2
      claims: [most-acceptable, averages, most-acceptable-on-public-data]
    - says: It has the lowest error in cost.
      where: Section 6.2
      claims: [lowest-cost-error, lowest-cost-error-on-raf]
    - says: It needs little history, and little tuning.
      where: Section 6.2
      claims: [little-history, stable-in-alpha, narrowest-range, reasonable-cost-range]
    - says: A smoothing constant of 0.03 serves well.
      where: Section 6.3
      claims: [operating-alpha-on-synthetic-data, operating-alpha]

seed: 1

assumptions:
  - >-
    An item is fast if it sold in 10 or more of the 12 months before the first forecast, medium in 7 to 9, slow in 4 to 6,
    and otherwise irregular. The paper gives no limits.
  - The tables' "Average" is the result at the best alpha, and "Range" its spread over alphas from 0 to 0.9.
  - As in the paper, each technique is shown at the alpha that suits the reported errors best, which is hindsight.
  - The cost error is the gap between the value of all forecasts and the value of all demand, as a per cent of the latter, without its sign.
  - Forecasts below zero are raised to zero, since they are quantities to order.
  - Seasons are additive, because the multiplicative forms are undefined for a month of no demand.
  - The paper only names most techniques. They follow Makridakis, Wheelwright and McGee, or are marked as reconstructions.
  - Brown's one-parameter adaptive method equals his linear one, so it is not counted as a rival.

readings:
  start:
    question: Where does smoothing start?
    options: { mean of the history: mean, first month: first }

datasets:
  catalogue:
    description: >-
      7,000 synthetic priced items over 15 months. Rates of demand are spread widely, and set so that a little over 832
      items sell in four months or more of the year. Each item grows or declines at a steady rate, with no season.
    generate:
      items: 7000
      periods: 15
      attributes:
        price: lognormal(30, 1.2)
        rate: lognormal(0.065, 1.7)
        growth: normal(0, 0.03)
      series:
        demand: negativeBinomial(rate * exp(growth * (t - 6)), 2)
    attributes:
      months: count(demand > 0 and t <= 12)
  regular:
    description: The 832 synthetic items that sell most regularly
    from: catalogue
    top: { count: 832, by: months }
  classed:
    description: Those 832 synthetic items, by class
    from: regular
    attributes:
      class: 'months >= 10 ? "fast" : months >= 7 ? "medium" : "slow"'
  whole-catalogue:
    description: The whole synthetic catalogue, by class
    from: catalogue
    attributes:
      class: 'months >= 10 ? "fast" : months >= 7 ? "medium" : months >= 4 ? "slow" : "irregular"'
  long-history:
    description: 832 synthetic priced items like the regular ones, over 51 months, with a mild yearly season and slower growth.
    generate:
      items: 832
      periods: 51
      attributes:
        price: lognormal(30, 1.2)
        rate: lognormal(1.3, 0.9)
        growth: normal(0, 0.01)
        season: uniform(0, 0.4)
        peak: uniform(0, 12)
      series:
        demand: negativeBinomial(rate * exp(growth * (t - 42)) * (1 + season * sin(2 * pi * (t - peak) / 12)), 2)
  examples:
    description: Three synthetic fast items, for the figures.
    generate:
      items: shapes
      periods: 30
      series:
        demand: negativeBinomial(20 * exp(growth * (t - 15)), 2)
  carparts: { public: carparts, label: car parts }
  auto: { public: auto, label: automotive }
  raf: { public: raf, label: RAF }

# The conclusions in retest.yaml, on the public datasets above.
retest: [study.yaml]

experiments:
  twelve-months:
    title: The contest on 12 months of history
    dataset: classed
    protocol: &year { horizon: 3, totals: true, clip: true, window: 12, tuning: sweep }
    techniques: &contest
      average: mean
      moving average: moving-average(window=6)
      weighted moving average: weighted-moving-average
      double moving average: double-moving-average(window=3)
      single smoothing: ses(alpha={0 to 0.9 by 0.1}, init=$start)
      adaptive smoothing: adaptive-ses(init=$start)
      Brown linear: &brown brown-linear(alpha={0 to 0.9 by 0.1}, init=$start)
      Holt: holt(alpha={0 to 0.9 by 0.1}, beta=0.1, init=$start)
      Brown quadratic: brown-quadratic(alpha={0 to 0.9 by 0.1}, init=$start)
      Chow: chow(init=$start)
      linear regression: linear-regression
      Focus: focus
    metrics: &synthetic-measures
      acceptable: acceptable-forecast
      forecast cost: forecast-cost
      demand cost: demand-cost
    summary: false
  six-months:
    title: The contest on 6 months of history
    dataset: classed
    protocol: { <<: *year, window: 6 }
    techniques: *contest
    metrics: *synthetic-measures
    summary: false
  brown-on-six-months:
    title: Brown's linear method on 6 months of history
    dataset: classed
    protocol: { <<: *year, window: 6 }
    techniques: { Brown linear: *brown }
    metrics: { acceptable: acceptable-forecast }
    summary: false
  operating:
    title: Brown's linear method at the α of 0.03 in use
    dataset: classed
    protocol: *year
    techniques: { Brown linear: "brown-linear(alpha=0.03, init=$start)" }
    metrics: *synthetic-measures
    summary: false
  every-technique:
    title: Every technique on 12 months of history, at α = 0.1
    dataset: classed
    protocol: { <<: *year, tuning: honest }
    techniques: &every
      average: mean
      moving average: moving-average(window=6)
      weighted moving average: weighted-moving-average
      double moving average: double-moving-average(window=3)
      single smoothing: ses(alpha=0.1, init=$start)
      adaptive smoothing: adaptive-ses(init=$start)
      Brown linear: brown-linear(alpha=0.1, init=$start)
      Holt: holt(alpha=0.1, beta=0.1, init=$start)
      Brown quadratic: brown-quadratic(alpha=0.1, init=$start)
      Winters: winters(alpha=0.1, seasonality=additive)
      Chow: chow(init=$start)
      Brown adaptive: brown-adaptive(discount=0.9, init=$start)
      Harrison: harrison(seasonality=additive)
      linear regression: linear-regression
      multiple regression: multiple-regression
      decomposition: decomposition(seasonality=additive)
      Census II: census-ii(seasonality=additive)
      Box-Jenkins: arima(search=approximate)
      Focus: focus
    metrics: *synthetic-measures
    summary: false
  long-contest:
    title: Every technique on four years of history
    dataset: long-history
    protocol: { horizon: 3, totals: true, clip: true }
    techniques: *every
    metrics: *synthetic-measures
    summary: false
  standard-measures:
    title: The standard measures that the paper sets aside, on one-month forecasts of synthetic items
    dataset: long-history
    protocol: { origins: 12, horizon: 1, clip: true }
    techniques:
      average: mean
      moving average: moving-average(window=6)
      single smoothing: ses(alpha=0.1, init=$start)
      Brown linear: brown-linear(alpha=0.1, init=$start)
      Holt: holt(alpha=0.1, beta=0.1, init=$start)
    metrics:
      mean error: mean-error
      MAE: mae
      SSE: sse
      MSE: mse
      deviation: error-deviation
      percentage error: percentage-error
      MPE: mpe
      MAPE: mape
      Theil's U: theil-u
      Durbin-Watson: durbin-watson
      forecasting index: forecasting-index
  put-back:
    title: The irregular synthetic items put back
    dataset: whole-catalogue
    protocol: { <<: *year, tuning: honest }
    techniques:
      Brown linear: brown-linear(alpha=0.1, init=$start)
      single smoothing: ses(alpha=0.1, init=$start)
      average: mean
      always zero: zero
    metrics: *synthetic-measures
    summary: false
  example-forecasts:
    title: Forecasts of three fast items
    dataset: examples
    protocol: { train: 6, window: 12, horizon: 3, totals: true, clip: true }
    techniques: { Brown linear: "brown-linear(alpha=0.1, init=$start)" }
    output: forecasts
    summary: false

tables:
  printed: { file: results-tables.csv }
  shapes:
    evidence: surrogate
    rows:
      - { figure: "1: constant", growth: 0 }
      - { figure: "2: declining", growth: -0.05 }
      - { figure: "3: increasing", growth: 0.05 }

  # The sweep of alpha
  class-sums:
    from: twelve-months
    steps:
      - summarise: { items: count(), accepted: sum(acceptable), forecast: sum(forecast_cost), demand: sum(demand_cost) }
        by: [technique, alpha, class]
  all-sums:
    from: class-sums
    steps:
      - summarise: { class: '"all"', items: sum(items), accepted: sum(accepted), forecast: sum(forecast), demand: sum(demand) }
        by: [technique, alpha]
  sweep:
    from: [all-sums, class-sums]
    steps:
      - derive: { acceptable: accepted / items, cost error: abs(100 * forecast / demand - 100) }
  best:
    from: sweep
    steps:
      - &at-best-alpha
        summarise:
          acceptable: max(acceptable)
          its alpha: argmax(alpha, acceptable)
          its range: "count() > 1 ? max(acceptable) - min(acceptable) : null"
          cost error: min(cost_error)
          cost alpha: argmin(alpha, cost_error)
          cost range: "count() > 1 ? max(cost_error) - min(cost_error) : null"
        by: [class, technique]
      - &ranked
        derive: { rank: rank(-acceptable), cost rank: rank(cost_error) }
        by: class
  ranking:
    title: The techniques that apply to 12 months of history, ranked on both measures
    headings: &headings { its alpha: best alpha, its range: range over alphas }
    caption: >-
      Per cent acceptable (higher is better) and per cent cost error (lower is better) on all 832 items, each at its best
      alpha, with its range over the alphas. A technique with no alpha to sweep has no range.
    from: best
    steps:
      - filter: class == "all"
      - sort: rank
      - &shown { select: [technique, rank, acceptable, its alpha, its range, cost rank, cost error, cost alpha, cost range] }
  ranking-on-six-months:
    title: The same ranking on 6 months of history
    headings: *headings
    caption: As above, with half of the history.
    from: six-months
    steps:
      - summarise: { class: '"all"', acceptable: mean(acceptable), cost error: abs(100 * sum(forecast_cost) / sum(demand_cost) - 100) }
        by: [technique, alpha]
      - *at-best-alpha
      - *ranked
      - sort: rank
      - *shown
  brown-by-class:
    title: Brown's linear method by class
    headings: *headings
    caption: The paper's two tables, on the synthetic items.
    from: best
    steps:
      - filter: technique == "Brown linear"
      - select: [class, rank, acceptable, its alpha, its range, cost rank, cost error, cost alpha, cost range]
  brown-acceptable:
    from: brown-by-class
    steps: [{ derive: { measure: '"acceptable"', alpha: its_alpha, average: acceptable, range: its_range } }]
  brown-cost:
    from: brown-by-class
    steps: [{ derive: { measure: '"cost error"', alpha: cost_alpha, average: cost_error, range: cost_range } }]
  brown-in-use:
    title: Brown's linear method at the α of 0.03 in use, and at its best
    caption: In per cent, on all 832 items. Section 6.3 gives 0.03, which lies between two steps of the tables' alphas.
    from: operating
    steps:
      - summarise:
          class: '"all"'
          acceptable in use: mean(acceptable)
          cost error in use: abs(100 * sum(forecast_cost) / sum(demand_cost) - 100)
      - join: brown-by-class
        by: class
      - select:
          acceptable in use: acceptable in use
          acceptable at best: acceptable
          cost error in use: cost error in use
          cost error at best: cost error
  brown-on-six:
    from: brown-on-six-months
    steps:
      - summarise: { acceptable: mean(acceptable) }
        by: alpha
      - summarise: { class: '"all"', on six: max(acceptable) }

  # Every technique
  fixed-contests:
    from: [every-technique, long-contest]
    steps:
      - derive:
          history: 'source == "long-contest" ? "48 months" : "12 months"'
          item cost error: abs(forecast_cost - demand_cost)
  full-ranking:
    title: Every technique that the paper names, ranked on both measures
    caption: >-
      At α = 0.1. A technique with no figures is not applicable to that history; the table of what was left out says why.
      Over and under cancel in the paper's cost error, so the last column adds them up item by item instead.
    from: fixed-contests
    steps:
      - summarise:
          acceptable: mean(acceptable)
          cost error: abs(100 * sum(forecast_cost) / sum(demand_cost) - 100)
          uncancelled cost error: 100 * sum(item_cost_error) / sum(demand_cost)
        by: [history, technique]
      - derive: { rank: rank(-acceptable), cost rank: rank(cost_error) }
        by: history
      - sort: [-history, rank]
      - select: [history, technique, rank, acceptable, cost rank, cost error, uncancelled cost error]
  acceptable-tests:
    title: Paired tests against Brown's linear method, of acceptable forecasts
    headings: { b: rival }
    caption: At α = 0.1, with the item as the unit. A positive t or effect favours Brown's method.
    section: tests
    from: fixed-contests
    steps:
      - test: { value: acceptable, of: Brown linear }
        by: history
      - &test-columns { select: [history, b, test, n, statistic, p, p adjusted, effect, low, high, effect is] }
  cost-tests:
    title: Paired tests against Brown's linear method, of each item's cost error
    headings: { b: rival }
    caption: At α = 0.1, with the item as the unit. A negative t favours Brown's method.
    section: tests
    from: fixed-contests
    steps:
      - test: { value: item cost error, of: Brown linear }
        by: history
      - *test-columns
  irregular:
    title: What happens when the irregular synthetic items are put back
    caption: >-
      Per cent acceptable, and per cent cost error. Most irregular items sell nothing in three months, so the paper's
      measure rises when they return, and a forecast of zero does best on them.
    from: put-back
    steps:
      - summarise:
          acceptable, regular: mean(acceptable, class != "irregular")
          acceptable, irregular: mean(acceptable, class == "irregular")
          acceptable, all: mean(acceptable)
          cost error, regular: abs(100 * sum(forecast_cost, class != "irregular") / sum(demand_cost, class != "irregular") - 100)
          cost error, all: abs(100 * sum(forecast_cost) / sum(demand_cost) - 100)
        by: technique

figures:
  sweep-of-alpha:
    title: Brown's linear method over the sweep of alpha
    caption: The two measures for each class of synthetic item. Look at how fast each worsens as alpha rises.
    from: sweep
    steps:
      - filter: technique == "Brown linear"
      - longer: { columns: [acceptable, cost error], names: measure, values: per cent }
    chart: { kind: line, x: alpha, y: per cent, colour: class, facet: measure, freeScales: true, xTitle: α }
  figures-1-to-3:
    title: Three fast items (the paper's Figures 1 to 3)
    caption: Three-month demand, and its forecast by Brown's linear method at α = 0.1. The forecast trails a trend in either direction.
    from: example-forecasts
    steps: [{ longer: { columns: [actual, forecast], names: line, values: units } }]
    chart: { kind: line, x: origin, y: units, colour: line, facet: figure, xTitle: Month of the forecast, yTitle: Units in three months }

findings:
  - from: ranking
    steps:
      - derive: { its_rank: 'first(rank, technique == "Brown linear")' }
      - derive: { tied: 'sum(rank == its_rank ? 1 : 0) - 1' }
      - filter: technique == "Brown linear"
    text: >-
      On one synthetic catalogue, Brown's linear method is number {rank} of 12 for acceptable forecasts, tied with {tied}
      others at {acceptable}%, and its best α is {its_alpha}. It is number {cost_rank} for cost error.
  - from: irregular
    text: >-
      Putting the irregular synthetic items back moves its share of acceptable forecasts from
      {first(acceptable_regular)}% to {first(acceptable_all)}%, while always forecasting zero scores
      {last(acceptable_all)}%.

claims:
  - id: most-acceptable
    where: Section 6.2, bullets 1 and 7
    conclusion: Brown's linear method gives the highest share of acceptable forecasts, in every class.
    headline: true
    computed:
      from: best
      by: class
      holds: first(rank, technique == "Brown linear") == 1
      effect:
        label: lead over the best rival
        value: first(acceptable, technique == "Brown linear") - max(acceptable, technique != "Brown linear")
        unit: " points"
  - id: stable-in-alpha
    where: Section 6.2, bullet 2
    conclusion: Its share of acceptable forecasts is not very sensitive to alpha.
    computed:
      from: brown-by-class
      by: class
      holds: its_range <= 15
      effect: { label: range over alpha, value: its_range, unit: " points" }
    note: We allow 15 points, half as much again as the widest range in the paper.
  - id: narrowest-range
    where: Section 6.2, bullet 3
    conclusion: Its range of acceptable forecasts is lower than that of the other techniques with an alpha.
    computed:
      from: best
      steps: &swept [{ filter: class == "all" and not isMissing(its_alpha) }]
      holds: argmin(technique, its_range) == "Brown linear"
  - id: lowest-cost-error
    where: Section 6.2, bullets 4 and 7
    conclusion: Brown's linear method gives the lowest cost error, in every class.
    headline: true
    computed:
      from: best
      by: class
      holds: first(cost_rank, technique == "Brown linear") == 1
  - id: reasonable-cost-range
    where: Section 6.2, bullet 5
    conclusion: Its range of cost error is not the widest among the techniques with an alpha.
    computed:
      from: best
      steps: *swept
      holds: argmax(technique, cost_range) != "Brown linear"
  - id: best-on-both
    where: Section 6.2, bullet 6
    conclusion: At some alpha, it has the best combination of the two measures.
    computed:
      from: sweep
      steps: [{ filter: class == "all" }, { derive: { combined: acceptable - cost_error } }]
      holds: max(combined, technique == "Brown linear") >= max(combined) - 1e-9
    note: We combine them as the per cent acceptable less the per cent cost error.
  - id: little-history
    where: Section 6.2, bullet 8
    conclusion: It needs little history. Six months cost it under five points of acceptable forecasts.
    computed:
      from: brown-by-class
      steps: [{ filter: class == "all" }, { join: brown-on-six, by: class }]
      holds: acceptable - on_six < 5
      effect: { label: points lost, value: acceptable - on_six }
  - id: easily-understood
    where: Section 6.2, bullet 9
    conclusion: It is acceptable in practice because it is easily understood.
    untestable: This is about the people who use it.
  - id: averages
    where: Section 4
    what: Brown's linear method at its best alpha, in per cent
    headline: true
    printed: { file: results-tables.csv, column: average }
    computed: { from: &both [brown-acceptable, brown-cost], by: [measure, class], value: average }
    cause:
      - reason: Our synthetic items are harder to forecast acceptably than his were, in every class.
        when: measure == "acceptable"
  - id: ranges
    where: Section 4
    what: Its range over alpha, in points
    printed: { file: results-tables.csv, column: range }
    computed: { from: *both, by: [measure, class], value: range }
    cause: &response Our synthetic items respond to alpha otherwise than his did.
  - id: best-alphas
    where: Section 4
    what: Its best alpha
    printed: { file: results-tables.csv, column: alpha }
    computed: { from: *both, by: [measure, class], value: alpha }
    cause: *response
  - id: recommended-alphas
    where: Sections 4 and 6.3
    conclusion: The tables' best alphas lie in the ranges that section 6.3 recommends, 0.02 to 0.06 and 0.02 to 0.05.
    ours: true
    computed:
      from: printed
      by: [measure, class]
      holds: '0.02 <= alpha <= (measure == "acceptable" ? 0.06 : 0.05)'
      effect: { label: alpha in the table, value: alpha }
    cannotPass:
      - reason: The tables' alphas step by 0.1, so none could lie in that range. These are the steps on either side of it.
        when: measure == "acceptable"
    cause:
      - reason: The alphas that the table finds best for cost, 0.4 to 0.8, are far from the 0.02 to 0.05 of Section 6.3.
        when: measure == "cost error"
    note: The paper does not say that its recommendation comes from these tables.
  - id: operating-alpha-on-synthetic-data
    where: Section 6.3
    conclusion: At the α of 0.03 in use, Brown's method is about as often acceptable as at the best of the tables' alphas.
    computed:
      from: brown-in-use
      holds: acceptable_in_use >= acceptable_at_best - 2
      effect: { label: lead over the best of the tables' alphas, value: acceptable_in_use - acceptable_at_best, unit: " points", matters: 2 }
  - id: direction-of-lag
    where: Section 2.3.1
    conclusion: Single smoothing forecasts too low on a falling series, and too high on a rising one.
    computed:
      # On a straight line, demand that is `age` months older than the latest differs from next month's by slope × (age + 1).
      grid: { slope: [-1, 1], age: { from: 0, to: 300 } }
      steps:
        - summarise: { excess: sum(0.1 * 0.9^age * -slope * (age + 1)) }
          by: slope
        - derive: { series: 'slope < 0 ? "falling" : "rising"' }
      by: series
      holds: excess * slope > 0
      effect: { label: "forecast less demand, at α = 0.1 and a slope of one unit", value: excess }
    cause: Smoothing lags, so the reverse of this sentence is true.
