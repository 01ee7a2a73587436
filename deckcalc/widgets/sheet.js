// The browser's half of a live sheet. Python does all the engineering; this only patches the page.

const PAGE = `
<header class="dc-head">
  <h3 data-part="title"></h3>
  <div class="dc-tools">
    <label>Units <select data-units><option>US</option><option>SI</option></select></label>
    <button type="button" data-reset>Reset</button>
    ${FILING_BUTTONS}
  </div>
  ${FILING_PANEL}
</header>
<div class="dc-status">
  <div class="dc-stale" role="alert" hidden></div>
  <div class="dc-verdict" role="status" data-part="verdict"></div>
  <div class="dc-samples" tabindex="0" data-part="samples"></div>
  <div class="dc-bars" data-part="bars"></div>
  ${EXPLORE_TABS}
</div>
<form class="dc-inputs" aria-label="Inputs"></form>
<div class="dc-paper" tabindex="0" role="region" aria-label="Calculation">
  <div data-part="remarks"></div>
  <div class="dc-sketches"></div>
  <div class="dc-steps"></div>
  <div data-part="given"></div>
  <div data-part="basis"></div>
</div>
${EXPLORE_PANE}
<div class="dc-tip" role="tooltip" hidden></div>`;

function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

// One message is in flight at a time. Edits made meanwhile replace each other,
// so a fast drag skips the frames that nobody would see and ends on its last value.
class Link {
  constructor(model) {
    Object.assign(this, { model, view: Math.random().toString(36).slice(2) });
    Object.assign(this, { revision: 0, waiting: null, busy: false });
  }
  ask(request = {}) {
    const edits = request.reset ? {} : { ...this.waiting?.edits, ...request.edits };
    this.waiting = { ...this.waiting, ...request, edits };
    this.flush();
  }
  flush() {
    if (this.busy || !this.waiting) return;
    const { upload, ...request } = this.waiting;
    this.model.send({ ...request, view: this.view, revision: this.revision }, undefined, upload && [upload]);
    this.busy = true;
    this.waiting = null;
    this.onsend(request);
  }
}

class Field {
  constructor(control, link) {
    const id = `dc-${link.view}-${control.name}`;
    const edit = (text) => link.ask({ edits: { [control.name]: text } });
    this.mark = make("small");
    this.why = make("div", { className: "dc-why", id: `${id}-why` });
    const symbol = make("span", { innerHTML: control.symbol ?? "" });
    const label = make("label", { htmlFor: id }, control.label, " ", symbol, this.mark);
    this.row = make("div", { className: "dc-field" }, label);
    this.row.dataset.gives = control.name;
    if (control.options) {
      const options = control.options.map(([value, text]) => new Option(text, value));
      this.box = make("select", { id, onchange: () => edit(this.box.value) }, ...options);
    } else {
      const [min, max, step] = control.slider;
      this.slider = make("input", { type: "range", min, max, step });
      this.slider.setAttribute("aria-label", `${control.label}, slider`);
      this.slider.oninput = () => {
        this.box.value = `${this.slider.value} ${control.unit}`.trim();
        edit(this.box.value);
      };
      this.box = make("input", { id, type: "text", spellcheck: false, placeholder: control.blank });
      this.box.oninput = () => (this.typing = true);
      this.box.onblur = () => {
        if (this.typing) edit(this.box.value);
        this.typing = false;
      };
      this.box.onkeydown = (event) => {
        if (event.key === "Enter") this.box.onblur();
      };
      this.row.append(this.slider);
    }
    this.box.setAttribute("aria-describedby", this.why.id);
    this.row.append(this.box, this.why);
  }
  show([text, size, origin], error, settled) {
    if (settled && !this.typing) {
      if (!this.slider && ![...this.box.options].some((option) => option.value === text)) {
        this.box.append(new Option(text, text));
      }
      if (this.box.value !== text) this.box.value = text;
      if (this.slider && size !== null) this.slider.value = size;
      else if (this.slider && !text) this.slider.value = (+this.slider.min + +this.slider.max) / 2;
    }
    this.slider?.setAttribute("aria-valuetext", text || this.box.placeholder);
    this.row.classList.toggle("dc-blank", text === "");
    this.mark.hidden = !origin || text === "";
    if (this.mark.textContent !== origin) Object.assign(this.mark, { textContent: origin, className: `dc-${origin}` });
    this.box.setAttribute("aria-invalid", String(Boolean(error)));
    const why = error ? `✗ ${error}` : "";
    if (this.why.textContent !== why) this.why.textContent = why;
  }
}

class View {
  constructor(root, link) {
    Object.assign(this, { root, link, fields: new Map(), slots: null, drawn: [] });
    this.find = (selector) => root.querySelector(selector);
    this.find("[data-units]").onchange = (event) => link.ask({ edits: { units: event.target.value } });
    this.find("[data-reset]").onclick = () => link.ask({ reset: true });
    this.find(".dc-inputs").onsubmit = (event) => event.preventDefault();
    root.addEventListener("pointerover", (event) => this.explain(event.target));
    root.addEventListener("pointerleave", () => this.explain(root));
    root.addEventListener("click", (event) => this.trace(event.target));
  }

