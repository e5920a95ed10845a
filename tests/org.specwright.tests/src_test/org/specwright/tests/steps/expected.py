"""Writes expected.tsv for OutsideValuesTest, with NumPy, SciPy, scikit-learn and PyWavelets.

The spectra are simulated. Lines that start with "axis" or "input" give the data; each other line gives an axis, an
input, steps, and what they make of the input's first spectrum.
"""
from math import factorial
from pathlib import Path

import numpy as np
import pywt
from scipy import ndimage, signal
from sklearn.impute import KNNImputer

random = np.random.default_rng(1)
P = 33
even = 1100.0 + 2 * np.arange(P)
axes = {
    "even": even,
    "uneven": np.round(1100 + 2 * np.arange(P) + 0.03 * np.arange(P) ** 2, 2),
    "holed": np.where(even < 1134, even, even + 100),
}
bands = np.exp(-(((np.arange(P) - np.array([[8], [17], [26]])) / 3.5) ** 2))
X = np.round(0.1 + 0.004 * np.arange(P) + random.uniform(0.1, 0.6, (8, 3)) @ bands + random.normal(0, 0.005, (8, P)), 4)
gappy = X.copy()
gappy[[0, 0, 2, 5], [4, 20, 20, 9]] = np.nan
x = X[0]
lines = []


def line(*cells):
    lines.append("\t".join([*cells[:-1], " ".join(f"{value:.11g}" for value in np.ravel(cells[-1]))]))


def case(steps, values, axis="even", data="whole"):
    line(axis, data, steps, values)


def by_stretch(function):
    return np.concatenate([function(x[:17]), function(x[17:])])


def local_polynomials(at, half, order, derivative):
    steps = np.arange(1, half + 1)
    at = np.concatenate([at[0] - steps[::-1] * (at[1] - at[0]), at, at[-1] + steps * (at[-1] - at[-2])])
    padded = np.pad(x, half, "edge")
    windows = [slice(i, i + 2 * half + 1) for i in range(P)]
    return [factorial(derivative) * np.polyfit(at[w] - at[w][half], padded[w], order)[-1 - derivative] for w in windows]


def emsc(at, order):
    terms = np.vander(at - at.mean(), order + 1)
    b = np.linalg.lstsq(np.column_stack([terms, X.mean(0)]), x, rcond=None)[0]
    return (x - terms @ b[:-1]) / b[-1]


def fir(values, reference, half):
    windows = [slice(max(0, i - half), i + half + 1) for i in range(len(values))]
    fits = np.array([np.polyfit(reference[w], values[w], 1) for w in windows])
    return (values - fits[:, 1]) / fits[:, 0]


def fourier(values, length, period):
    chord = np.linspace(values[0], values[-1], len(values))
    kept = np.fft.rfft(values - chord, length) * (np.fft.rfftfreq(length) <= 1 / period)
    return np.fft.irfft(kept)[: len(values)] + chord


def wavelet(family, levels, factor, baseline=None):
    c = pywt.wavedec(x, family, "symmetric", baseline or levels)
    threshold = factor * np.median(np.abs(c[-1])) / 0.6744897501960817 * np.sqrt(2 * np.log(P))
    for level in range(1, levels + 1):
        c[-level] = pywt.threshold(c[-level], threshold, "soft")
    c[0] = c[0] * (baseline is None)
    return pywt.waverec(c, family, "symmetric")[:P]


def als(values, at, smoothness, asymmetry):
    t = at / np.diff(at).mean()
    d = 2 * np.diff(np.diff(np.eye(len(t)), axis=0) / np.diff(t)[:, None], axis=0) / (t[2:] - t[:-2])[:, None]
    w = np.ones(len(t))
    for _ in range(10):
        z = np.linalg.solve(np.diag(w) + smoothness * d.T @ d, w * values)
        w = np.where(values > z, asymmetry, 1 - asymmetry)
    return values - z


def iterated_svd(components):
    missing = np.isnan(gappy)
    filled = np.where(missing, np.nanmean(gappy, 0), gappy)
    for _ in range(3000):
        u, s, vt = np.linalg.svd(filled - filled.mean(0), full_matrices=False)
        filled = np.where(missing, filled.mean(0) + (u * s)[:, :components] @ vt[:components], gappy)
    return filled[0]


for name, positions in axes.items():
    line("axis", name, positions)
line("input", "whole", X)
line("input", "gappy", gappy)

