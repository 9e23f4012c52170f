# Paths are relative to nbs/, where a symlink points here.
project:
  type: website
  output-dir: _docs

format:
  html:
    theme: cosmo
    css: styles.css
    toc: true

website:
  title: fragfda
  search: true
  page-navigation: true
  sidebar:
    style: docked
    search: true
    collapse-level: 2
    contents:
      - text: Start
        href: index.ipynb
      - section: Tutorials
        contents:
          - tutorials/quickstart.ipynb
          - tutorials/own_data.ipynb
          - tutorials/inference.ipynb
          - tutorials/planning.ipynb
          - tutorials/choosing.ipynb
          - tutorials/from_r.ipynb
          - tutorials/limits.ipynb
      - section: The paper
        contents:
          - paper/theory.ipynb
          - paper/simulations.ipynb
          - paper/swan.ipynb
      - section: Reference
        contents:
          - text: Overview
            href: api/index.ipynb
          - section: Data
            contents:
              - api/reading/read.ipynb
              - api/fragments.ipynb
              - api/datasets.ipynb
              - api/simulate.ipynb
              - api/studies/swan.ipynb
          - section: Fits and results
            contents:
              - api/fitting.ipynb
              - api/fitted.ipynb
              - api/analysis/components.ipynb
              - api/results.ipynb
              - api/plots/index.ipynb
              - api/plots/panels.ipynb
              - api/studies/planning.ipynb
              - api/cli.ipynb
              - api/storage.ipynb
              - api/common.ipynb
          - section: The paper's estimator
            contents:
              - api/estimators/blocks.ipynb
              - api/estimators/aggregation.ipynb
              - api/estimators/rank.ipynb
              - api/estimators/smoothing.ipynb
              - api/estimators/moments.ipynb
              - api/estimators/sequential.ipynb
              - api/estimators/completion.ipynb
          - section: The default estimator
            contents:
              - api/estimators/likelihood/estimator.ipynb
              - api/estimators/likelihood/gaussian.ipynb
              - api/estimators/likelihood/families.ipynb
              - api/estimators/likelihood/priors.ipynb
              - api/estimators/likelihood/mean.ipynb
              - api/estimators/likelihood/optimiser.ipynb
              - api/estimators/likelihood/search.ipynb
              - api/estimators/likelihood/averaging.ipynb
          - section: The analyses
            contents:
              - api/analysis/conditioning.ipynb
              - api/analysis/prediction.ipynb
              - api/analysis/bootstrap.ipynb
              - api/analysis/formulas.ipynb
              - api/analysis/regression.ipynb
              - api/analysis/diagnostics.ipynb
              - api/analysis/goodness.ipynb
              - api/analysis/extrapolation.ipynb
              - api/studies/information.ipynb
          - section: The experiments
            contents:
              - api/studies/runs.ipynb
              - api/studies/tables.ipynb
              - api/studies/cases.ipynb
              - api/studies/cohort.ipynb
              - api/studies/faults.ipynb
              - api/studies/benchmarks/accuracy.ipynb
              - api/studies/benchmarks/peers.ipynb
              - api/studies/benchmarks/calibration.ipynb
              - api/studies/benchmarks/plans.ipynb
              - api/studies/benchmarks/speed.ipynb
          - section: Internals
            contents:
              - api/reading/files.ipynb
              - api/reading/text.ipynb
              - api/reading/layouts.ipynb
              - api/reading/numbers.ipynb
              - api/reading/dates.ipynb
              - api/columns.ipynb
              - api/grid.ipynb
              - api/patterns.ipynb
              - api/model.ipynb
              - api/record.ipynb
              - api/estimators/methods.ipynb
              - api/parallel.ipynb
              - api/plots/canvas.ipynb
              - api/plots/findings.ipynb
              - api/plots/designs.ipynb
              - api/report.ipynb
      - benchmarks.ipynb