  paint(frame) {
    for (const part of this.root.querySelectorAll("[data-part]")) {
      const name = part.dataset.part;
      if (name in frame) part[name === "title" ? "textContent" : "innerHTML"] = frame[name];
    }
    if (frame.units) this.find("[data-units]").value = frame.units;
    if (frame.controls) this.build(frame.controls);
    if (frame.sketches) this.sketch(frame.sketches);
    this.steps(frame);
    this.entries = { ...this.entries, ...frame.entries };
    for (const [name, field] of this.fields) {
      field.show(this.entries[name], frame.errors[name], !(name in (this.link.waiting?.edits ?? {})));
    }
    const bad = Object.keys(frame.errors).map((name) => this.fields.get(name)?.label ?? name);
    this.stale(bad.length ? `Stale: this is the last good result. Correct the marked input: ${bad.join(", ")}.` : "");
  }

  stale(message) {
    const banner = this.find(".dc-stale");
    if (banner.textContent !== message) banner.textContent = message;
    banner.hidden = !message;
    this.root.classList.toggle("dc-is-stale", Boolean(message));
  }

  build(controls) {
    const form = this.find(".dc-inputs");
    const focused = document.activeElement;
    const top = form.scrollTop;
    const groups = new Map();
    const old = this.fields;
    this.fields = new Map();
    for (const control of controls) {
      const key = JSON.stringify(control);
      let field = old.get(control.name);
      if (field?.key !== key) field = Object.assign(new Field(control, this.link), { key, label: control.label });
      this.fields.set(control.name, field);
      if (!groups.has(control.group)) {
        groups.set(control.group, make("fieldset", {}, make("legend", { textContent: control.group })));
      }
      groups.get(control.group).append(field.row);
    }
    form.replaceChildren(...groups.values());
    form.scrollTop = top;
    if (form.contains(focused)) focused.focus({ preventScroll: true });
  }

  sketch(figures) {
    const holder = this.find(".dc-sketches");
    for (let i = 0; i < Math.max(figures.length, this.drawn.length); i++) {
      const cell = holder.children[i] ?? holder.appendChild(make("div"));
      if (figures[i] !== this.drawn[i]) cell.innerHTML = figures[i] ?? "";
    }
    this.drawn = figures;
  }

  steps(frame) {
    const holder = this.find(".dc-steps");
    if ("count" in frame) holder.replaceChildren(...Array.from({ length: frame.count }, () => make("div")));
    for (const [place, html] of Object.entries(frame.steps)) {
      holder.children[place].innerHTML = html;
      this.slots = null;
    }
    if (!this.slots) {
      this.slots = {};
      for (const node of holder.querySelectorAll("[data-slot]")) {
        (this.slots[node.getAttribute("data-slot")] ??= []).push(node.firstChild);
      }
    }
    for (const [slot, text] of Object.entries(frame.numbers)) {
      for (const node of this.slots[slot] ?? []) node.data = text;
    }
  }

  explain(target) {
    const tip = this.find(".dc-tip");
    const source = target.closest("[data-tip]");
    tip.hidden = !source;
    if (!source) return;
    tip.textContent = source.getAttribute("data-tip");
    const [box, frame] = [source.getBoundingClientRect(), this.root.getBoundingClientRect()];
    tip.style.left = `${Math.max(0, Math.min(box.left - frame.left, frame.width - tip.offsetWidth - 8))}px`;
    tip.style.top = `${box.top - frame.top - tip.offsetHeight - 4}px`;
  }

  // A click on a number leads to the step or the input that it came from.
  trace(target) {
    const name = target.closest("[data-from]")?.getAttribute("data-from");
    const origin = name && this.find(`[data-gives~="${name}"]`);
    if (!origin) return;
    const pane = origin.closest(".dc-paper, .dc-inputs");
    pane.scrollTop += origin.getBoundingClientRect().top - pane.getBoundingClientRect().top - 60;
    this.find(".dc-traced")?.classList.remove("dc-traced");
    origin.classList.add("dc-traced");
  }
}

const SILENCE = "Stale: the kernel has not answered. It is busy or has stopped; if so, run this cell again.";

function render({ model, el }) {
  const root = make("div", { className: "dc dc-sheet", innerHTML: PAGE });
  // JupyterLab would take the arrow keys and Enter, unless the focused element itself says no.
  root.addEventListener("focusin", (event) => (event.target.dataset.lmSuppressShortcuts = "true"));
  el.append(root);
  const link = new Link(model);
  const view = new View(root, link);
  let silence;
  const filing = new Filing(root, link);
  const exploring = new Exploring(root, link);
  link.onsend = (request) => {
    silence = setTimeout(() => view.stale(SILENCE), link.heard && !request.action && !link.slow ? 4000 : 60000);
  };

  function receive(frame, files) {
    const follows = frame.whole || frame.revision === link.revision + 1;
    if (frame.reply === link.view) {
      clearTimeout(silence);
      Object.assign(link, { busy: false, heard: true });
    }
    filing.paint(frame, frame.reply === link.view, files);
    if (follows) {
      link.revision = frame.revision;
      view.paint(frame);
      exploring.paint(frame);
    } else if (frame.revision) {
      link.waiting ??= {}; // a frame was missed, so ask for a whole one
    } else {
      view.stale("Stale: the last change could not be worked out. See the log console.");
    }
    link.flush();
  }

  receive(model.get("_first_frame"));
  model.on("msg:custom", receive);
  link.ask();
  return () => {
    clearTimeout(silence);
    model.off("msg:custom", receive);
  };
}

export default { render };
