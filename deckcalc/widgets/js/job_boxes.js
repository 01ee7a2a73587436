// A labelled box for one value of a job. It takes any wording, and suggests a choice's options.

class Box {
  // `commit` gets the text, and what the box showed when the typing began.
  constructor({ name, label, options = [] }, commit) {
    const id = `dc-${unique()}`;
    this.input = make("input", { id, type: "text", spellcheck: false, autocomplete: "off" });
    Object.assign(this, { name, text: "", note: make("small"), unit: make("span"), list: make("datalist", { id: `${id}-list` }) });
    this.why = make("div", { className: "dc-why", id: `${id}-why`, role: "alert" });
    this.input.setAttribute("aria-describedby", this.why.id);
    if (options.length) this.input.setAttribute("list", this.list.id);
    const head = make("div", {}, make("label", { htmlFor: id }, label, this.unit), this.note);
    this.root = make("div", { className: "dc-box" }, head, this.input, this.list, this.why);
    this.root.dataset.box = name;
    this.input.onblur = () => {
      const { was } = this;
      this.was = undefined;
      if (was !== undefined) commit(this.input.value, was);
    };
    this.input.oninput = ({ inputType }) => {
      this.was ??= this.text;
      if (inputType === undefined || inputType === "insertReplacementText") this.input.onblur(); // picked from the list
    };
    this.input.onkeydown = ({ key }) => {
      if (key === "Enter" && this.why.textContent) this.was ??= this.text; // what refused it may have passed
      if (key === "Enter") this.input.onblur();
      if (key === "Escape" && this.keeps) {
        this.was = undefined;
        this.fail("");
        this.input.value = this.text;
      }
    };
  }

  // What is being typed, or was refused, stays in the box.
  show({ text, note = "", unit = "", blank = "", options = [] }) {
    Object.assign(this, { text: text ?? this.text, keeps: text !== undefined });
    if (this.keeps && this.was === undefined && !this.why.textContent && !this.sent) this.input.value = text;
    this.note.textContent = note;
    this.unit.textContent = unit && ` (${unit})`;
    this.input.placeholder = blank;
    if (this.options !== String(options)) this.list.replaceChildren(...options.map((option) => new Option(option)));
    this.options = String(options);
  }

  fail(reason) {
    this.why.textContent = reason ? `✗ ${reason}` : "";
    this.input.setAttribute("aria-invalid", String(Boolean(reason)));
  }
}

// Show these boxes in order. One that stays is not moved, so that it keeps the keyboard.
function arrangeBoxes(holder, boxes) {
  for (const child of [...holder.children]) if (!boxes.some((box) => box.root === child)) child.remove();
  boxes.forEach((box, place) => holder.children[place] === box.root || holder.insertBefore(box.root, holder.children[place] ?? null));
}

const TITLE_FIELDS = {
  name: "Project", job_number: "Job number", firm: "Firm", by: "By", checked_by: "Checked by", date: "Date",
  revision: "Revision", logo: "Logo file", units: "Units",
};

// The values that all rows share, and the title block.
class Shared {
  constructor(page) {
    Object.assign(this, { page, boxes: new Map(), extra: new Set(), more: page.find("[data-more]") });
    this.titles = Object.entries(TITLE_FIELDS).map(([name, label]) => this.box("title", { name, label, options: name === "units" ? ["US"] : [] }));
    arrangeBoxes(page.find("[data-titles]"), this.titles);
    page.find("[data-another]").onclick = () => {
      const name = this.more.value;
      if (!name) return this.more.focus();
      this.extra.add(name);
      this.paint(page.state);
      this.boxes.get(name).input.focus();
    };
  }

  box(action, about) {
    const box = new Box(about, (text, was) => {
      box.fail("");
      box.sent = true;
      this.page.ask({ do: action, key: about.name, text, was }, (frame) => {
        box.sent = false;
        box.fail(frame.failed ? (frame.reason ?? frame.said) : "");
        if (frame.failed) this.page.say("");
        this.paint(this.page.state);
      });
    });
    return box;
  }

  // Once a broken file is mended, what it refused is sent again.
  retry() {
    for (const box of [...this.boxes.values(), ...this.titles]) if (box.why.textContent) box.input.onkeydown({ key: "Enter" });
  }

  paint({ shared, block }) {
    const shown = [...shared.boxes, ...shared.others.filter(({ name }) => this.extra.has(name))];
    for (const about of shown) {
      if (!this.boxes.has(about.name)) this.boxes.set(about.name, this.box("share", about));
      this.boxes.get(about.name).show({ text: "", blank: "not set", ...about });
    }
    arrangeBoxes(this.page.find("[data-shared]"), shown.map(({ name }) => this.boxes.get(name)));
    for (const box of this.titles) {
      const units = box.name === "units" && { options: ["US", "SI"], blank: "each type's own" };
      box.show({ text: block[box.name], ...units });
    }
    const groups = new Map();
    for (const { name, label, group } of shared.others.filter(({ name }) => !this.extra.has(name))) {
      if (!groups.has(group)) groups.set(group, make("optgroup", { label: group }));
      groups.get(group).append(new Option(label, name));
    }
    this.more.replaceChildren(new Option("Another input…", ""), ...groups.values());
    this.more.parentElement.hidden = !groups.size;
  }
}
