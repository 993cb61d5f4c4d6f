# yaml-language-server: $schema=../study.schema.json
formatVersion: 1
id: classics-against-moderns
title: "Classics against moderns: what should a team use today?"
description: >-
  Every technique in the five papers meets those that a team would pick now, on over 10,000 real spare parts, under one
  protocol: three months ahead, from each of the last six origins. There is no paper behind this study. Its conclusions
  are common beliefs, each with a rule that decides it.

summary:
  question: On real spare parts, do today's techniques forecast better than those of the five papers?
  conclusions:
    - { says: The best modern technique is materially better than the best classic one., claims: [moderns-are-materially-better] }
    - { says: Techniques made for intermittent demand beat single smoothing., claims: [intermittent-methods-beat-smoothing] }
    - { says: Smoothing with a trend does worse than smoothing without., claims: [trend-does-not-pay] }
    - { says: MASE rewards forecasting zero., claims: [mase-rewards-zero] }
  chart: { claims: [moderns-are-materially-better, intermittent-methods-beat-smoothing] }

seed: 1

assumptions:
  - >-
    The measure is MSSE, the scaled squared error, which is least when the forecast is the expected demand. MASE and RMSSE
    both reward forecasting nothing, where many parts sell nothing in the months scored.
  - >-
    RMSSE was the measure chosen before the results were seen, and MSSE took its place when RMSSE ranked zero first. So
    RMSSE stays as the second reading of every conclusion.
  - Constants are the usual ones or the papers' own, and are not tuned. Negative forecasts are raised to zero, and seasons are additive.
  - >-
    Classes come from the months before the first origin. An item is frequent if the mean interval between demands is
    under 1.32, and steady if the squared coefficient of variation of their sizes is under 0.49.
  - The automotive parts have 16 months before the first origin, so the seasonal techniques that need more sit out there.
  - The data has no flying hours or requisitions, so techniques that need a driver use calendar time or are left out.
  - >-
    A gain holds if its whole 95% interval is above 1%, and fails if the whole interval shows as large a loss. A material
    gain is one of over 5%.

readings:
  measure:
    question: Is each part's scaled squared error averaged as it is, or with its root taken?
    options: { MSSE: MSSE, RMSSE: RMSSE }

datasets:
  raf:
    public: raf
    label: RAF
    attributes: &classes
      interval: count(t <= max(t) - 8 and not isMissing(demand)) / count(t <= max(t) - 8 and demand > 0)
      variation: orElse(variance(demand, t <= max(t) - 8 and demand > 0) / mean(demand, t <= max(t) - 8 and demand > 0)^2, 0)
      class: >-
        isMissing(interval) ? "no demand" : interval < 1.32 ? (variation < 0.49 ? "smooth" : "erratic")
        : (variation < 0.49 ? "intermittent" : "lumpy")
  carparts: { public: carparts, label: car parts, attributes: *classes }
  auto: { public: auto, label: automotive, attributes: *classes }

