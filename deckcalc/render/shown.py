"""Text that suits wherever it is shown."""


class Shown:
    """Markdown for a notebook, with plain text for anywhere else."""

    def __init__(self, markdown: str, plain: str) -> None:
        self.markdown = markdown
        self.plain = plain

    def __repr__(self) -> str:
        return self.plain

    def _repr_markdown_(self) -> str:
        return self.markdown
