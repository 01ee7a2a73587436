// What a sheet and a job both need of the page. The files of this folder are joined into a module for each.

const LARGEST_UPLOAD = 5e6; // Jupyter drops the connection on a message of about twice this

function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

const unique = () => Math.random().toString(36).slice(2);

// The file comes over the kernel's own connection, so it works behind any URL prefix.
function download(name, data) {
  const href = URL.createObjectURL(new Blob([data]));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

// JupyterLab would take the arrow keys and Enter, unless the focused element itself says no.
function keepKeys(root) {
  root.addEventListener("focusin", (event) => event.target.setAttribute("data-lm-suppress-shortcuts", "true"));
}

// The browser keeps what is not in a file yet, so that it outlives the kernel. Storage may be forbidden or full.
function remember(key, value, where = "localStorage") {
  try {
    if (value) globalThis[where].setItem(`deckcalc ${key}`, JSON.stringify(value));
    else globalThis[where].removeItem(`deckcalc ${key}`);
  } catch {}
}

function recall(key, where = "localStorage") {
  try {
    return JSON.parse(globalThis[where].getItem(`deckcalc ${key}`));
  } catch {
    return null;
  }
}

const DETAIL = `
<select data-detail aria-label="Detail" title="How much of the working a PDF, Word or HTML file shows">
  <option value="full">In full</option><option value="checks">Checks</option><option value="summary">Summary</option>
</select>`;

// A closed connection throws. The silence that follows is what tells the user.
function post(model, message, upload) {
  try {
    model.send(message, undefined, upload && [upload]);
  } catch (error) {
    console.warn(error);
  }
}