experiments:
  contest:
    title: Every technique on real spare parts
    dataset: [raf, carparts, auto]
    protocol: { horizon: 3, origins: 6, clip: true }
    techniques:
      issue rate: mean
      moving average: moving-average(window=6)
      weighted moving average: weighted-moving-average(weights=[0.30, 0.25, 0.20, 0.15, 0.07, 0.03])
      double moving average: double-moving-average(window=3)
      single smoothing: ses(alpha=0.1, init=mean, warmup=12)
      tracked smoothing: tracked(of=ses(alpha=0.25, init=mean, warmup=6))
      adaptive smoothing: adaptive-ses(init=mean, warmup=12)
      adaptive double smoothing: adaptive-brown-linear(init=mean, warmup=12)
      Brown linear: brown-linear(alpha=0.1, init=mean, warmup=12)
      Brown adaptive: brown-adaptive(discount=0.9, init=mean, warmup=12)
      Brown quadratic: brown-quadratic(alpha=0.1, init=mean, warmup=12)
      Holt: holt(alpha=0.1, beta=0.1, init=mean, warmup=12)
      Chow: chow(init=mean, warmup=12)
      Winters: winters(alpha=0.1, seasonality=additive)
      Harrison: harrison(seasonality=additive)
      linear regression: linear-regression
      multiple regression: multiple-regression
      stepwise regression: stepwise-regression
      decomposition: decomposition(seasonality=additive)
      Census II: census-ii(seasonality=additive)
      Box-Jenkins: arima(search=approximate, reselect=12)
      Focus: focus
      naive: naive
      seasonal naive: seasonal-naive
      zero: zero
      Croston: croston(alpha=0.1)
      SBA: sba(alpha=0.1)
      TSB: tsb(alpha=0.1, beta=0.1)
      ADIDA: adida
      IMAPA: imapa
      fitted smoothing: ses-fitted
      damped trend: damped-trend(init=mean, warmup=12)
      Theta: theta
      gamma-Poisson: gamma-poisson
      combination: combination
    metrics: { MSSE: msse, RMSSE: rmsse, MASE: mase, bias: bias }
  stock:
    title: Stock held and demand met on the RAF parts
    dataset: raf
    protocol: { train: 24, horizon: 1, clip: true }
    techniques:
      issue rate: mean
      single smoothing: ses(alpha=0.1, init=mean, warmup=12)
      weighted moving average: weighted-moving-average(weights=[0.30, 0.25, 0.20, 0.15, 0.07, 0.03])
      Brown linear: brown-linear(alpha=0.1, init=mean, warmup=12)
      Brown quadratic: brown-quadratic(alpha=0.1, init=mean, warmup=12)
      Croston: croston(alpha=0.1)
      SBA: sba(alpha=0.1)
      TSB: tsb(alpha=0.1, beta=0.1)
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
  moderns:
    rows:
      - { technique: Croston, era: modern }
      - { technique: SBA, era: modern }
      - { technique: TSB, era: modern }
      - { technique: ADIDA, era: modern }
      - { technique: IMAPA, era: modern }
      - { technique: fitted smoothing, era: modern }
      - { technique: damped trend, era: modern }
      - { technique: Theta, era: modern }
      - { technique: gamma-Poisson, era: modern }
      - { technique: combination, era: modern }
      - { technique: naive, era: baseline }
      - { technique: seasonal naive, era: baseline }
      - { technique: zero, era: baseline }
  scores:
    from: contest
    steps:
      - filter: not isMissing(MSSE)
      - join: moderns
        by: technique
      - derive: { era: 'orElse(era, "classic")' }
  means:
    from: scores
    steps:
      - summarise: { score: mean($measure), rooted: mean(RMSSE) }
        by: [dataset, era, technique]
  champions:
    from: means
    steps:
      - summarise: { champion: "argmin(technique, score)" }
        by: [dataset, era]
  final:
    from: scores
    steps:
      - join: champions
        by: [dataset, era]
      - filter: technique == champion
      - contrast: { value: $measure, between: era, of: modern, against: classic }
        by: dataset
  against-smoothing:
    from: scores
    steps:
      - contrast: { value: $measure, against: single smoothing }
        by: dataset
  by-class:
    title: The best classic and the best modern technique, by demand class
    caption: Mean MSSE; lower is better. The gain is the per cent by which the modern one is lower. Zero shows what forecasting nothing scores.
    from: scores
    steps:
      - summarise: { items: count(), score: mean(MSSE) }
        by: [dataset, class, era, technique]
      - summarise:
          items: max(items)
          best classic: argmin(technique, score, era == "classic")
          classic: min(score, era == "classic")
          best modern: argmin(technique, score, era == "modern")
          modern: min(score, era == "modern")
          gain (%): 100 - 100 * min(score, era == "modern") / min(score, era == "classic")
          zero: first(score, technique == "zero")
        by: [dataset, class]
      - sort: [dataset, -items]
  class-means:
    title: Every technique by demand class
    caption: Mean MSSE; lower is better.
    from: scores
    steps:
      - summarise: { score: mean(MSSE) }
        by: [dataset, technique, class]
      - wider: { names: class, values: score }
        by: [dataset, technique]
  ranks:
    title: Friedman's test and mean ranks
    caption: Ranks count wins and ignore their size, which favours a forecast of zero on sparse parts. Two mean ranks differ, by Nemenyi's test, if their gap exceeds the critical difference.
    section: tests
    from: scores
    steps:
      - friedman: { value: MSSE }
        by: dataset
      - sort: [dataset, mean rank]
  stock-curve:
    title: Stock value and fill rate on the RAF parts
    caption: >-
      An order-up-to policy with each part's own lead time and price, over the last 60 months. The fill rate is the
      per cent of all units demanded that were met at once; stock is the mean value on hand for a part, in pounds.
    from: stock
    steps:
      - filter: not isMissing(value_70) and not isMissing(filled_70)
      - longer: { columns: [filled 70, filled 85, filled 95, filled 99], names: level, values: filled }
      - derive:
          target: 'level == "filled 70" ? 70 : level == "filled 85" ? 85 : level == "filled 95" ? 95 : 99'
          value: "target == 70 ? value_70 : target == 85 ? value_85 : target == 95 ? value_95 : value_99"
      - summarise: { fill rate: 100 * sum(filled) / sum(demanded), stock value: mean(value) }
        by: [technique, target]

