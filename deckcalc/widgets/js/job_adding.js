// The two ways into a job: a few questions for a new calculation, and a schedule.

const ADDING = `
<form class="dc-panel" data-form="new" aria-label="New calculation" hidden>
  <h4>A new calculation</h4>
  <div class="dc-boxes">
    <label class="dc-box">Name<input type="text" name="called" required></label>
    <label class="dc-box dc-wide">Type<select name="kind"></select></label>
  </div>
  <div class="dc-boxes" data-questions></div>
  <details><summary></summary><div class="dc-boxes" data-further></div></details>
  <div class="dc-tools">
    <button type="submit" class="dc-chief">Add it</button>
    <button type="button" data-samples>Add it, with samples in the blanks</button>
    <button type="button" data-shut>Cancel</button>
    <label><input type="checkbox" name="share"> Make this slab and these loads the job's</label>
  </div>
</form>
<form class="dc-panel" data-form="bring" aria-label="Bring in a schedule" hidden>
  <h4>Bring in a schedule</h4>
  <label>Paste rows from a spreadsheet, with their headings. A blank cell follows the job.
    <textarea name="rows" rows="5" wrap="off" spellcheck="false"></textarea>
  </label>
  <div class="dc-tools"><label>Rows that name no type are <select name="kind"></select></label></div>
  <div class="dc-tools">
    <button type="submit" class="dc-chief">Add these rows</button>
    <button type="button" data-upload>Choose a file…</button>
    <button type="button" data-shut>Cancel</button>
    <span>CSV, Excel, another project, or a PDF that deckcalc wrote</span>
    <input type="file" accept=".csv,.tsv,.txt,.xlsx,.xlsm,.toml,.pdf" hidden>
  </div>
</form>`;

const UNREAD = `
<div class="dc-panel" data-unread role="group" aria-label="Columns that are not read" hidden>
  <h4>Columns that are not read</h4>
  <p>Their rows are not OK until you say what each one holds.</p>
</div>`;

class Adding {
  constructor(page) {
    const [form, bring] = [page.find("[data-form=new]"), page.find("[data-form=bring]")];
    Object.assign(this, { page, form, bring, boxes: new Map(), typed: {} });
    for (const button of page.root.querySelectorAll("[data-panel]")) button.onclick = () => this.show(button.dataset.panel);
    for (const button of page.root.querySelectorAll("[data-shut]")) button.onclick = () => this.shut(button.form);
    form.kind.onchange = () => this.send({ do: "ask" });
    form.onsubmit = (event) => this.add(event, false);
    form.querySelector("[data-samples]").onclick = (event) => form.reportValidity() && this.add(event, true);
    form.oninput = bring.oninput = () => this.keep();
    bring.onsubmit = (event) => {
      event.preventDefault();
      this.take({ name: "pasted.tsv", text: bring.rows.value });
    };
    const picker = bring.querySelector("[type=file]");
    bring.querySelector("[data-upload]").onclick = () => picker.click();
    picker.onchange = async () => {
      const [file] = picker.files;
      if (file?.size > LARGEST_UPLOAD) page.say("That file is over 5 MB. Open it as a job of its own, with deckcalc app FILE.", true);
      else if (file) this.take({ name: file.name, upload: await file.arrayBuffer() });
      picker.value = "";
    };
  }

  // A form that is half filled in outlives a reload too.
  keep() {
    for (const [name, box] of this.boxes) this.typed[name] = box.input.value;
    const { called, kind } = this.form;
    const open = [this.form, this.bring].find((form) => !form.hidden)?.dataset.form;
    remember(`form ${this.page.state.path}`, open && { open, called: called.value, kind: kind.value, typed: this.typed, rows: this.bring.rows.value });
  }

