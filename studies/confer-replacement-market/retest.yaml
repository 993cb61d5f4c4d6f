# yaml-language-server: $schema=../retest.schema.json
formatVersion: 1

assumptions:
  - >-
    On other data the first year starts each technique, or six to nine months of a history under two years. Negative
    forecasts are raised to zero. Most spare parts have months of no demand, so the usual U2 is the measure.
  - >-
    He chose one constant for all series, and the conclusion is judged with his. Tuning each series apart, with hindsight or
    without, is our own question.
  - >-
    On other data, a gain under 1% counts as immaterial, since WMA's lead in Table 5-1 is under 3%. A conclusion holds if the
    whole 95% interval of its gain is above that, and fails if the whole interval shows as large a loss.

designs:
  months:
    description: by month
    frequency: monthly
    needs: { periods: 12 }
    settings:
      opening: "periods >= 24 ? 12 : least(9, periods - 6)"
    sample: 3000

experiments:
  real-fixed:
    title: The contest on real demand, with the thesis's constants
    dataset: months
    protocol: &one-step { train: $opening, horizon: 1, clip: true }
    techniques:
      MAV: moving-average(window=6)
      WMA: weighted-moving-average(weights=[0.30, 0.25, 0.20, 0.15, 0.07, 0.03])
      SET: tracked(of=ses(alpha=0.25, init=$start, warmup=6), reset=$reset)
      SLT: tracked(of=holt(alpha=0.20, init=$start, warmup=6), reset=$reset)
      DET: tracked(of=brown-linear(alpha=0.15, init=$start, warmup=6), order=2, reset=$reset)
      SAC: &sac adaptive-ses(alpha=0.25, gamma=$gamma, init=$start, warmup=6)
      DAC: &dac adaptive-brown-linear(alpha=0.15, gamma=$gamma, init=$start, warmup=6)
    metrics: &u2 { U2: theil-u(changes=absolute) }
    summary: false
  real-tuned:
    title: The contest on real demand, with constants tuned for each series
    dataset: months
    protocol: { <<: *one-step, tuning: [hindsight, honest], tuneBy: mse }
    techniques:
      MAV: moving-average(window=6)
      WMA: >-
        weighted-moving-average(weights={[0.30, 0.25, 0.20, 0.15, 0.07, 0.03], [1, 1, 1, 1, 1, 1],
        [0.22, 0.20, 0.18, 0.15, 0.13, 0.12], [0.40, 0.25, 0.15, 0.10, 0.06, 0.04], [0.50, 0.25, 0.13, 0.06, 0.04, 0.02]})
      SET: tracked(of=ses(alpha={0.05 to 0.5 by 0.05}, init=$start, warmup=6), reset=$reset)
      SLT: tracked(of=holt(alpha={0.05 to 0.5 by 0.05}, init=$start, warmup=6), reset=$reset)
      DET: tracked(of=brown-linear(alpha={0.05 to 0.5 by 0.05}, init=$start, warmup=6), order=2, reset=$reset)
      SAC: *sac
      DAC: *dac
    metrics: *u2
    summary: false

tables:
  fixed: { from: real-fixed, steps: [{ derive: { tuning: '"his constants"' } }] }
  public-gains:
    title: WMA against each rival, on real demand
    headings: { a: technique, b: against, mean a: its U2, mean b: rival's U2, gain: gain (%), low: 95% low, high: 95% high }
    caption: >-
      The gain is the per cent by which WMA's mean U2 is below the rival's, with its 95% interval. The win rate
      is the share of series on which it is lower.
    from: [fixed, real-tuned]
    steps:
      - contrast: { value: U2, of: WMA }
        by: [dataset, tuning]

figures:
  public-ranks:
    title: Mean ranks by U2 on real demand, with the thesis's constants
    caption: Lower is better. See how far WMA stands from the best, by Nemenyi's test.
    from: real-fixed
    steps: [{ friedman: { value: U2 }, by: dataset }]
    chart: { kind: critical-difference, x: mean rank, y: technique, high: critical difference, facet: dataset }

findings:
  - from: public-gains
    steps:
      - filter: tuning == "his constants"
      - summarise: { gain: min(gain) }
        by: dataset
    text: On real demand with his constants, WMA's gain over its best rival is {min(gain)}% to {max(gain)}%.

claims:
  - id: wma-first-on-public-data
    where: Chapter 6
    conclusion: The weighted moving average is the most accurate of the seven techniques.
    headline: true
    ours: tuning != "his constants"
    computed:
      from: public-gains
      by: [dataset, tuning]
      expect: above
      effect: { label: gain over the best rival, value: min(gain), low: min(low), high: min(high), unit: "%", matters: 1 }
  - id: adaptive-is-worst-on-public-data
    where: Chapter 6
    conclusion: The adaptive techniques are less accurate than the constant ones.
    headline: true
    computed:
      from: real-fixed
      steps:
        - filter: technique != "SLT" and technique != "DET"
        - derive: { kind: 'technique == "SAC" or technique == "DAC" ? "adaptive" : "constant"' }
        - summarise: { U2: mean(U2) }
          by: [dataset, item, kind]
        - contrast: { value: U2, between: kind, of: constant }
          by: dataset
      by: dataset
      expect: above
      effect: { label: gain of the constant techniques, value: gain, low: low, high: high, unit: "%", matters: 1 }
