"use strict";
const all = (selector, below = document) => [...below.querySelectorAll(selector)];
const split = ids => ids.split(" ").filter(id => id);
const names = new Map(all("#names i").map(name => [name.dataset.of, name.dataset]));
const inspector = document.getElementById("inspector");
const search = document.getElementById("search");
const stage = document.getElementById("stage");
const rows = all("tbody tr");
const KINDS = ["chosen", "importers", "imports", "way", "inside", "found"];

// The selection is an id and the figure in which it was made. The tour has copies of the figures.
let selected = null;
let found = [];
let lit = [];

function marksFor(figure, pointed) {
  const id = pointed ?? (selected?.figure === figure ? selected.id : null);
  if (id) {
    return Object.fromEntries(KINDS.map(kind => [kind, split(names.get(id)[kind] ?? "")]));
  }
  return stage.contains(figure)
    ? { chosen: lit, inside: lit.flatMap(each => split(names.get(each).inside)) }
    : { found };
}

function paint(figure, pointed) {
  const marks = marksFor(figure, pointed);
  const sets = KINDS.map(kind => new Set(marks[kind]));
  const cards = all("[data-id]", figure);
  for (const card of cards) {
    KINDS.forEach((kind, i) => card.classList.toggle(kind, sets[i].has(card.dataset.id)));
  }
  figure.classList.toggle("focused", cards.some(card => card.classList.length > 0));
}

function paintAll() {
  all("figure").forEach(figure => paint(figure));
}

function element(tag, text, style = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className: style });
}

function cardOf(id, figure) {
  return figure.querySelector(`[data-id="${id}"]`);
}

// Scrolls a picture that is larger than its frame, and leaves the page where it is.
function centre(card) {
  const frame = card.closest(".picture");
  const [inner, outer] = [card, frame].map(each => each.getBoundingClientRect());
  if (inner.left < outer.left || inner.right > outer.right || inner.top < outer.top || inner.bottom > outer.bottom) {
    frame.scrollBy(inner.left - outer.left - Math.max(0, outer.width - inner.width) / 2,
      inner.top - outer.top - Math.max(0, outer.height - inner.height) / 2);
  }
}

function select(id, figure) {
  selected = id ? { id, figure } : null;
  inspector.hidden = !id;
  paintAll();
  if (!id) {
    return;
  }
  const name = names.get(id);
  const close = element("button", "×", "close");
  close.setAttribute("aria-label", "Close");
  close.addEventListener("click", () => select(null));
  inspector.replaceChildren(close, element("h3", name.name), element("p", name.detail, "muted"), element("p", name.about));
  for (const [kind, heading] of [["importers", "Imported by"], ["imports", "Imports"]]) {
    const others = split(name[kind]).sort((a, b) => names.get(a).label.localeCompare(names.get(b).label));
    if (others.length > 0) {
      inspector.append(element("h4", `${heading} ${others.length}`, kind));
    }
    for (const other of others) {
      const link = element("button", names.get(other).label, "name");
      link.addEventListener("click", () => select(other, figure));
      inspector.append(link);
    }
  }
  const card = cardOf(id, figure);
  centre(card);
  inspector.classList.toggle("left", !stage.contains(figure) && card.getBoundingClientRect().right > innerWidth - 380);
}

function wire(figure) {
  const idAt = event => event.target.closest("[data-id]")?.dataset.id;
  all("[data-id]", figure).forEach(card => card.setAttribute("tabindex", "0"));
  figure.addEventListener("mouseover", event => paint(figure, idAt(event)));
  figure.addEventListener("mouseleave", () => paint(figure));
  figure.addEventListener("click", event => select(idAt(event), figure));
  figure.addEventListener("keydown", event => event.key === "Enter" && select(idAt(event), figure));
}

function showStep(step) {
  all(".step").forEach(each => each.classList.toggle("current", each === step));
  lit = all("[data-ids]", step).flatMap(name => split(name.dataset.ids));
  stage.replaceChildren(...split(step.dataset.pictures).map(key => {
    const copy = document.getElementById(key + "-picture").cloneNode(true);
    copy.removeAttribute("id");
    wire(copy);
    return copy;
  }));
  (matchMedia("(max-width: 800px)").matches ? step : document.querySelector(".tour")).append(stage);
  select(null);
  all(".chosen", stage).slice(0, 1).forEach(centre);
}

function narrow() {
  const words = split(search.value.toLowerCase());
  const matches = text => words.every(word => text.toLowerCase().includes(word));
  rows.forEach(row => row.hidden = !matches([...row.cells].map(cell => cell.textContent).join(" ")));
  const shown = rows.filter(row => !row.hidden);
  const own = [...names.values()].filter(name => name.of.startsWith("code") && matches(name.label + " " + name.about));
  found = words.length === 0 ? [] : [...shown.flatMap(row => split(row.dataset.ids)), ...own.map(name => name.of)];
  document.getElementById("count").textContent = words.length === 0 ? "" : `${shown.length} of ${rows.length}`;
  select(null);
  all("#map .found").slice(0, 1).forEach(centre);
}

document.body.classList.add("scripted");
all("figure").forEach(wire);
for (const step of all(".step")) {
  step.querySelector("h3 button").addEventListener("click", () => showStep(step));
  for (const name of all(".name", step)) {
    const id = split(name.dataset.ids)[0];
    name.addEventListener("click", () => select(id, all("figure", stage).find(figure => cardOf(id, figure))));
  }
}
for (const link of all(".show")) {
  link.addEventListener("click", () => select(split(link.dataset.ids).at(-1), document.getElementById("map-picture")));
}
search.addEventListener("input", narrow);
addEventListener("keydown", event => event.key === "Escape" && select(null));

// Paper cannot be unfolded.
let folded = [];
addEventListener("beforeprint", () => (folded = all("details:not([open])")).forEach(each => each.open = true));
addEventListener("afterprint", () => folded.forEach(each => each.open = false));

showStep(document.querySelector(".step"));
narrow();
