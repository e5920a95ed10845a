"""Writes expected.tsv with NumPy and scikit-learn, from the definitions in docs/reference/methods.md. The spectra are simulated."""
from pathlib import Path

import numpy as np
from sklearn.cross_decomposition import PLSRegression
from sklearn.decomposition import PCA
from sklearn.gaussian_process.kernels import RBF, Matern
from sklearn.kernel_ridge import KernelRidge
from sklearn.linear_model import Ridge
from sklearn.preprocessing import KernelCenterer
from sklearn.svm import SVR

ROWS, NEW, POINTS, NARROW = 66, 6, 70, 12
PENALTIES = [scale * 10.0**power for power in range(2, -9, -1) for scale in (3, 1)][1:]

random = np.random.default_rng(1)
amounts = random.uniform(0, 1, (ROWS + NEW, 4))
bands = np.exp(-0.5 * ((np.linspace(0, 1, POINTS) - np.array([[0.05], [0.15], [0.5], [0.8]])) / 0.1) ** 2)
spectra = np.round(amounts @ bands + random.normal(0, 0.003, (ROWS + NEW, POINTS)), 3)
reference = np.round(2 + 8 * amounts[:, 0] ** 2 + 3 * amounts[:, 0] * amounts[:, 2] + random.normal(0, 0.3, ROWS + NEW), 3)
x, y, new = spectra[:ROWS], reference[:ROWS], spectra[ROWS:]


def spread(rows):
    """The mean squared distance between rows."""
    return 2 * rows.var(axis=0).sum()


def coordinates(rows, whitening):
    pca = PCA(min(64, len(rows) - 1, rows.shape[1]), svd_solver="full").fit(rows)
    scaled = lambda other: pca.transform(other) / np.sqrt(1 + whitening * pca.explained_variance_ratio_)
    return lambda other: scaled(other) / np.sqrt(spread(scaled(rows)))


def kernel(rows, gamma, whitening, shape="rbf"):
    z = coordinates(rows, whitening)
    curve = RBF((2 * gamma) ** -0.5) if shape == "rbf" else Matern(gamma**-0.5, nu=1.5)
    mean = rows.mean(axis=0)
    return lambda a, b: curve(z(a), z(b)) + (a - mean) @ (b - mean).T / spread(rows)


def ridge(rows, values, other, penalty, scale=None):
    return Ridge(penalty * (scale or spread(rows))).fit(rows, values).predict(other)


def kernel_ridge(k, rows, values, other, penalty):
    centring = KernelCenterer().fit(k(rows, rows))
    fit = KernelRidge(alpha=penalty, kernel="precomputed").fit(centring.transform(k(rows, rows)), values - values.mean())
    return values.mean() + fit.predict(centring.transform(k(other, rows)))


def shuffled_as_by_java(count):
    """Collections.shuffle with new Random(1), by the algorithms in their documentation."""
    seed, order = 1 ^ 0x5DEECE66D, list(range(count))
    for size in range(count, 1, -1):
        seed = (seed * 0x5DEECE66D + 11) % 2**48
        other = size * (seed >> 17) >> 31 if size & (size - 1) == 0 else (seed >> 17) % size
        order[size - 1], order[other] = order[other], order[size - 1]
    return order


def nystroem(k, count):
    landmarks = x[shuffled_as_by_java(ROWS)[:count]]
    root = np.linalg.cholesky(k(landmarks, landmarks))
    return lambda rows: np.linalg.solve(root, k(landmarks, rows)).T


def process(k, rows, values, noise):
    """−2 ln of the restricted likelihood, the prediction, and the deviation of each row that is left out (Rasmussen and Williams, 2.7 and 5.4.2)."""
    covariance = k(rows, rows) + noise * np.eye(len(rows))
    inverse = np.linalg.inv(covariance)
    sums = inverse.sum(axis=0)
    projection = inverse - np.outer(sums, sums) / sums.sum()
    scale = values @ projection @ values / (len(rows) - 1)
    deviance = (len(rows) - 1) * np.log(scale) + np.linalg.slogdet(covariance)[1] + np.log(sums.sum())
    return deviance, sums @ values / sums.sum() + k(new, rows) @ projection @ values, np.sqrt(scale / np.diag(projection))


