"""Chains of burns within limits."""
