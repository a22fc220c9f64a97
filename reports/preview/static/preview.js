// Shows one document, and asks the server for the parts that each save changes.

const element = (name) => document.getElementById(`preview-${name}`);
const sheets = element("sheets");
const HEADINGS = ".indexed :is(h1, h2, .bookmark)";
const LANDMARKS = "h1, h2, h3, p, li, tr, figure";
const RETRY_MS = 1000;

let file = new URLSearchParams(location.search).get("document") ?? "";
let shownFile = null;
let version = "";
let waiting = null;
let tracing = null; // the query of the open trace
const places = new Map(); // where the reader left each document

// Pages

function bodyOf(html) {
  const body = new DOMParser().parseFromString(html, "text/html").body;
  body.querySelectorAll("script, meta, base, link").forEach((item) => item.remove());
  body.querySelectorAll(".own").forEach((item) => item.setAttribute("dir", "auto"));
  body.append(...body.querySelectorAll(":scope > footer"));
  return body;
}

function showParts(parts) {
  const had = [...sheets.children];
  const bodies = parts.map((part) => {
    const same = had.find((body) => body.dataset.key === part.key);
    const body = same ?? bodyOf(part.html);
    body.dataset.key = part.key;
    body.classList.toggle("indexed", part.indexed);
    return body;
  });
  // A part may stand twice in a document.
  const wanted = bodies.map((body, n) => (bodies.indexOf(body) < n ? body.cloneNode(true) : body));
  had.filter((body) => !wanted.includes(body)).forEach((body) => body.remove());
  wanted.forEach((body, n) => {
    if (sheets.children[n] !== body) sheets.insertBefore(body, sheets.children[n] ?? null);
  });
}

async function showStyle(key) {
  const link = document.getElementById("print-css");
  const address = `/print.css?${key}`;
  if (link.getAttribute("href") === address) return;
  await new Promise((done) => {
    link.onload = link.onerror = done;
    link.href = address;
  });
  await Promise.allSettled([...document.fonts].map((font) => font.load()));
}

// The reader's place: the first things in view, each with its height in the window

function placeNow() {
  const marks = [...sheets.querySelectorAll(LANDMARKS)];
  const first = marks.findIndex((mark) => mark.getBoundingClientRect().bottom > 0);
  const seen = first < 0 || !scrollY ? [] : marks.slice(first, first + 12);
  const inView = seen.map((mark) => {
    const sheet = [...sheets.children].indexOf(mark.closest("body"));
    return { mark, sheet, text: mark.textContent, top: mark.getBoundingClientRect().top };
  });
  return { inView, scrollY };
}

function returnTo(place) {
  scrollTo(0, place.scrollY);
  for (const { mark, sheet, text, top } of place.inView) {
    const moved = (other) => other.getBoundingClientRect().top - top;
    const near = [...sheets.children].slice(Math.max(sheet - 1, 0), sheet + 2);
    const alike = mark.isConnected
      ? [mark]
      : near
          .flatMap((body) => [...body.querySelectorAll(mark.localName)])
          .filter((other) => other.textContent === text);
    const [nearest] = alike.map(moved).sort((a, b) => Math.abs(a) - Math.abs(b));
    if (nearest !== undefined) return scrollBy(0, nearest);
  }
}

// Beside the report

function link(text, address, className = "") {
  return Object.assign(document.createElement("a"), { textContent: text, title: text, href: address, className });
}

function showSide(state) {
  document.title = state.link ? `${state.link} · preview` : "Preview";
  element("link").textContent = state.link ?? "";
  element("status").textContent = state.verdict ? `Verdict: ${state.verdict}` : "No report yet";
  const documents = state.documents.map(({ file: name, title }) => {
    const item = link(title, `?document=${encodeURIComponent(name)}`);
    item.dataset.document = name;
    if (name === state.document) item.setAttribute("aria-current", "page");
    return item;
  });
  element("documents").replaceChildren(...documents);
  const contents = [...sheets.querySelectorAll(HEADINGS)].map((heading, n) =>
    link(heading.title || heading.textContent, `tepc:heading-${n}`, heading.matches("h2, .minor") ? "minor" : ""),
  );
  element("contents").replaceChildren(...contents);
}

