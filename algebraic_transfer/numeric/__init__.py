"""Floats in and floats out, with mu = 1: real roots, searches and their compilation."""
