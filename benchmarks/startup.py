"""The README's examples with nothing compiled, against importing numpy and numba; and the wait to compile."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from timing import best_time, best_times, seconds

import algebraic_transfer

TRANSFER = ["-m", "algebraic_transfer", "transfer", "a=6678,i=28.5", "geo"]
README = Path(__file__).parents[1].joinpath("README.md").read_text(encoding="utf-8")
EXAMPLE = ["-c", re.search(r"```python\n(import algebraic_transfer as at.*?)```", README, re.DOTALL)[1]]
BATCH = ["-c", "import algebraic_transfer as at; at.delta_v([7e3, 0, 0, 0, 0], [[9e3, 0, 9, 0, 0]] * 1000)"]


def main():
    with tempfile.TemporaryDirectory() as folder:
        # A copy with no bytecode and an empty cache stands for a new installation.
        package = Path(algebraic_transfer.__file__).parent
        shutil.copytree(package, Path(folder, package.name), ignore=shutil.ignore_patterns("__pycache__"))
        environment = os.environ | {"NUMBA_CACHE_DIR": str(Path(folder, "cache"))}

        def python(words):
            return lambda: subprocess.run(
                [sys.executable, *words], cwd=folder, env=environment, check=True, capture_output=True
            )

        times = {"the Python example, with no bytecode": seconds(python(EXAMPLE))}
        peer, *cold = best_times(*map(python, (["-c", "import numpy, numba"], EXAMPLE, TRANSFER)))
        times |= zip(("the Python example", "the command"), cold, strict=True)
        assert not list(Path(folder).glob("cache/*/*")), "one answer was compiled"
        times["1,000 pairs, compiling"] = seconds(python(BATCH))
        times["1,000 pairs, from the cache"] = best_time(python(BATCH))
        times["`compile`, for the rest"] = seconds(python([*TRANSFER[:2], "compile"]))
    for name, time in ({"import numpy, numba": peer} | times).items():
        print(f"{name:38}{time:6.2f} s = {time / peer:.1f}×")


if __name__ == "__main__":
    main()
