"""Set up a private environment in .venv, then run the command line, the tests or the linters.

python run.py transfer a=6678,i=28.5 geo    any algebraic-transfer command
python run.py test [PYTEST ARGUMENTS]
python run.py lowest [PYTEST ARGUMENTS]     the tests, on the lowest versions that pyproject.toml allows
python run.py lint                          ruff, mypy and the layer contract
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
TOOLS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")


def install(extras: str) -> None:
    """Install the project with these extras, unless that was done for this pyproject.toml."""
    stamp, recipe = ENVIRONMENT / f"installed-{extras}", (ROOT / "pyproject.toml").read_bytes()
    if stamp.exists() and stamp.read_bytes() == recipe:
        return
    print(f"Installing algebraic-transfer[{extras}] into {ENVIRONMENT} ...", file=sys.stderr)
    if not shutil.which("pip", path=TOOLS):
        venv.create(ENVIRONMENT, with_pip=True)
    pip_install(TOOLS / "python", "--editable", f".[{extras}]")
    stamp.write_bytes(recipe)


def pip_install(python: Path, *options: str) -> None:
    command = [python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", *options]
    if subprocess.call(command, cwd=ROOT, stdout=sys.stderr):
        sys.exit("The installation failed; pip's message is above.")


def lint() -> int:
    failures = subprocess.call([TOOLS / "ruff", "check", "--output-format=concise"], cwd=ROOT)
    failures |= subprocess.call([TOOLS / "ruff", "format", "--check"], cwd=ROOT)
    # derivations/ installs inside the package, and the other two tools need to see it there.
    with tempfile.TemporaryDirectory() as folder:
        package = Path(folder, "algebraic_transfer")
        shutil.copytree(ROOT / "algebraic_transfer", package)
        shutil.copytree(ROOT / "derivations", package / "derivations")
        shutil.copy(ROOT / "pyproject.toml", folder)
        mypy = [TOOLS / "mypy", "--cache-dir", ROOT / ".mypy_cache", package.name]
        failures |= subprocess.call(mypy, cwd=folder)
        failures |= subprocess.call([TOOLS / "lint-imports", "--no-cache", "--no-logo"], cwd=folder)
    return failures


def lowest(words: list[str]) -> int:
    """Test in an environment of its own, with each requirement `name>=X` held at X."""
    import tomllib

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    groups = [project["dependencies"], *project["optional-dependencies"].values()]
    minima = [re.match(r"([\w-]+)>=([\d.]+)", requirement) for group in groups for requirement in group]
    environment = ENVIRONMENT / "lowest"
    python, pins = environment / TOOLS.name / "python", environment / "pins.txt"
    venv.create(environment, with_pip=True)
    pins.write_text("".join(f"{minimum[1]}=={minimum[2]}\n" for minimum in minima if minimum))
    pip_install(python, "--constraint", str(pins), "--editable", ".[test]")
    return subprocess.call([python, "-m", "pytest", "--numprocesses=auto", *words], cwd=ROOT)


def main(words: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("algebraic-transfer needs Python 3.11 or later.")
    if words[:1] == ["test"]:
        install("test")
        return subprocess.call([TOOLS / "pytest", "--numprocesses=auto", *words[1:]], cwd=ROOT)
    if words[:1] == ["lowest"]:
        return lowest(words[1:])
    if words[:1] == ["lint"]:
        install("test,lint")
        return lint()
    install("plot,fit,zarr")
    return subprocess.call([TOOLS / "algebraic-transfer", *words])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