  start({ types, usual, path, rows }) {
    const kept = recall(`form ${path}`) ?? { kind: usual, called: "", typed: {}, rows: "" };
    this.bring.rows.placeholder = `name\ttype\tspan (ft)\tlive load\nBay 1\t${usual}\t9.5\t80 psf`;
    this.form.kind.replaceChildren(...types.map(([title, name]) => new Option(`${title} (${name})`, name)));
    this.bring.kind.replaceChildren(new Option("refused", ""), ...types.map(([title, name]) => new Option(`${title} (${name})`, name)));
    [this.form.kind.value, this.form.called.value, this.bring.rows.value] = [kept.kind, kept.called, kept.rows];
    Object.assign(this, { typed: kept.typed, boxes: new Map() });
    this.form.hidden = this.bring.hidden = true;
    if (kept.open || (rows?.length === 0 && !this.page.state.broken)) this.show(kept.open ?? "new", false);
  }

  show(which, focus = true) {
    for (const form of [this.form, this.bring]) form.hidden = form.dataset.form !== which;
    if (which === "new") {
      const { rows = [] } = this.page.state;
      this.form.share.checked = !rows.length;
      this.form.called.value ||= `Bay ${rows.length + 1}`;
      this.send({ do: "ask" });
    }
    if (focus) (which === "new" ? this.form.called : this.bring.rows).select();
  }

  shut(form) {
    form.hidden = true;
    this.keep();
    this.page.find(`[data-panel=${form.dataset.form}]`).focus();
  }

  send(request) {
    for (const [name, box] of this.boxes) this.typed[name] = box.input.value;
    this.page.ask({ ...request, type: this.form.kind.value, typed: { ...this.typed } }, (frame) => {
      if (frame.questions) this.paint(frame, request.do === "add");
      if (!frame.added) return;
      Object.assign(this, { typed: {}, boxes: new Map() });
      this.form.called.value = "";
      this.shut(this.form);
      this.page.rows.focus(frame.focus);
    });
  }

  add(event, samples) {
    event.preventDefault();
    this.send({ do: "add", name: this.form.called.value, share: this.form.share.checked, samples });
  }

  paint({ questions, errors }, refused) {
    for (const about of questions) {
      if (!this.boxes.has(about.name)) {
        this.boxes.set(about.name, new Box(about, () => this.send({ do: "ask" })));
        this.boxes.get(about.name).input.value = this.typed[about.name] ?? "";
      }
      this.boxes.get(about.name).show(about);
      this.boxes.get(about.name).fail(errors[about.name]);
    }
    const [main, further] = [true, false].map((is) => questions.filter((each) => each.main === is).map(({ name }) => this.boxes.get(name)));
    arrangeBoxes(this.form.querySelector("[data-questions]"), main);
    arrangeBoxes(this.form.querySelector("[data-further]"), further);
    const fold = this.form.querySelector("details");
    fold.hidden = !further.length;
    fold.firstElementChild.textContent = `${further.length} more, for which a sample stands in until you give yours`;
    fold.open ||= further.some(({ name }) => errors[name]);
    if (refused) [...main, ...further].find(({ name }) => errors[name])?.input.focus();
  }

  showUnread(columns) {
    const panel = this.page.find("[data-unread]");
    panel.hidden = !columns.length;
    for (const form of panel.querySelectorAll("form")) form.remove();
    for (const { heading, cell, rows, bare, options } of columns) {
      const choices = [["", "Choose…"], ["ignore", "Nothing that matters: ignore it"], ...options];
      const target = make("select", { required: true }, ...choices.map(([value, label]) => new Option(label, value)));
      const unit = make("input", { type: "text", size: 6, placeholder: "Unit", ariaLabel: `Unit of ${heading}`, hidden: !bare });
      const label = make("label", {}, make("b", { textContent: heading }), ` (${cell}${rows > 1 ? `, in ${rows} rows` : ""}) is `, target);
      const form = make("form", { className: "dc-tools" }, label, unit, make("button", { type: "submit", textContent: "Apply" }));
      form.onsubmit = (event) => {
        event.preventDefault();
        this.page.ask({ do: "place", heading, target: target.value, unit: unit.value });
      };
      panel.append(form);
    }
  }

  take(request) {
    this.page.ask({ do: "bring", kind: this.bring.kind.value, ...request }, (frame) => {
      if (!frame.brought) return;
      this.bring.rows.value = "";
      this.shut(this.bring);
    });
  }
}
