"""Penstock and canal sites, assessed from a log of their discharge."""

from .canal import CanalScheme
from .penstock import PenstockScheme

__all__ = ["CanalScheme", "PenstockScheme"]
