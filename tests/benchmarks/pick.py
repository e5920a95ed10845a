"""Whether picked samples lower the error sooner than random ones, on the Walloon soils. It needs SPECWRIGHT_DATA.

    tests/benchmarks/run pick

The exit code is 1 unless the picks are ahead, on average, at every count.
"""
import os
import tempfile
from pathlib import Path

import numpy as np

from product import Product, named_numbers, run

with tempfile.TemporaryDirectory() as scratch:
    product = Product(Path(scratch))
    soils = Path(os.environ["SPECWRIGHT_DATA"], "sets/nirsoil/nirsoil.csv")
    found = named_numbers(run([product.tools / "java", "-cp", product.class_path, "org.specwright.tests.benchmarks.Picks", soils]).out)

counts = found.pop("counts").astype(int)
print("| property | at the start | " + " | ".join(f"+{count}" for count in counts) + " |")
print("|---" * (2 + len(counts)) + "|")
ratios = []
for name in dict.fromkeys(key.split("-")[0] for key in found):
    picked, random = (found[f"{name}-{kind}"].reshape(-1, len(counts)) for kind in ("picked", "random"))
    ratios.append(picked / random)
    cells = (f"{one:.3g} / {other:.3g}" for one, other in zip(picked.mean(0), random.mean(0)))
    print(f"| {name} | {found[name + '-start'].mean():.3g} | " + " | ".join(cells) + " |")
ratios = np.concatenate(ratios)
print("| picked over random | | " + " | ".join(f"{ratio:.2f}" for ratio in np.exp(np.log(ratios).mean(0))) + " |")
print(f"| runs ahead, of {len(ratios)} | | " + " | ".join(str(ahead) for ahead in (ratios < 1).sum(0)) + " |")
raise SystemExit(int((np.log(ratios).mean(0) >= 0).any()))