function showProblems(name, items, count, remark = "") {
  const box = element(`${name}s`);
  box.hidden = !count;
  box.querySelector("summary").textContent = `${count} ${name}${count === 1 ? "" : "s"}${remark}`;
  box.querySelector("ul").innerHTML = items.map((item) => `<li>${item}</li>`).join("");
}

async function showTrace(query) {
  tracing = query;
  const answer = await fetch(`/trace?${new URLSearchParams({ document: shownFile, ...query })}`);
  const html = await answer.text();
  if (tracing !== query) return;
  element("trace").lastElementChild.innerHTML = html;
  element("trace").hidden = false;
}

function closeTrace() {
  tracing = null;
  element("trace").hidden = true;
  sheets.querySelector(".chosen")?.classList.remove("chosen");
}

async function show(state) {
  if (state.css) await showStyle(state.css);
  places.set(shownFile, placeNow());
  showParts(state.parts);
  element("stamp").replaceChildren(bodyOf(state.stamp ?? ""));
  document.getElementById("preview").dataset.paper = state.paper ?? "";
  shownFile = state.document ?? null;
  returnTo(places.get(shownFile) ?? { inView: [], scrollY: 0 });
  showSide(state);
  const remark = state.parts.length ? "; the last good report is shown" : "";
  showProblems("error", state.errors, state.error_count, remark);
  showProblems("warning", state.warnings, state.warnings.length);
  if (!state.error_count) closeTrace(); // it told of the report before
}

// Events

function open(name) {
  file = name;
  version = "";
  closeTrace();
  waiting?.abort();
}

function follow(anchor) {
  const [, heading] = anchor.match(/^heading-(\d+)$/) ?? [];
  const target = heading ? sheets.querySelectorAll(HEADINGS)[heading] : document.getElementById(anchor);
  target?.scrollIntoView();
}

document.addEventListener("click", (event) => {
  const target = event.target.closest("a, button, [data-traced]");
  const address = target?.getAttribute("href") ?? "";
  if (!target) return;
  if (target.dataset.document && !(event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    history.pushState(null, "", address);
    open(target.dataset.document);
  } else if (address.startsWith("tepc:")) {
    event.preventDefault();
    follow(address.slice("tepc:".length));
  } else if (target.dataset.traced) {
    closeTrace();
    target.classList.add("chosen");
    showTrace({ part: target.closest("body").dataset.key, place: target.dataset.traced });
  } else if (target.dataset.result) {
    showTrace({ result: target.dataset.result });
  } else if (target === element("close")) {
    closeTrace();
  }
});
document.addEventListener("keydown", (event) => event.key === "Escape" && closeTrace());
addEventListener("popstate", () => open(new URLSearchParams(location.search).get("document") ?? ""));
// A browser keeps only a few connections to one server, so a hidden tab gives its own up.
document.addEventListener("visibilitychange", () => waiting?.abort());

async function nextState() {
  const have = [...sheets.children].map((body) => body.dataset.key);
  waiting = new AbortController();
  const query = new URLSearchParams({ document: file, after: version, have });
  return (await fetch(`/state?${query}`, { signal: waiting.signal })).json();
}

for (;;) {
  if (document.hidden && version) {
    await new Promise((done) => document.addEventListener("visibilitychange", done, { once: true }));
  }
  try {
    const state = await nextState();
    const isNew = state.version !== version;
    version = state.version;
    if (isNew) await show(state);
  } catch (error) {
    if (error.name === "AbortError") continue;
    version = "";
    element("status").textContent = "Not connected: the preview has stopped.";
    await new Promise((done) => setTimeout(done, RETRY_MS));
  }
}
