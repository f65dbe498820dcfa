"use strict";

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);

const LINE_HEIGHT = 18;
const LINES_IN_RUN = 100;

const VB = {
  tokens: /(?<comment>['‘’].*|\brem\b.*)|(?<string>"(?:[^"]|"")*"c?)|(?<number>\b\d[\w.]*|&h\w+)|\.?\[?[\p{L}_][\p{L}\p{N}_]*/giu,
  keywords: new Set(data.keywords),
  fold: (word) => word.toLowerCase(),
};

const RUST = {
  tokens: /(?<comment>\/\/.*)|(?<string>"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)')|(?<number>\b\d\w*(?:\.\d\w*)?)|[\p{L}_][\p{L}\p{N}_#]*/gu,
  keywords: new Set(
    ("as async await break const continue dyn else enum false fn for if impl in let loop match mod " +
      "move mut pub return self Self static struct super trait true type use where while").split(" "),
  ),
  fold: (word) => word,
};

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** Strings and elements. `append` makes text nodes of the strings, so none is read as markup. */
function highlighted(text, language) {
  const parts = [];
  let done = 0;
  for (const match of text.matchAll(language.tokens)) {
    const group = Object.keys(match.groups).find((name) => match.groups[name] !== undefined);
    const kind = group ?? (language.keywords.has(language.fold(match[0])) && "keyword");
    if (!kind) continue;
    parts.push(text.slice(done, match.index), element("span", kind, match[0]));
    done = match.index + match[0].length;
  }
  parts.push(text.slice(done));
  return parts;
}

/** The elements that light up for each key, in one pane or in the table. */
class Links {
  byKey = new Map();

  add(key, target) {
    if (key === null) return;
    if (!this.byKey.has(key)) this.byKey.set(key, []);
    this.byKey.get(key).push(target);
  }

  light(key, isLit) {
    for (const target of this.byKey.get(key) ?? []) target.classList.toggle("lit", isLit);
  }
}

class Pane {
  constructor(id, language) {
    this.box = byId(id);
    this.language = language;
    this.box.addEventListener("mousemove", (event) => this.point(event));
    this.box.addEventListener("click", (event) => this.point(event));
    this.box.addEventListener("keydown", (event) => this.press(event));
    this.box.addEventListener("focus", () => this.box.matches(":focus-visible") && this.moveTo(this.cursor));
  }

  /** Each line is the number of its text, its key, and perhaps the number to show. */
  show(lines, changed = []) {
    this.lines = lines;
    this.cursor = 0;
    this.links = new Links();
    this.rows = lines.map((line, index) => this.row(line, index));
    for (const index of changed) this.rows[index].classList.add("changed");
    this.box.replaceChildren();
    for (let start = 0; start < lines.length; start += LINES_IN_RUN) {
      const run = element("div", "run", ...this.rows.slice(start, start + LINES_IN_RUN));
      run.style.containIntrinsicHeight = `${run.children.length * LINE_HEIGHT}px`;
      this.box.append(run);
    }
  }

  row([text, key, number], index) {
    const isFileName = number === 0;
    const row = element("div", isFileName ? "line file" : "line");
    for (const part of isFileName ? [data.texts[text]] : highlighted(data.texts[text], this.language)) row.append(part);
    row.id = `${this.box.id}-${index}`;
    row.index = index;
    row.role = "option";
    row.dataset.number = isFileName ? "" : (number ?? index + 1);
    this.links.add(key, row);
    return row;
  }

  point(event) {
    const row = event.target.closest(".line");
    if (!row) return;
    this.setCursor(row.index);
    select(this.lines[row.index][1], this);
  }

  press(event) {
    const page = Math.floor(this.box.clientHeight / LINE_HEIGHT) - 1;
    const moves = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, Home: -Infinity, End: Infinity };
    if (!(event.key in moves)) return;
    event.preventDefault();
    this.moveTo(Math.max(0, Math.min(this.lines.length - 1, this.cursor + moves[event.key])));
  }

  moveTo(index) {
    this.setCursor(index);
    const top = index * LINE_HEIGHT;
    const least = top + LINE_HEIGHT - this.box.clientHeight;
    this.box.scrollTop = Math.min(top, Math.max(least, this.box.scrollTop));
    select(this.lines[index][1], this);
  }

  setCursor(index) {
    this.rows[this.cursor].removeAttribute("aria-selected");
    this.cursor = index;
    this.rows[index].setAttribute("aria-selected", "true");
    this.box.setAttribute("aria-activedescendant", this.rows[index].id);
  }

  /** Scrolls to the lines of `key`, unless one is in view. */
  reveal(key) {
    const rows = this.links.byKey.get(key);
    if (!rows) return;
    const { scrollTop, clientHeight } = this.box;
    const isInView = ({ index }) => index * LINE_HEIGHT >= scrollTop && (index + 1) * LINE_HEIGHT <= scrollTop + clientHeight;
    const row = rows.find(isInView) ?? rows[0];
    this.setCursor(row.index);
    if (!isInView(row)) this.box.scrollTop = row.index * LINE_HEIGHT - clientHeight / 3;
  }
}

const panes = { source: new Pane("source", VB), desugared: new Pane("desugared", VB), rust: new Pane("rust", RUST) };
const tableLinks = new Links();
let selected = null;

/** Lights up `key` everywhere, and brings it into view in every pane but the one it came from. */
function select(key, from) {
  if (key === selected && from) return;
  for (const links of [tableLinks, ...Object.values(panes).map((pane) => pane.links)]) {
    links.light(selected, false);
    links.light(key, true);
  }
  selected = key;
  for (const pane of Object.values(panes)) if (pane !== from) pane.reveal(key);
}

function showStep(number) {
  const step = data.steps[number];
  if (!step) return;
  byId("pass").selectedIndex = number;
  byId("previous").ariaDisabled = number === 0;
  byId("next").ariaDisabled = number === data.steps.length - 1;
  byId("summary").textContent = `${step.summary}.`;
  const { scrollTop } = panes.desugared.box;
  panes.desugared.show(step.lines, step.changed);
  panes.desugared.box.scrollTop = scrollTop;
  select(selected);
}

function stepBy(distance) {
  showStep(byId("pass").selectedIndex + distance);
}

function localRow({ key, cells: [name, ...facts] }) {
  const link = element("a", "", name);
  link.href = `#source-${key}`;
  link.addEventListener("focus", () => select(key));
  link.addEventListener("click", (event) => {
    event.preventDefault();
    select(key);
    panes.source.box.focus();
  });
  const row = element("tr", "", ...[link, ...facts].map((cell) => element("td", "", cell)));
  tableLinks.add(key, row);
  return row;
}

function showLocals() {
  const headings = data.headings.map((heading) => element("th", "", heading));
  byId("locals").append(element("thead", "", element("tr", "", ...headings)));
  for (const { title, rows } of data.tables) {
    const heading = Object.assign(element("th", "", title), { colSpan: headings.length, scope: "rowgroup" });
    byId("locals").append(element("tbody", "", element("tr", "", heading), ...rows.map(localRow)));
  }
}

function switchTheme() {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
}

document.title = `${data.title} - vb2rs explain`;
byId("title").textContent = data.title;
byId("pass").append(...data.steps.map((step) => new Option(`after ${step.name}`)));
byId("pass").addEventListener("change", () => stepBy(0));
byId("previous").addEventListener("click", () => stepBy(-1));
byId("next").addEventListener("click", () => stepBy(1));
byId("theme").addEventListener("click", switchTheme);
document.addEventListener("keydown", ({ key }) => {
  if (key === "[" || key === "]") stepBy(key === "[" ? -1 : 1);
});
panes.source.show(data.source);
panes.rust.show(data.rust);
showStep(data.steps.length - 1);
showLocals();
