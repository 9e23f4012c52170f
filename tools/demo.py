"""Fit a real study, print its summary and save the README's picture."""

import matplotlib.pyplot as plt
from matplotlib.figure import Figure

import fragfda as ff


def study() -> ff.Fit:
    # Few men are seen outside this range, and some of the reported wages are wild.
    return ff.fit(ff.datasets.wages(), formula="education", time_range=(1, 14), robust=True)


def picture(fit: ff.Fit) -> Figure:
    figure, axes = plt.subplots(1, 3, figsize=(10.5, 3.2), layout="constrained")
    ff.plots.fragments(fit, axes[0]).set_title("Each man gives a fragment")
    visits = fit.data.to_frame()
    men = visits.groupby("id").agg(entry=("time", "min"), pay=("value", "max")).sort_values("pay")
    for entry, place in [(1, -10), (3, 10), (7, -1)]:  # three men who entered at different times
        man = men[men["entry"] == entry].index[place]
        axes[0].plot("time", "value", "o-", data=visits[visits["id"] == man], color="black", markersize=3)
    ff.plots.tracking(fit, axes[1], starts=[2]).set_title("Early pay against later pay")
    ff.plots.subject(fit, 17, axes[2]).set_title("One man's whole curve")
    axes[1].set_xlabel("years later (dotted: extrapolated)")
    axes[1].get_legend().remove()
    return figure


if __name__ == "__main__":
    fit = study()
    print(fit.summary())
    picture(fit).savefig("demo.png", dpi=130)
    print("\nSaved demo.png")