figures:
  gains:
    title: Every technique against single smoothing
    caption: Right of the line, a technique has a lower mean MSSE than smoothing at α = 0.1. Bars are 95% intervals.
    from: against-smoothing
    chart: { kind: interval, x: gain, y: a, low: low, high: high, facet: dataset, freeScales: true, xTitle: Reduction in MSSE (%), yTitle: Technique, reference: { x: 0 } }
  car-part-ranks:
    title: Mean ranks on the car parts
    caption: Lower is better. Nemenyi's test cannot tell the techniques that touch the shaded band from the best.
    from: scores
    steps: [{ filter: dataset == "car parts" }, { friedman: { value: MSSE } }]
    chart: { kind: critical-difference, x: mean rank, y: technique, high: critical difference }
  fill-rate:
    title: Demand met against stock held
    caption: Each line joins four service targets, from 70% to 99%. A line further up and to the left meets more demand with less stock.
    from: stock-curve
    chart: { kind: line, x: stock value, y: fill rate, colour: technique, xTitle: Mean stock value of a part (£), yTitle: Fill rate (%) }

findings:
  - from: final
    text: The best modern technique's gain over the best classic one runs from {min(gain)}% to {max(gain)}% of MSSE on the three datasets.
  - from: means
    steps:
      - summarise: { best: "argmin(technique, score)", rooted: "argmin(technique, rooted)" }
        by: dataset
    text: >-
      The lowest mean MSSE belongs to "{first(best, dataset == "RAF")}" on the RAF parts,
      "{first(best, dataset == "car parts")}" on the car parts and "{first(best, dataset == "automotive")}" on the automotive parts.
      With the root, as RMSSE, it belongs to "{first(rooted, dataset == "RAF")}", "{first(rooted, dataset == "car parts")}" and
      "{first(rooted, dataset == "automotive")}".
  - from: scores
    steps:
      - filter: technique == "single smoothing"
      - summarise: { share: "100 * sum(MSSE, MSSE > quantile(MSSE, 0.99)) / sum(MSSE)" }
        by: dataset
    text: >-
      The worst 1% of the parts carry {min(share)}% to {max(share)}% of single smoothing's MSSE. The more they carry, the
      wider the intervals.

claims:
  - id: moderns-are-materially-better
    where: This study
    conclusion: The best modern technique is materially more accurate than the best classic one.
    headline: true
    computed:
      from: final
      by: dataset
      holds: low > 5
      fails: high < 5
      effect: { label: reduction in error, value: gain, low: low, high: high, unit: "%", matters: 5 }
    note: Each side's best is picked on the same errors, which flatters both.
  - id: intermittent-methods-beat-smoothing
    where: This study
    conclusion: Techniques made for intermittent demand are more accurate than single smoothing.
    headline: true
    computed:
      from: against-smoothing
      steps:
        - derive: { technique: a }
        - filter: a == "Croston" or a == "SBA" or a == "TSB" or a == "IMAPA"
      by: [dataset, technique]
      expect: above
      effect: &gain { label: reduction in error, value: gain, low: low, high: high, unit: "%", matters: 1 }
    note: On the RAF parts, which are the sparsest, the measure decides which side leads; see Readings.
  - id: trend-does-not-pay
    where: This study
    conclusion: Single smoothing is more accurate than Markland's and Strasheim's choices, Brown's quadratic and linear methods.
    headline: true
    computed:
      from: against-smoothing
      steps: [{ filter: a == "Brown linear" or a == "Brown quadratic" }]
      by: dataset
      expect: above
      effect: { label: excess error of the better of the two, value: -max(gain), low: -max(high), high: -max(low), unit: "%", matters: 1 }
  - id: mase-rewards-zero
    where: This study
    conclusion: By MASE, forecasting zero beats single smoothing.
    headline: true
    computed:
      from: contest
      steps: [{ contrast: { value: MASE, of: zero, against: single smoothing }, by: dataset }]
      by: dataset
      expect: above
      effect: { <<: *gain, label: reduction in MASE }
