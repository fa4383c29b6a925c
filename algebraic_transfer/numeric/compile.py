"""The notebooks of release 0.1.0 import this name from here. It lives in `jit`."""

from ..jit import interpreted

__all__ = ["interpreted"]
