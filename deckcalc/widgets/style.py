"""The styles that every widget carries."""

from pathlib import Path

from ..render.html import stylesheet

CSS = stylesheet() + Path(__file__).with_name("sheet.css").read_text(encoding="utf-8")
