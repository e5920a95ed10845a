"""The jobs in scikit-learn and pandas, as a user who cares for speed would write them."""
import time

import numpy as np
import pandas as pd
import sklearn
from scipy import stats
from sklearn.cross_decomposition import PLSRegression
from sklearn.decomposition import PCA
from threadpoolctl import threadpool_info, threadpool_limits

COMPONENTS = 20


def versions():
    kernels = {each["architecture"] for each in threadpool_info() if each["internal_api"] == "openblas"}
    return f"scikit-learn {sklearn.__version__}, pandas {pd.__version__}, OpenBLAS for {', '.join(kernels) or 'nothing'}"


def timed(job, runs=1, threads=None):
    """The seconds of the quickest run, on the clock and on all processors, and the answer."""
    seconds = []
    with threadpool_limits(threads):
        for _ in range(runs):
            clock, processor = time.perf_counter(), time.process_time()
            answer = job()
            seconds.append((time.perf_counter() - clock, time.process_time() - processor))
    return min(seconds), answer


def read(file):
    table = pd.read_csv(file)
    return np.ascontiguousarray(table.iloc[:, 3:]), table.y.to_numpy(), table.fold.to_numpy()


def pls_errors(spectra, y, folds):
    """The cross-validated error with 1 to 20 components, from one fit in each fold."""
    predicted = np.empty((len(y), COMPONENTS))
    for fold in np.unique(folds):
        out = folds == fold
        fit = PLSRegression(COMPONENTS, scale=False).fit(spectra[~out], y[~out])
        predicted[out] = y[~out].mean() + np.cumsum(fit.transform(spectra[out]) * fit.y_loadings_, axis=1)
    return np.sqrt(np.mean((predicted - y[:, None]) ** 2, axis=0))


def pca_with_limits(spectra, k=10, alpha=0.05):
    """The limits of T² and of Q (Jackson and Mudholkar), then each row's T², then each row's Q."""
    n = len(spectra)
    fit = PCA(svd_solver="full").fit(spectra)
    centred = spectra - fit.mean_
    scores = centred @ fit.components_[:k].T
    t2 = np.sum(scores**2 / fit.explained_variance_[:k], axis=1)
    q = np.sum((centred - scores @ fit.components_[:k]) ** 2, axis=1)
    theta1, theta2, theta3 = (np.sum(fit.explained_variance_[k:] ** power) for power in (1, 2, 3))
    h0 = max(0.001, 1 - 2 * theta1 * theta3 / (3 * theta2**2))
    base = stats.norm.ppf(1 - alpha) * h0 * np.sqrt(2 * theta2) / theta1 + 1 + theta2 * h0 * (h0 - 1) / theta1**2
    return np.concatenate([[k * (n - 1) / (n - k) * stats.f.ppf(1 - alpha, k, n - k), theta1 * base ** (1 / h0)], t2, q])


def mlr_error(spectra, y):
    """The leave-one-out error of least squares."""
    basis = np.linalg.qr(np.column_stack([np.ones(len(y)), spectra]))[0]
    return np.sqrt(np.mean(((y - basis @ (basis.T @ y)) / (1 - np.sum(basis**2, axis=1))) ** 2))
