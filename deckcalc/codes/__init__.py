"""Equations only: one module or package for each document and edition."""
