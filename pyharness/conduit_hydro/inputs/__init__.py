"""Readers for what users bring: profiles, logs, tables, catalogues, networks and site files."""
