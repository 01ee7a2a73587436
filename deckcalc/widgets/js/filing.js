// A sheet's export buttons and its project panel.

const FILING_BUTTONS = `
<span role="group" aria-label="Export">Export
  <button type="button" data-format="pdf">PDF</button>
  <button type="button" data-format="docx">Word</button>
  <button type="button" data-format="xlsx">Excel</button>
  <button type="button" data-format="html">HTML</button>
  ${DETAIL}
</span>
<button type="button" data-project aria-expanded="false">Project…</button>`;

const JOB_FIELDS = {
  calculation: "Name of this calculation", name: "Project", job_number: "Job number", firm: "Firm",
  logo: "Logo file", by: "By", checked_by: "Checked by", date: "Date", revision: "Revision", file: "Project file",
};

const FILING_PANEL = `
<form class="dc-job" aria-label="Project" hidden>
  ${Object.entries(JOB_FIELDS).map(([name, label]) => `<label>${label}<input type="text" name="${name}"></label>`).join("")}
  <label>Paper<select name="paper"><option value="letter">Letter</option><option value="a4">A4</option></select></label>
  <label hidden>In the opened file<select data-names></select></label>
  <div class="dc-tools">
    <button type="button" data-do="save">Save</button>
    <button type="button" data-do="force" hidden>Save mine over it</button>
    <button type="button" data-do="open">Open</button>
    <button type="button" data-format="toml">Download</button>
    <button type="button" data-upload>Upload…</button>
    <input type="file" accept=".toml,.pdf,.csv,.xlsx" hidden>
  </div>
</form>
<div class="dc-said" role="status" hidden></div>`;

class Filing {
  constructor(mount) {
    const { root } = mount;
    const find = (selector) => root.querySelector(selector);
    Object.assign(this, { form: find(".dc-job"), said: find(".dc-said"), names: find("[data-names]") });
    const act = (action, upload) => {
      this.say("Working…");
      mount.ask({ action: { ...action, form: mount.hub.row ? {} : Object.fromEntries(new FormData(this.form)) }, upload });
    };
    for (const button of root.querySelectorAll("[data-format], [data-do]")) {
      button.onclick = () => act({ do: "download", detail: find("[data-detail]").value, ...button.dataset });
    }
    find("[data-project]").hidden = Boolean(mount.hub.row); // a job does the saving
    find("[data-project]").onclick = ({ target }) => {
      this.form.hidden = !this.form.hidden;
      target.setAttribute("aria-expanded", String(!this.form.hidden));
    };
    this.names.onchange = () => act({ do: "pick", place: this.names.selectedIndex });
    const picker = find("[type=file]");
    find("[data-upload]").onclick = () => picker.click();
    picker.onchange = async () => {
      const [file] = picker.files;
      if (file?.size > LARGEST_UPLOAD) this.say("That file is over 5 MB. Put it beside the notebook, and use Open.", true);
      else if (file) act({ do: "open", name: file.name }, await file.arrayBuffer());
      picker.value = "";
    };
  }

  say(text, failed = false) {
    Object.assign(this.said, { textContent: failed ? `✗ ${text}` : text, hidden: !text });
    this.said.classList.toggle("dc-why", failed);
  }

  paint(frame) {
    if (frame.job) {
      for (const name of [...Object.keys(JOB_FIELDS), "paper"]) this.form.elements[name].value = frame.job[name];
      this.names.replaceChildren(...frame.job.names.map((name) => new Option(name, name)));
      this.names.value = frame.job.calculation;
      this.names.parentElement.hidden = frame.job.names.length < 2;
    }
  }

  answered(frame, files) {
    this.say(frame.said ?? "", frame.failed);
    this.form.querySelector("[data-do=force]").hidden = !frame.conflict;
    if (frame.download) download(frame.download, files[0]);
  }
}
