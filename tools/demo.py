"""Fit a real study, print its summary and save a figure."""

import warnings

import fragfda as ff

warnings.simplefilter("ignore", ff.FitWarning)  # the summary repeats them
fit = ff.fit(ff.datasets.wages())
print(fit.summary())
fit.plot().savefig("demo.png", dpi=130)
print("\nSaved demo.png")
