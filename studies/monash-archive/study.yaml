# yaml-language-server: $schema=../study.schema.json
formatVersion: 1
id: monash-archive
title: "Monash archive: do SES, Theta and ETS give the published scores?"
citation: Godahewa et al., Monash Time Series Forecasting Archive, 2021.
description: >-
  The archive publishes both its data and its baseline scores, so this is a full reproduction and a check on our own
  engine. Each series is forecast once, for its last 12 or 18 months, and scored by MASE.

summary:
  question: What do standard techniques score on the archive's datasets, as a baseline for new ones?
  conclusions:
    - says: They score the mean MASE of its Table 2.
      where: Table 2
      claims: [ses, theta, ets]

assumptions:
  - SES fits both alpha and the starting level.
  - ETS chooses among the 15 models of R's forecast package by AICc.
  - Forecasts for the car parts and the hospital are rounded, half to even.
  - >-
    MASE is scaled by the mean absolute lag-12 difference in training, or by lag 1 where the ratio is 0/0. Series on which
    it is not finite are left out.
  - The published figures were read from a text conversion of the paper.

datasets:
  carparts: { public: monash-carparts, label: car parts, evidence: original }
  hospital: { public: hospital, evidence: original }
  m3: { public: m3-monthly, label: M3 monthly, evidence: original }

experiments:
  # Each technique has its own experiment, because the archive leaves a series out for one technique at a time.
  ses-on-counts:
    title: SES on the car parts and the hospital
    dataset: [carparts, hospital]
    protocol: &counts { horizon: 12, round: half-even }
    techniques: { SES: ses-fitted }
    metrics: &mase { MASE: mase(lag=season) }
    summary: false
  theta-on-counts:
    title: Theta on the car parts and the hospital
    dataset: [carparts, hospital]
    protocol: *counts
    techniques: { Theta: theta }
    metrics: *mase
    summary: false
  ets-on-counts:
    title: ETS on the car parts and the hospital
    dataset: [carparts, hospital]
    protocol: *counts
    techniques: { ETS: ets }
    metrics: *mase
    summary: false
  on-m3:
    title: SES, Theta and ETS on M3
    dataset: m3
    protocol: { horizon: 18 }
    techniques: { SES: ses-fitted, Theta: theta, ETS: ets }
    metrics: *mase
    summary: false

tables:
  scores:
    from: [ses-on-counts, theta-on-counts, ets-on-counts, on-m3]
  means:
    title: MASE by dataset
    caption: The mean is what the archive's Table 2 reports. The median is far lower on the car parts, where a few series score very badly.
    from: scores
    steps:
      - summarise: { series: count(not isMissing(MASE)), mean: mean(MASE), median: median(MASE) }
        by: [dataset, technique]
      - sort: dataset
  cited:
    title: The archive's other methods, cited
    caption: Mean MASE as Table 2 gives it. We did not run these.
    file: cited.csv
  tests:
    title: Theta against SES and ETS
    caption: Paired tests of MASE, with the series as the unit. The effect is of Theta against the other.
    section: tests
    from: scores
    steps:
      - test: { value: MASE, of: Theta }
        by: dataset

figures:
  theta-gain:
    title: What Theta gains over SES
    caption: Right of the line, Theta has the lower mean MASE. Bars are 95% intervals.
    from: scores
    steps: [{ contrast: { value: MASE, of: Theta, against: SES }, by: dataset }]
    chart: { kind: interval, x: gain, y: dataset, low: low, high: high, xTitle: Reduction in mean MASE (%), reference: { x: 0 } }

findings:
  - from: means
    steps: [{ filter: dataset == "car parts" and technique == "SES" }]
    text: On {series} car parts, SES has a mean MASE of {concat(round(mean, 5))}, against the published 0.897.

claims:
  - id: ses
    where: Table 2
    what: Mean MASE of SES
    headline: true
    published: { car parts: "0.897", hospital: "0.813", M3 monthly: "1.091" }
    computed: { from: means, steps: [{ filter: technique == "SES" }], by: dataset, value: mean }
    note: &optimiser >-
      We take the alpha of least squared error over its whole range. R's forecast package, which the archive used, stops at
      a local minimum on some series, and that moves the third decimal.
  - id: theta
    where: Table 2
    what: Mean MASE of Theta
    headline: true
    published: { car parts: "0.914", hospital: "0.761", M3 monthly: "0.864" }
    computed: { from: means, steps: [{ filter: technique == "Theta" }], by: dataset, value: mean }
    note: *optimiser
  - id: ets
    where: Table 2
    what: Mean MASE of ETS
    headline: true
    published: { car parts: "0.925", hospital: "0.765", M3 monthly: "0.865" }
    computed: { from: means, steps: [{ filter: technique == "ETS" }], by: dataset, value: mean }
    note: >-
      We search each model's likelihood to a maximum. R's search stops short of it on models with a trend or a season, so we
      choose those more often. From R's own estimates, our likelihoods and forecasts are R's.
