"""The README's transfer from a cold process, against importing numpy and numba; and the wait to compile."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from timing import best_times, seconds

import algebraic_transfer

TRANSFER = ["-m", "algebraic_transfer", "transfer", "a=6678,i=28.5", "geo"]
LIBRARY = ["-c", "import algebraic_transfer as at; at.delta_v([7e3, 0, 0, 0, 0], [9e3, 0, 9, 0, 0])"]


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

        first = seconds(python(TRANSFER))
        compiling = seconds(python(LIBRARY))
        peer, later, loading = best_times(*map(python, (["-c", "import numpy, numba"], TRANSFER, LIBRARY)))
    print(f"import numpy, numba             {peer:5.2f} s")
    rows = {"the command, the first time": first, "the command, later": later}
    rows |= {"delta_v, compiling once": compiling, "delta_v, from the cache": loading}
    for name, time in rows.items():
        print(f"{name:32}{time:5.2f} s = {time / peer:.1f}×")


if __name__ == "__main__":
    main()
