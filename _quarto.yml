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
      - concepts.ipynb
      - section: Tutorials
        contents:
          - tutorials/quickstart.ipynb
          - tutorials/own_data.ipynb
          - tutorials/health_study.ipynb
          - tutorials/inference.ipynb
          - tutorials/adjustment.ipynb
          - tutorials/one_person.ipynb
          - tutorials/several_outcomes.ipynb
          - tutorials/planning.ipynb
          - tutorials/choosing.ipynb
          - tutorials/from_r.ipynb
          - tutorials/limits.ipynb
      - section: Method and evidence
        contents:
          - method.ipynb
          - benchmarks.ipynb
          - calibration.ipynb
          - speed.ipynb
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
              - api/fragments/visits.ipynb
              - api/datasets.ipynb
              - api/simulate.ipynb
              - api/studies/swan.ipynb
          - section: Fits and results
            contents:
              - api/fitting.ipynb
              - api/fitted/index.ipynb
              - api/fitted/curves.ipynb
              - api/fitted/people.ipynb
              - api/fitted/covariates.ipynb
              - api/fitted/fit.ipynb
              - api/analysis/components.ipynb
              - api/results/summary.ipynb
              - api/results/bands.ipynb
              - api/results/effects.ipynb
              - api/results/diagnosis.ipynb
              - api/joint/fitting.ipynb
              - api/joint/fitted.ipynb
              - api/studies/planning.ipynb
              - api/pipeline.ipynb
              - api/cli/index.ipynb
              - api/results/storage.ipynb
              - api/common.ipynb
          - section: Plots
            contents:
              - api/plots/index.ipynb
              - api/plots/panels.ipynb
              - api/plots/people.ipynb
              - api/plots/trends.ipynb
          - section: The model
            contents:
              - api/model/model.ipynb
              - api/model/splines.ipynb
              - api/model/priors.ipynb
              - api/model/terms.ipynb
              - api/model/factor.ipynb
              - api/model/drift.ipynb
              - api/model/noise.ipynb
              - api/model/errors.ipynb
              - api/model/scale.ipynb
              - api/model/settling.ipynb
              - api/model/conditioning.ipynb
              - api/model/filtering.ipynb
              - api/model/formulas.ipynb
              - api/model/expressions.ipynb
              - api/model/names.ipynb
              - api/model/adjustment.ipynb
              - api/model/cohort.ipynb
              - api/model/estimate.ipynb
          - section: The default estimator
            contents:
              - api/estimators/likelihood/estimator.ipynb
              - api/estimators/likelihood/gaussian.ipynb
              - api/estimators/likelihood/problem.ipynb
              - api/estimators/likelihood/optimiser.ipynb
              - api/estimators/likelihood/study.ipynb
              - api/estimators/likelihood/pilot.ipynb
              - api/estimators/likelihood/search.ipynb
              - api/estimators/likelihood/averaging.ipynb
              - api/estimators/likelihood/samples.ipynb
              - api/estimators/likelihood/transform.ipynb
              - api/estimators/mean.ipynb
              - api/estimators/sandwich.ipynb
              - api/estimators/covariates.ipynb
              - api/estimators/wild.ipynb
          - section: The paper's estimator
            contents:
              - api/estimators/sequential/blocks.ipynb
              - api/estimators/sequential/aggregation.ipynb
              - api/estimators/sequential/rank.ipynb
              - api/estimators/smoothing.ipynb
              - api/estimators/moments.ipynb
              - api/estimators/sequential/estimator.ipynb
              - api/estimators/completion.ipynb
          - section: The analyses
            contents:
              - api/analysis/prediction.ipynb
              - api/analysis/asking.ipynb
              - api/analysis/person.ipynb
              - api/analysis/population.ipynb
              - api/analysis/bootstrap.ipynb
              - api/analysis/description.ipynb
              - api/analysis/regression.ipynb
              - api/analysis/checks/diagnostics.ipynb
              - api/analysis/checks/design.ipynb
              - api/analysis/checks/entry.ipynb
              - api/analysis/checks/extrapolation.ipynb
              - api/analysis/checks/goodness.ipynb
              - api/analysis/checks/verdict.ipynb
              - api/studies/information.ipynb
              - api/studies/outlook.ipynb
              - api/studies/pilots.ipynb
              - api/studies/claims.ipynb
          - section: Several outcomes
            contents:
              - api/joint/index.ipynb
              - api/joint/model.ipynb
              - api/joint/matching.ipynb
              - api/joint/study.ipynb
              - api/joint/likelihood.ipynb
              - api/joint/prior.ipynb
              - api/joint/estimator.ipynb
              - api/joint/components.ipynb
              - api/joint/prediction.ipynb
              - api/joint/relation.ipynb
              - api/joint/storage.ipynb
              - api/joint/summary.ipynb
              - api/joint/surfaces.ipynb
          - section: The experiments
            contents:
              - api/experiments/runs.ipynb
              - api/experiments/tables.ipynb
              - api/experiments/cases.ipynb
              - api/studies/cohort.ipynb
              - api/experiments/accuracy.ipynb
              - api/experiments/asking.ipynb
              - api/experiments/calibration.ipynb
              - api/experiments/covariates.ipynb
              - api/experiments/faults.ipynb
              - api/experiments/forecasts.ipynb
              - api/experiments/joint.ipynb
              - api/experiments/lme4.ipynb
              - api/experiments/ordinary.ipynb
              - api/experiments/peers.ipynb
              - api/experiments/plans.ipynb
              - api/experiments/real.ipynb
              - api/experiments/settings.ipynb
              - api/experiments/speed.ipynb
          - section: Reading files
            contents:
              - api/reading/plan.ipynb
              - api/reading/files.ipynb
              - api/reading/cells.ipynb
              - api/reading/codes.ipynb
              - api/reading/encodings.ipynb
              - api/reading/gathering.ipynb
              - api/reading/ids.ipynb
              - api/reading/layouts.ipynb
              - api/reading/lines.ipynb
              - api/reading/programs.ipynb
              - api/reading/r.ipynb
              - api/reading/table.ipynb
              - api/reading/text.ipynb
              - api/reading/waves.ipynb
              - api/reading/workbooks.ipynb
          - section: Understanding cells
            contents:
              - api/fragments/numbers.ipynb
              - api/fragments/units.ipynb
              - api/fragments/dates.ipynb
              - api/fragments/spelling.ipynb
              - api/fragments/missing.ipynb
              - api/fragments/outcomes.ipynb
              - api/fragments/covariates.ipynb
          - section: Internals
            contents:
              - api/fragments/axis.ipynb
              - api/fragments/building.ipynb
              - api/fragments/columns.ipynb
              - api/fragments/frames.ipynb
              - api/fragments/grid.ipynb
              - api/fragments/index.ipynb
              - api/fragments/ordering.ipynb
              - api/fragments/pairs.ipynb
              - api/fragments/patterns.ipynb
              - api/fragments/rows.ipynb
              - api/estimators/methods.ipynb
              - api/parallel.ipynb
              - api/plots/canvas.ipynb
              - api/plots/designs.ipynb
              - api/plots/findings.ipynb
              - api/plots/outcomes.ipynb
              - api/results/index.ipynb
              - api/results/newcomers.ipynb
              - api/results/page.ipynb
              - api/results/printing.ipynb
              - api/results/report.ipynb
              - api/results/saved_models.ipynb
              - api/results/saved_tables.ipynb
              - api/results/sheets.ipynb
              - api/cli/fit.ipynb
              - api/cli/folder.ipynb
              - api/cli/options.ipynb
              - api/cli/outcomes.ipynb
              - api/cli/predict.ipynb
              - api/cli/running.ipynb
