"""The public ways to ask "what if?": the numbers of `explore`, with their charts and tables."""

from .asking import between, design, load_table, scatter, seek, sensitivity, sweep

__all__ = ["between", "design", "load_table", "scatter", "seek", "sensitivity", "sweep"]
