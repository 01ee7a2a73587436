"""The steel deck: its properties, its spans, the concrete on it, and its work as a form or a roof."""
