"""Modelica to FMU: what to compile, the two compilers, and the cache in front of them."""