def held_out(predict, size):
    folds = np.arange(ROWS) // size
    return np.concatenate([predict(folds != fold, folds == fold) for fold in range(ROWS // size)])


def svr(cost, epsilon, gamma, whitening):
    z = coordinates(x, whitening)
    machine = SVR(C=cost, epsilon=epsilon, gamma=gamma, tol=1e-6).fit(z(x), (y - y.mean()) / y.std(ddof=1))
    return y.mean() + y.std(ddof=1) * machine.predict(z(new))


def pls(values, components):
    return PLSRegression(components, scale=False).fit(x, values).predict(new).ravel()


def neighbourhood(spectrum, count, dimensions, reach):
    space = PLSRegression(dimensions, scale=False).fit(x[:, :NARROW], y)
    scores = space.transform(x[:, :NARROW])
    distances = np.linalg.norm((scores - space.transform([spectrum[:NARROW]])) / scores.std(axis=0), axis=1)
    rows = np.argsort(distances)[:count]
    weights = np.exp(-distances[rows] / (reach * 1.4826 * np.median(abs(distances[rows] - np.median(distances[rows])))))
    return rows, distances[rows], weights / weights.sum()


def local_pls(spectrum, fewest, most):
    """Weighted NIPALS, with deflation."""
    rows, _, weights = neighbourhood(spectrum, 20, 3, 1.5)
    mean, level = weights @ x[rows, :NARROW], weights @ y[rows]
    rest, left, own, predictions = x[rows, :NARROW] - mean, y[rows] - level, spectrum[:NARROW] - mean, [level]
    for _ in range(most):
        direction = rest.T @ (weights * left)
        score = rest @ direction
        size = score @ (weights * score)
        loading, slope = rest.T @ (weights * score) / size, left @ (weights * score) / size
        predictions.append(predictions[-1] + slope * (own @ direction))
        rest, left, own = rest - np.outer(score, loading), left - slope * score, own - (own @ direction) * loading
    return np.mean(predictions[fewest:])


rbf, matern = kernel(x, 0.3, 100), kernel(x, 0.1, 0, "matern")
features = nystroem(rbf, 20)
grid = [(gamma, whitening) for gamma in (0.03, 0.3, 1.5) for whitening in (0, 100, 10000)]
likeliest = min((process(k, x, y, noise)[0], *pair, noise) for pair in grid for k in [kernel(x, *pair)] for noise in PENALTIES)
first = neighbourhood(new[0], 20, 3, 1.5)
FIXED = "kernel-ridge(penalty=0.001,gamma=0.3,whitening=100"
LOCAL = "range(keep=1100..1122) | local-pls(neighbours=20,dimensions=3,reach=1.5,min=2,max=4)"
LINES = {
    ("spectra", ""): spectra.ravel(),
    ("reference", ""): reference,
    ("new", "ridge(penalty=0.01)"): ridge(x, y, new, 0.01),
    ("new", "range(keep=1100..1122) | ridge(penalty=0.001)"): ridge(x[:, :NARROW], y, new[:, :NARROW], 0.001),
    ("new", FIXED + ")"): kernel_ridge(rbf, x, y, new, 0.001),
    ("new", "kernel-ridge(penalty=0.00001,gamma=0.1,whitening=0,kernel=matern)"): kernel_ridge(matern, x, y, new, 1e-5),
    ("new", FIXED + ",landmarks=20)"): ridge(features(x), y, features(new), 0.001, 1),
    ("new", "gpr(noise=0.01,gamma=0.3,whitening=100)"): process(rbf, x, y, 0.01)[1],
    ("new", "gpr"): process(kernel(x, *likeliest[1:3]), x, y, likeliest[3])[1],
    ("new", "svr(cost=10,epsilon=0.05,gamma=0.3,whitening=100)"): svr(10, 0.05, 0.3, 100),
    ("new", LOCAL): [local_pls(spectrum, 2, 4) for spectrum in new],
    ("new", "pls(components=3,transform=sqrt)"): pls(np.sqrt(y), 3) ** 2,
    ("new", "pls(components=3,transform=log)"): np.exp(pls(np.log(y), 3)),
    ("new", f'blend(members="pls(components=3) + {FIXED},transform=log)",weights=1;3)'):
        0.25 * pls(y, 3) + 0.75 * np.exp(kernel_ridge(rbf, x, np.log(y), new, 0.001)),
    ("likeliest", "gpr"): likeliest[1:],
    ("uncertainty", "gpr(noise=0.01,gamma=0.3,whitening=100)"): process(rbf, x, y, 0.01)[2],
    ("neighbours", LOCAL): np.column_stack([first[0] + 1, *first[1:]]).ravel(),
}
for name, size in ("singly", 1), ("in pairs", 2):
    LINES[name, "ridge(penalty=0.01)"] = held_out(lambda rest, out: ridge(x[rest], y[rest], x[out], 0.01, spread(x)), size)
    LINES[name, FIXED + ")"] = held_out(lambda rest, out: kernel_ridge(rbf, x[rest], y[rest], x[out], 0.001), size)
    LINES[name, FIXED + ",landmarks=20)"] = held_out(lambda rest, out: ridge(features(x[rest]), y[rest], features(x[out]), 0.001, 1), size)
LINES["in thirds", FIXED + ")"] = held_out(lambda rest, out: kernel_ridge(kernel(x[rest], 0.3, 100), x[rest], y[rest], x[out], 0.001), ROWS // 3)
Path(__file__).with_suffix(".tsv").write_text(
    "".join(f"{kind}\t{recipe}\t{' '.join(f'{value:.10g}' for value in values)}\n" for (kind, recipe), values in LINES.items()))
