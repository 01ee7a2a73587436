// The table of a job's calculations. Tab stops at one row, and the arrow keys go to the others.

const MOST_ROWS = 500;
const ROW_TOOLS = { rename: ["Rename", "Rename"], duplicate: ["Copy", "Duplicate"], up: ["↑", "Move up"], down: ["↓", "Move down"], remove: ["✕", "Remove"] };

class Rows {
  constructor(page) {
    Object.assign(this, { page, body: page.find("tbody"), search: page.find("[type=search]"), current: 0, made: new Map() });
    const on = (kind, handle) => this.body.addEventListener(kind, (event) => event.target.closest?.("tr") && handle(event, event.target.closest("tr")));
    this.search.oninput = () => this.paint(this.rows);
    on("click", ({ target }, tr) => target.matches("input") || this.act(target.closest("[data-tool]")?.dataset.tool ?? "open", tr));
    on("focusin", (_, tr) => this.stopAt(tr.place));
    on("keydown", (event, tr) => event.target.matches("input") || this.key(event, tr));
    on("dragstart", (_, tr) => (this.dragged = tr));
    on("dragover", (event) => this.dragged && event.preventDefault());
    on("drop", (_, tr) => this.dragged && this.act("move", this.dragged, tr.place - this.dragged.place));
    on("dragend", () => (this.dragged = null));
  }

  act(tool, tr, by = { up: -1, down: 1 }[tool]) {
    if (tool === "rename") return this.rename(tr);
    this.page.ask({ do: by === undefined ? tool : "move", name: tr.row.name, place: tr.place, by }, (frame) => {
      if (frame.focus !== undefined) this.focus(frame.focus, by === undefined ? "open" : tool);
    });
  }

  key(event, tr) {
    const way = { ArrowUp: "up", ArrowDown: "down" }[event.key];
    const tool = way ? event.altKey && way : { F2: "rename", Delete: "remove" }[event.key];
    if (!way && !tool) return;
    event.preventDefault();
    event.stopPropagation();
    if (tool) this.act(tool, tr);
    else this.focus(((way === "up" ? tr.previousElementSibling : tr.nextElementSibling) ?? tr).place);
  }

  rename(tr) {
    const [opener, { name }] = [tr.querySelector("[data-tool=open]"), tr.row];
    const input = make("input", { type: "text", value: name, ariaLabel: "New name" });
    const end = (text, refocus) => {
      input.onblur = null;
      input.replaceWith(opener);
      tr.draggable = true;
      if (refocus) opener.focus();
      if (text !== name) this.page.ask({ do: "rename", name, place: tr.place, text }, () => refocus && this.focus(tr.place));
    };
    input.onblur = () => end(input.value, false);
    input.onkeydown = (event) => {
      if (event.key !== "Enter" && event.key !== "Escape") return;
      event.preventDefault();
      event.stopPropagation();
      end(event.key === "Enter" ? input.value : name, true);
    };
    tr.draggable = false;
    opener.replaceWith(input);
    input.focus();
    input.select();
  }

  stopAt(place) {
    const all = [...this.body.children];
    const stop = all.find((tr) => tr.place >= place) ?? all.at(-1);
    for (const tr of new Set([this.stop, stop])) for (const button of tr?.querySelectorAll("button") ?? []) button.tabIndex = tr === stop ? 0 : -1;
    Object.assign(this, { current: place, stop });
  }

  focus(place, tool = "open") {
    this.stopAt(place);
    (this.stop?.querySelector(`[data-tool=${tool}]`) ?? this.stop?.querySelector("button") ?? this.page.find("[data-panel=new]")).focus();
  }

  row(row) {
    const button = (tool, text, label) => {
      const made = make("button", { type: "button", tabIndex: -1 }, text);
      if (label) Object.assign(made, { title: label, ariaLabel: `${label} ${row.name}` });
      made.dataset.tool = tool;
      return made;
    };
    const ok = row.verdict === "OK";
    const cells = [
      make("th", { scope: "row" }, button("open", row.name)),
      make("td", {}, row.type),
      make("td", {}, row.check),
      make("td", { className: "dc-ratio" }, make("i", { style: `--dc-share: ${row.bar}` }), row.ratio),
      make("td", {}, make("span", { className: `dc-badge ${ok ? "dc-ok" : "dc-fail"}` }, `${ok ? "✓" : "✗"} ${row.verdict}`)),
      make("td", { className: row.samples ? "dc-sampled" : "", title: row.which }, row.samples ? `${row.samples} remain${row.samples > 1 ? "" : "s"}` : "none"),
      make("td", { className: "dc-row-tools" }, ...Object.entries(ROW_TOOLS).map(([tool, words]) => button(tool, ...words))),
    ];
    return make("tr", { row, draggable: true, className: ok ? "dc-ok" : "dc-fail" }, ...cells);
  }

  paint(rows) {
    const words = this.search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const about = (row) => `${row.name} ${row.type} ${row.check} ${row.verdict} ${row.samples ? "samples" : ""}`.toLowerCase();
    const found = [...rows.entries()].filter(([, row]) => words.every((word) => about(row).includes(word)));
    const [old, held] = [this.made, this.body.contains(document.activeElement) && document.activeElement];
    Object.assign(this, { rows, made: new Map() });
    const lines = found.slice(0, MOST_ROWS).map(([place, row]) => {
      const key = `${place} ${JSON.stringify(row)}`;
      this.made.set(key, old.get(key) ?? Object.assign(this.row(row), { place }));
      return { root: this.made.get(key) };
    });
    arrangeBoxes(this.body, lines);
    if (held && !held.isConnected) this.focus(this.current);
    else this.stopAt(this.current);
    const [failing, sampled] = [rows.filter((row) => row.verdict !== "OK").length, rows.filter((row) => row.samples).length];
    const parts = [`${rows.length} calculation${rows.length === 1 ? "" : "s"}`, failing ? `${failing} NOT OK` : "all OK", sampled && `${sampled} with samples`];
    if (lines.length < rows.length) parts.push(`${lines.length} shown${found.length > MOST_ROWS ? ": search for the others" : ""}`);
    this.page.find(".dc-count").textContent = rows.length ? parts.filter(Boolean).join(" · ") : "";
    this.page.find("table").hidden = !rows.length;
    this.search.hidden = rows.length < 8 && !words.length;
  }
}
