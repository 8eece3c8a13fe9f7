"""Yield, sizing and safety of turbines in water mains."""
