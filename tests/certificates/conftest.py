import json
from pathlib import Path

import pytest

import algebraic_transfer as at


@pytest.fixture
def stored():
    """The data of a small certificate, from 7,000 km to 42,164 km with a plane change of 28.5°."""
    return json.loads(Path(__file__).with_name("certificate_1.json").read_text())


@pytest.fixture
def check(tmp_path):
    """`check_certificate`, for a file of these bytes, this text, or this data as JSON."""

    def check(content):
        content = content if isinstance(content, bytes | str) else json.dumps(content)
        (tmp_path / "given.json").write_bytes(content.encode() if isinstance(content, str) else content)
        return at.check_certificate(tmp_path / "given.json")

    return check
