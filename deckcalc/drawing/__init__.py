"""Drawings to scale: the canvas that they are drawn on, and the kinds of sketch that a calculation may ask for."""

from .canvas import Canvas
from .drafting import DraftingCanvas
from .kinds import SKETCHES, SketchKind, find_sketch, sketch
from .svg import Point

__all__ = ["SKETCHES", "Canvas", "DraftingCanvas", "Point", "SketchKind", "find_sketch", "sketch"]
