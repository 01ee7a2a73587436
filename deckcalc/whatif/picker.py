"""A table in which a click opens that design's hand calculation."""

from collections.abc import Callable
from html import escape

import anywidget
import traitlets

from ..core.outcome import Outcome
from ..errors import InputError
from ..render import html, summary
from ..render.html import widget_styles

_SCRIPT = """
function render({ model, el }) {
  el.innerHTML = `<div class="dc dc-picker">${model.get("table")}<div class="dc-picked"></div></div>`;
  const show = () => (el.querySelector(".dc-picked").innerHTML = model.get("picked"));
  el.addEventListener("focusin", (event) => (event.target.dataset.lmSuppressShortcuts = "true"));
  el.addEventListener("click", ({ target }) => {
    if (!target.dataset.cell) return;
    el.querySelector("[aria-pressed]")?.removeAttribute("aria-pressed");
    target.setAttribute("aria-pressed", "true");
    model.send(target.dataset.cell.split(" ").map(Number));
  });
  model.on("change:picked", show);
  show();
  return () => model.off("change:picked", show);
}
export default { render };
"""


class Picker(anywidget.AnyWidget):
    """A widget that shows the HTML `table`. `work` works out the design behind a row and a column."""

    _esm = _SCRIPT
    _css = widget_styles()
    table = traitlets.Unicode().tag(sync=True)
    picked = traitlets.Unicode("<p>Click an underlined entry to see its hand calculation.</p>").tag(sync=True)

    def __init__(self, table: str, work: Callable[[int, int], Outcome]) -> None:
        super().__init__(table=table)
        self._work = work
        self.on_msg(self._pick)

    def _pick(self, _: object, place: list[int], buffers: list[bytes]) -> None:
        """Show the hand calculation behind the row and the column that were clicked."""
        try:
            result = self._work(*place)
        except InputError as error:
            self.picked = f'<p class="dc-why">{escape(str(error))}</p>'
            return
        self.picked = (
            f'<p class="dc-verdict">{html.verdict_html(result)}</p>'
            f'<div class="dc-bars">{html.bars_html(result)}</div>'
            f"{html.remarks_html(result)}{html.steps_html(result)}"
            f"{html.values_html('Inputs', summary.input_rows(result))}"
        )
