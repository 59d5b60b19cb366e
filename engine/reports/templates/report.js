// Sorts, filters, searches and opens the table's rows. All of its data is the table's own text.
const PAGE = 500; // rows put on the screen at a time, so that a large field stays quick
const $ = (id) => document.getElementById(id);
const table = $("lines");
const language = document.documentElement.lang;
const headers = [...table.tHead.rows[0].cells];
const chips = [...$("counts").children];

// К29 is found whether it is typed in Latin or in Cyrillic letters.
const ALIKE = { a: "а", b: "в", c: "с", e: "е", h: "н", k: "к", m: "м", o: "о", p: "р", t: "т", x: "х", y: "у", ё: "е", "–": "-", "—": "-", ",": "." };
const folded = (text) => text.toLowerCase().replace(/[abcehkmoptxyё–—,]/g, (letter) => ALIKE[letter]);

const lines = [...table.querySelectorAll(":scope > tbody")].map((body, rank) => ({ body, rank }));
const rowOf = (line) => line.body.firstElementChild;
const wordsOf = (line) => {
  const parts = [...rowOf(line).children, line.body.querySelector("h3 span")];
  return folded(parts.map((part) => part.textContent).join(" "));
};
const byId = new Map(lines.map((line) => [line.body.id, line]));
let limit = PAGE;

function matching() {
  const words = folded($("find").value).split(/\s+/).filter(Boolean);
  const actions = chips.filter((chip) => chip.getAttribute("aria-pressed") === "true").map((chip) => chip.className);
  table.classList.toggle("filtered", words.length + actions.length > 0);
  return lines.filter(
    (line) =>
      (!actions.length || actions.includes(line.body.classList[0])) &&
      words.every((word) => (line.words ??= wordsOf(line)).includes(word)),
  );
}

function show(most = PAGE) {
  const found = matching();
  const shown = found.slice(0, (limit = most));
  const head = table.tHead;
  const focused = document.activeElement;
  table.replaceChildren();
  table.append(head, ...shown.map((line) => line.body));
  if (head.contains(focused)) focused.focus();
  for (const { body } of shown) body.querySelector("a").setAttribute("aria-expanded", body.classList.contains("open"));
  $("shown").textContent = $("shown").dataset.text.replace("%1", shown.length).replace("%2", lines.length);
  $("more").hidden = shown.length === found.length;
  $("clear").hidden = !table.classList.contains("filtered");
}

function clear() {
  $("find").value = "";
  for (const chip of chips) press(chip, false);
  show();
}

function press(chip, pressed) {
  chip.setAttribute("aria-pressed", pressed);
}

// An empty cell comes last in either direction, and equal cells stay worst first.
function sortBy(header) {
  const column = headers.indexOf(header);
  const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const each of headers) each.removeAttribute("aria-sort");
  header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const collator = new Intl.Collator(language, { numeric: true });
  for (const line of lines) {
    const cell = rowOf(line).children[column];
    line.key = cell.getAttribute("data-key") ?? cell.textContent;
  }
  const number = (line) => parseFloat(line.key.replace(",", "."));
  const compare = {
    rank: (a, b) => a.rank - b.rank,
    number: (a, b) => number(a) - number(b),
    text: (a, b) => collator.compare(a.key, b.key),
  }[header.dataset.sort];
  lines.sort((a, b) => !a.key - !b.key || sign * compare(a, b) || a.rank - b.rank);
  show();
}

// An opened line gets a key to the marks that its own charts have.
function setOpen(body, open) {
  body.classList.toggle("open", open);
  body.querySelector("a").setAttribute("aria-expanded", open);
  const charts = body.querySelector(".charts");
  if (charts && !body.querySelector(".key")) {
    const key = $("key").cloneNode(true);
    key.removeAttribute("id");
    for (const entry of [...key.children]) if (!charts.querySelector(`.${entry.className}`)) entry.remove();
    charts.after(key);
  }
}

function openLinked() {
  const name = location.hash.slice(1);
  $(name)?.querySelector(":scope > details")?.setAttribute("open", "");
  const line = byId.get(name);
  if (!line) return;
  if (!line.body.isConnected) {
    clear();
    show(Math.max(PAGE, lines.indexOf(line) + 1));
  }
  setOpen(line.body, true);
  line.body.querySelector("a").focus();
  line.body.scrollIntoView();
}

table.addEventListener("click", (event) => {
  const row = event.target.closest(".row");
  const header = event.target.closest("th[data-sort]");
  if (header) sortBy(header);
  if (row && (event.target.closest("a") || getSelection().isCollapsed)) {
    event.preventDefault();
    setOpen(row.parentNode, !row.parentNode.classList.contains("open"));
  }
});
table.addEventListener("keydown", (event) => {
  const body = event.target.closest("#lines > tbody");
  if (!body) return;
  const next = { ArrowDown: body.nextElementSibling, ArrowUp: body.previousElementSibling, Escape: body }[event.key];
  if (event.key === "Escape") setOpen(body, false);
  if (event.key === " " && event.target.matches("a")) event.target.click();
  else if (next) (next.querySelector("a") ?? $("find")).focus();
  else return;
  event.preventDefault();
});
$("find").addEventListener("input", () => show());
$("find").addEventListener("keydown", (event) => {
  if (!["ArrowDown", "Enter"].includes(event.key)) return;
  event.preventDefault();
  table.querySelector(".row a")?.focus();
});
$("clear").addEventListener("click", clear);
$("more").addEventListener("click", () => show(limit + PAGE));
for (const chip of chips) {
  press(chip, false);
  chip.addEventListener("click", () => {
    press(chip, chip.getAttribute("aria-pressed") !== "true");
    show();
  });
}
addEventListener("keydown", (event) => {
  if ((event.key === "/" || event.code === "Slash") && event.target !== $("find") && !event.ctrlKey) {
    event.preventDefault();
    $("find").select();
    $("find").focus();
  }
});
addEventListener("hashchange", openLinked);
addEventListener("beforeprint", () => {
  const before = limit;
  show(Infinity);
  addEventListener("afterprint", () => show(before), { once: true });
});

for (const button of document.querySelectorAll("button")) button.disabled = false;
if (lines.length <= 3) for (const line of lines) setOpen(line.body, true);
show();
table.classList.add("ready");
openLinked();
