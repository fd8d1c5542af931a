// Comforts only: every page works without this file.
"use strict";

const each = (selector, work) => document.querySelectorAll(selector).forEach(work);

/** The element marked data-part in one of this server's own pages. */
async function partOf(address) {
  const page = new DOMParser().parseFromString(await (await fetch(address)).text(), "text/html");
  const part = page.querySelector("[data-part]");
  if (!part) throw new Error(`Nothing to show at ${address}`);
  return part;
}

// The result so far. The last one stays, dimmed, until the new one has come.
each("[data-panel]", async (panel) => {
  const address = panel.dataset.panel;
  let memory = null;
  try { memory = window.sessionStorage; } catch { /* Storage is turned off. */ }
  panel.innerHTML = memory?.getItem(address) ?? '<p class="waiting">Working it out…</p>';
  panel.setAttribute("aria-busy", "true");
  try {
    panel.replaceChildren(await partOf(address));
  } catch {
    panel.textContent = "The result could not be fetched. Your answers are kept.";
    return;
  } finally {
    panel.removeAttribute("aria-busy");
  }
  memory?.clear();
  memory?.setItem(address, panel.innerHTML);
});

// A conclusion's chain is fetched when it is first opened. If that fails, its link stays.
each("[data-chain]", (fold) => {
  fold.addEventListener("toggle", async () => {
    const body = fold.lastElementChild;
    body.setAttribute("aria-busy", "true");
    await partOf(fold.dataset.chain).then((part) => body.replaceChildren(part), () => {});
    body.removeAttribute("aria-busy");
  }, { once: true });
});

// Names are offered as they are typed.
each("[data-names]", (input) => {
  const list = Object.assign(document.createElement("ul"), { id: "names", hidden: true });
  list.setAttribute("role", "listbox");
  list.setAttribute("aria-label", "Matching names");
  input.after(list);
  input.setAttribute("role", "combobox");
  input.setAttribute("aria-autocomplete", "list");
  input.setAttribute("aria-controls", list.id);

  function offer(names) {
    list.replaceChildren(...names.map((name, index) => {
      const option = Object.assign(document.createElement("li"), { id: `name-${index}`, textContent: name });
      option.setAttribute("role", "option");
      return option;
    }));
    list.hidden = !names.length;
    input.setAttribute("aria-expanded", String(!list.hidden));
    input.removeAttribute("aria-activedescendant");
  }

  offer([]);
  input.addEventListener("input", async () => {
    const part = input.value;
    const names = part.trim() ? await (await fetch(`${input.dataset.names}?${new URLSearchParams({ part })}`)).json() : [];
    if (input.value === part) offer(names);
  });
  input.addEventListener("keydown", (event) => {
    if (event.key === "Escape") offer([]);
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || list.hidden) return;
    event.preventDefault();
    const options = [...list.children];
    const now = options.findIndex((option) => option.getAttribute("aria-selected") === "true");
    const next = options.at(now < 0 ? Math.min(step, 0) : (now + step) % options.length);
    options.forEach((option) => option.setAttribute("aria-selected", String(option === next)));
    input.setAttribute("aria-activedescendant", next.id);
    input.value = next.textContent;
  });
  list.addEventListener("click", (event) => {
    if (event.target === list) return;
    input.value = event.target.textContent;
    offer([]);
    input.focus();
  });
});

// The mark is tapped or dragged on its flank. The server puts the place into words, and draws it as it understood it.
each("[data-mark]", (board) => {
  const form = board.closest("form");
  const reading = form.querySelector(".reading");
  const field = (name) => form.elements.namedItem(name);
  let latest = 0;
  let patch = null;

  async function redraw() {
    const asked = ++latest;
    const reply = await fetch(`${board.dataset.mark}?${new URLSearchParams(new FormData(form))}`);
    const seen = reply.ok && await reply.json();
    if (!seen || asked !== latest) return;
    board.innerHTML = seen.drawing;
    reading.textContent = seen.words.charAt(0).toUpperCase() + seen.words.slice(1);
    if (!field("x").value) return;
    for (const radio of form.querySelectorAll("[type=radio]")) radio.checked = seen.mark[radio.name] === radio.value;
    field("length_severity").value = seen.mark.length_severity ?? "";
    field("x").value = field("y").value = "";
  }

  function follow(event) {
    const matrix = board.querySelector("svg").getScreenCTM().inverse();
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(matrix);
    patch.setAttribute("transform", `translate(${x} ${y})`);
    field("x").value = x.toFixed(1);
    field("y").value = y.toFixed(1);
  }

  board.classList.add("live");
  reading.textContent ||= "Tap or drag to the middle of the mark";
  board.addEventListener("pointerdown", (event) => {
    latest++;
    board.setPointerCapture(event.pointerId);
    board.querySelector("ellipse")?.remove();
    board.querySelector("svg").insertAdjacentHTML("beforeend", '<ellipse rx="58" ry="22" fill="#f0b545" opacity=".7" stroke="#a8650a"/>');
    patch = board.querySelector("ellipse");
    follow(event);
  });
  board.addEventListener("pointermove", (event) => patch && follow(event));
  board.addEventListener("lostpointercapture", (event) => {
    if (event.target !== board) return;
    patch = null;
    redraw();
  });
  form.addEventListener("change", (event) => {
    if (event.target.type === "radio") field("x").value = field("y").value = field("length_severity").value = "";
    redraw();
  });
});

// A PDF takes some seconds, in which a browser shows nothing.
each("[data-slow]", (link) => {
  link.addEventListener("click", () => {
    link.setAttribute("aria-busy", "true");
    setTimeout(() => link.removeAttribute("aria-busy"), 4000);
  });
});

each("[data-confirm]", (form) => {
  form.addEventListener("submit", (event) => confirm(form.dataset.confirm) || event.preventDefault());
});

each("[data-try]", (form) => {
  form.hidden = false;
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const body = form.querySelector("textarea").value;
    const reply = await fetch(form.dataset.try, { method: "POST", headers: { "Content-Type": "application/json" }, body });
    const shown = form.querySelector("pre");
    shown.textContent = `${reply.status}\n${JSON.stringify(await reply.json(), null, 2)}`;
    shown.hidden = false;
  });
});
