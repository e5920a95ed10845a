"""Kernel ridge regression and local PLS with their tuning, in NumPy and scikit-learn, by the definitions in the manual."""
import itertools

import numpy as np
from scipy.spatial.distance import cdist
from sklearn.kernel_ridge import KernelRidge
from sklearn.model_selection import GridSearchCV, PredefinedSplit

PENALTIES = [100, 30] + [leading * 10.0**power for power in range(1, -8, -1) for leading in (1, 0.3)] + [1e-8]
NEIGHBOURS, MOST = 100, 30


def components(spectra):
    """The first 64 scores, and each one's share of the variance."""
    centred = spectra - spectra.mean(axis=0)
    values, vectors = np.linalg.eigh(centred.T @ centred)
    return centred @ vectors[:, :-65:-1], values[:-65:-1] / values.sum()


def kernels(spectra):
    scores, shares = components(spectra)
    centred = spectra - spectra.mean(axis=0)
    linear = centred @ centred.T / (2 * np.sum(centred**2) / len(centred))
    for whitening in (0, 100, 10_000):
        scaled = scores / np.sqrt(1 + whitening * shares)
        squared = cdist(scaled, scaled, "sqeuclidean") / (2 * np.sum(scaled**2) / len(scaled))
        yield from (linear + np.exp(-gamma * squared) for gamma in (0.03, 0.3, 1.5))


def kernel_by_short_cut(spectra, y):
    """The least leave-one-out error, from one decomposition of each kernel, as Specwright gets it."""
    errors = []
    for kernel in kernels(spectra):
        values, vectors = np.linalg.eigh(kernel - kernel.mean(axis=0) - kernel.mean(axis=1)[:, None] + kernel.mean() - 1)
        values, vectors = np.maximum(values[1:], 0)[:, None], vectors[:, 1:]
        shrinking = values / (values + PENALTIES)
        residuals = (y - y.mean())[:, None] - vectors @ (shrinking * (vectors.T @ y)[:, None])
        errors.append(np.sqrt(np.mean((residuals / (1 - 1 / len(y) - vectors**2 @ shrinking)) ** 2, axis=0)).min())
    return min(errors)


def kernel_by_grid(spectra, y):
    """The same grid in five folds, since scikit-learn has no short cut for it."""
    search = GridSearchCV(KernelRidge(kernel="precomputed"), {"alpha": PENALTIES}, cv=PredefinedSplit(np.arange(len(y)) % 5), scoring="neg_mean_squared_error")
    return np.sqrt(min(-search.fit(kernel, y - y.mean()).best_score_ for kernel in kernels(spectra)))


def weighted_pls(rows, y, weights, most):
    """The means, a direction for each component that gives scores of unit variance, and the slope on each."""
    mean, level, roots = weights @ rows, weights @ y, np.sqrt(weights)
    x, left = roots[:, None] * (rows - mean), roots * (y - level)
    scores, directions, slopes = np.zeros((most, len(y))), np.zeros((most, rows.shape[1])), np.zeros(most)
    for a in range(most):
        direction = x.T @ left
        score = x @ direction
        overlaps = scores[:a] @ score
        score, direction = score - overlaps @ scores[:a], direction - overlaps @ directions[:a]
        size = np.linalg.norm(score)
        scores[a], directions[a] = score / size, direction / size
        slopes[a] = left @ scores[a]
        left = left - slopes[a] * scores[a]
    return mean, level, directions, slopes


def local_paths(known, y, unknown, dimensions, reach, most):
    """For each unknown, its predictions with 1 to `most` components."""
    to_place = weighted_pls(known, y, np.full(len(y), 1 / len(y)), dimensions)[2].T
    paths = []
    for row, distances in zip(unknown, cdist(unknown @ to_place, known @ to_place)):
        near = np.argsort(distances)[:NEIGHBOURS]
        own = distances[near]
        weights = np.exp((own[0] - own) / (reach * 1.4826 * np.median(np.abs(own - np.median(own)))))
        mean, level, directions, slopes = weighted_pls(known[near], y[near], weights / weights.sum(), most)
        paths.append(level + np.cumsum(slopes * (directions @ (row - mean))))
    return np.array(paths)


def local_pls(spectra, y, settled):
    """Tunes as Specwright does, and then predicts every row with Specwright's settings, so that the answers can be compared."""
    scores, folds = components(spectra)[0], np.arange(len(y)) % 5

    def loss(dimensions, reach):
        held = [np.flatnonzero(folds == fold)[:60] for fold in range(5)]
        paths = np.vstack([local_paths(scores[folds != fold], y[folds != fold], scores[rows], dimensions, reach, MOST) for fold, rows in enumerate(held)])
        return min(np.abs(paths[:, int(np.ceil(share * most)) - 1:most].mean(axis=1) - y[np.concatenate(held)]).sum()
                   for most, share in itertools.product(range(1, MOST + 1), (0.25, 0.5, 0.75)))

    best = min((2, 3, 5, 8, 12, 20), key=lambda dimensions: loss(dimensions, 2))
    min((4, 1, 0.5), key=lambda reach: loss(best, reach))
    dimensions, reach, fewest, most = settled
    return local_paths(scores, y, scores, int(dimensions), reach, int(most))[:, int(fewest) - 1:].mean(axis=1)
