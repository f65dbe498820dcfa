// Uses the page of `explain --html` by pointer and keyboard, and puts a verdict in place of its body.

const all = (selector) => [...document.querySelectorAll(selector)];
const lit = (pane) => all(`#${pane} .lit`).map((row) => row.textContent).join("\n");
const lineWith = (pane, text) => all(`#${pane} .line`).find((row) => row.textContent.includes(text));
const point = (row) => row.dispatchEvent(new MouseEvent("mousemove", { bubbles: true }));
const press = (id, key) => document.getElementById(id).dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));

function isInView(pane) {
  const box = document.getElementById(pane).getBoundingClientRect();
  return all(`#${pane} .lit`).map((row) => row.getBoundingClientRect()).some((row) => row.top >= box.top && row.bottom <= box.bottom);
}

function expect(holds, what) {
  if (!holds) throw new Error(what);
}

function check() {
  expect(all("#source .line").length > 5000, "every line is shown");
  expect(lineWith("source", "onerror=alert(1)") && all("img").length === 0, "source text stays text");
  expect(all("#source .keyword").length > 0 && all("#rust .keyword").length > 0, "both languages are highlighted");

  point(lineWith("source", "Static count"));
  expect(lit("desugared").includes("Monitor.Enter") && isInView("desugared"), "pointing shows the guard");
  expect(lit("rust").includes(".init(") && isInView("rust"), "pointing shows the Rust");
  expect(lit("locals").includes("in each instance"), "pointing lights the local");

  press("source", "ArrowDown");
  expect(lit("source").includes("For pass") && lit("rust").includes("for "), "an arrow key moves on");
  expect(!lit("rust").includes(".init("), "the last statement goes dark");

  point(lineWith("rust", "a = 777"));
  expect(lit("source") === "Dim a = 777" && isInView("source"), "the Rust leads back to the VB");

  expect(!lineWith("desugared", "Static count"), "the last pass is shown first");
  for (const _ of all("#pass option")) press("source", "[");
  expect(lineWith("desugared", "Static count") && lit("desugared").includes("777"), "a key steps back");
  document.getElementById("next").click();
  expect(lineWith("desugared", "Return result").classList.contains("changed"), "a pass's changes are marked");

  all("#locals a").find((link) => link.textContent === "total").click();
  expect(lit("source").includes("Dim total") && isInView("source"), "a local links to its declaration");
  expect(document.activeElement.id === "source", "the link moves the focus");

  const paper = () => getComputedStyle(document.body).backgroundColor;
  const before = paper();
  document.getElementById("theme").click();
  expect(paper() !== before, "the theme switches");
}

const verdict = document.createElement("output");
try {
  check();
  verdict.textContent = "passed";
} catch (error) {
  verdict.textContent = `failed: ${error.message}`;
}
document.body.replaceChildren(verdict);
