"""The notebooks of release 0.1.0 import this name from here. It lives in `ledger.papers`."""

from algebraic_transfer.ledger.papers import claims

__all__ = ["claims"]
