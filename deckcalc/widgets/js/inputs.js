// The whole sheet's inputs: those that describe the floor, and then the rest, folded, with a search.

const INPUTS_PANE = `
<form class="dc-inputs" aria-label="Inputs">
  <div class="dc-main"></div>
  <details class="dc-rest">
    <summary></summary>
    <div></div>
  </details>
  <input type="search" placeholder="Find an input" aria-label="Find an input">
  <p class="dc-none" hidden>No input of that name with these choices.</p>
</form>`;

class Inputs {
  constructor(root) {
    this.form = root.querySelector(".dc-inputs");
    [this.main, this.rest, this.search, this.none] = this.form.children;
    this.form.prepend(this.search);
    this.search.oninput = () => this.filter();
  }

  arrange(fields, main) {
    const [focused, top] = [document.activeElement, this.form.scrollTop];
    const [first, groups] = [fields.filter((field) => main.has(field.control.name)), new Map()];
    for (const { control, row } of fields.filter((field) => !first.includes(field))) {
      if (!groups.has(control.group)) groups.set(control.group, make("fieldset", {}, make("legend", { textContent: control.group })));
      groups.get(control.group).append(row);
    }
    const order = [...main];
    first.sort((a, b) => order.indexOf(a.control.name) - order.indexOf(b.control.name));
    this.main.replaceChildren(...first.map((field) => field.row));
    this.rest.lastElementChild.replaceChildren(...groups.values());
    this.rest.firstElementChild.textContent = `More inputs (${fields.length - first.length})`;
    this.rest.hidden = this.search.hidden = !groups.size;
    this.fields = fields;
    this.filter();
    this.form.scrollTop = top;
    if (this.form.contains(focused)) focused.focus({ preventScroll: true });
  }

  filter() {
    const words = this.search.value.toLowerCase().split(/[\s_]+/).filter(Boolean);
    for (const { control, row } of this.fields) {
      const about = `${control.name} ${control.label} ${control.group} ${control.options?.flat() ?? ""}`.toLowerCase();
      row.hidden = !words.every((word) => about.includes(word));
    }
    for (const group of this.rest.lastElementChild.children) group.hidden = !group.querySelector(".dc-field:not([hidden])");
    if (words.length) this.rest.open = true;
    this.none.hidden = this.fields.some(({ row }) => !row.hidden);
  }

  reveal(row) {
    if (row.hidden) {
      this.search.value = "";
      this.filter();
    }
    this.rest.open ||= this.rest.contains(row);
  }
}