for window, order, derivative in [(5, 2, 0), (7, 2, 1), (9, 3, 2), (11, 5, 3), (3, 0, 0)]:
    steps = f"savgol(window={window},order={order},derivative={derivative})"
    savgol = lambda values: signal.savgol_filter(values, window, order, derivative, 2, mode="nearest")
    case(steps, savgol(x))
    case(steps, by_stretch(savgol), "holed")
    case(steps, local_polynomials(axes["uneven"], window // 2, order, derivative), "uneven")
case("savgol(window=14nm)", signal.savgol_filter(x, 7, 2, mode="nearest"))

difference = np.array([-1, -1, 0, 0, 0, 1, 1]) / 2
case("gap-segment(segment=2,gap=3,derivative=0)", np.correlate(x, abs(difference) / 2, "same"))
case("gap-segment(segment=4nm,gap=6nm,derivative=1)", np.correlate(x, difference, "same"))
case("gap-segment(segment=2,gap=3,derivative=2)", np.correlate(np.correlate(x, difference, "same"), difference, "same"))
case("gap-segment(segment=2,gap=2)", np.correlate(x, np.array([-1, -2, -1, 0, 1, 2, 1]) / 4, "same"))
case("gap-segment(segment=2,gap=3)", by_stretch(lambda values: np.correlate(values, difference, "same")), "holed")
case("moving-mean(window=5)", ndimage.uniform_filter1d(x, 5, mode="nearest"))
case("moving-mean(window=5)", by_stretch(lambda values: ndimage.uniform_filter1d(values, 5, mode="nearest")), "holed")
case("moving-median(window=7)", ndimage.median_filter(x, 7, mode="nearest"))
case("fourier(period=5)", fourier(x, 128, 5))
case("fourier(period=16nm)", np.concatenate([fourier(x[:17], 64, 8), fourier(x[17:], 32, 8)]), "holed")
case("wavelet(family=db4,levels=2)", wavelet("db4", 2, 1))
case("wavelet(family=haar,levels=3,threshold=0.5)", wavelet("haar", 3, 0.5))
case("wavelet(family=db2,levels=1,baseline=3)", wavelet("db2", 1, 1, 3))
case("baseline(smoothness=100,asymmetry=0.05)", als(x, even, 100, 0.05))
case("baseline(smoothness=100,asymmetry=0.05)", als(x, axes["uneven"], 100, 0.05), "uneven")

inside = (even >= 1106) & (even <= 1120) | (even >= 1140) & (even <= 1156)
case("snv", (x - x.mean()) / x.std(ddof=1))
case("snv(ranges=1106..1120;1140..1156)", np.pad(((x - x[inside].mean()) / x[inside].std(ddof=1))[3:29], (3, 4), "edge"))
case("detrend(ranges=1106..1120;1140..1156)", inside * (x - np.polynomial.Polynomial.fit(even[inside], x[inside], 2)(even)))
for name, at in axes.items():
    case("detrend", x - np.polynomial.Polynomial.fit(at, x, 2)(at), name)
    case("emsc(order=3)", emsc(at, 3), name)
case("msc", emsc(even, 0))
case("fir(window=9)", fir(x, X.mean(0), 4))
case("fir(window=9)", np.concatenate([fir(x[:17], X.mean(0)[:17], 4), fir(x[17:], X.mean(0)[17:], 4)]), "holed")
for norm, order in [("l1", 1), ("l2", 2), ("max", np.inf)]:
    case(f"center | normalize(norm={norm})", (x - X.mean(0)) / np.linalg.norm(x - X.mean(0), order))

case("range(keep=1106..1120;1140..1156)", x[inside])
case("bin(window=4)", x[:32].reshape(8, 4).mean(1))
case("bin(window=10nm)", [*x[:30].reshape(6, 5).mean(1), x[30:].mean()])
case("bin(window=8)", [x[:8].mean(), x[8:16].mean(), x[17:25].mean(), x[25:].mean()], "holed")
case("absorbance", -np.log10(x))
case("kubelka-munk", (1 - x) ** 2 / (2 * x))
case("log", np.log10(x))
case("scale", x / X.std(0, ddof=1))
case("autoscale", (x - X.mean(0)) / X.std(0, ddof=1))
case("range-scale", (x - X.min(0)) / np.ptp(X, axis=0))

case("drop-columns", np.delete(x, [4, 9, 20]), data="gappy")
case("fill-mean", np.where(np.isnan(gappy[0]), np.nanmean(gappy, 0), x), data="gappy")
case("fill-nearest(neighbours=3)", KNNImputer(n_neighbors=3, weights="distance").fit_transform(gappy)[0], data="gappy")
case("fill-svd(components=3)", iterated_svd(3), data="gappy")

Path(__file__).with_name("expected.tsv").write_text("\n".join(lines) + "\n")
