"""The outside baselines of automatic development: plain PLS, and the lowest 5-fold error among 60 recipes."""
from itertools import product

import numpy as np
from scipy.signal import detrend, savgol_filter
from sklearn.cross_decomposition import PLSRegression
from sklearn.model_selection import KFold

FILTERS = [None, *product((7, 15, 25), (0, 1, 2))]  # Savitzky-Golay windows and derivatives
RECIPES = list(product(FILTERS, (None, "snv", "msc"), (False, True)))
MOST_COMPONENTS = 20


def treat(spectra, recipe, calibration):
    smoothing, scatter, trend = recipe
    if smoothing:
        spectra = savgol_filter(spectra, smoothing[0], 2, deriv=smoothing[1])
    if scatter:
        centred = spectra - spectra.mean(axis=1, keepdims=True)
        ideal = centred[calibration].mean(axis=0)
        scale = centred.std(axis=1) if scatter == "snv" else centred @ ideal / (ideal @ ideal)
        spectra = centred / scale[:, None]
    return detrend(spectra) if trend else spectra


def predictions(spectra, reference, others, most):
    """A column for each number of components."""
    pls = PLSRegression(most, scale=False).fit(spectra, reference)
    scores = (others - spectra.mean(axis=0)) @ pls.x_rotations_
    return reference.mean() + np.cumsum(scores * pls.y_loadings_, axis=1)


def judge(spectra, reference, calibration, test):
    """The lowest 5-fold error over the numbers of components, and the RMSEP of that model."""
    x, y = spectra[calibration], reference[calibration]
    most = min(MOST_COMPONENTS, len(y) // 2)
    residuals = [predictions(x[kept], y[kept], x[out], most) - y[out, None]
                 for kept, out in KFold(5, shuffle=True, random_state=0).split(x)]
    errors = np.sqrt(np.mean(np.vstack(residuals) ** 2, axis=0))
    predicted = predictions(x, y, spectra[test], most)[:, errors.argmin()]
    return errors.min(), np.sqrt(np.mean((predicted - reference[test]) ** 2))


def baselines(roles, reference, spectra):
    """The RMSEP of plain PLS and of the grid's pick."""
    calibration, test = roles == "calibration", roles == "test"
    results = [judge(treat(spectra, recipe, calibration), reference, calibration, test) for recipe in RECIPES]
    return results[0][1], min(results, key=lambda result: result[0])[1]
