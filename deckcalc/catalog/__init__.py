"""Product data, and its loaders."""
