"""The jobs behind the commands: each takes models and data, and returns a result that can be saved."""
