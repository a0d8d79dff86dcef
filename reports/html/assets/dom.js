// What every page builds on. Nothing here takes markup, so no text of a run can become any.

/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined>} Attributes */

const verdictsByUrgency = ["fail", "inconclusive", "waived", "observed", "pass", "skipped"];

/**
 * Spells out control codes, and the marks that would turn the text around them.
 * @param {string} text
 */
function legible(text) {
  return text.replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, (character) => {
    const code = character.charCodeAt(0);
    return (code < 256 ? "\\x" : "\\u") + code.toString(16).padStart(2, "0");
  });
}

/**
 * @template {Element} T
 * @param {T} node
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) node.setAttribute(name, String(value));
  }
  node.replaceChildren();
  for (const child of children) {
    if (child) node.append(typeof child === "string" ? legible(child) : child);
  }
  return node;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function el(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/**
 * @param {string} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @param {string} id Of a script element that holds JSON.
 * @returns {any}
 */
function dataOf(id) {
  return JSON.parse(document.getElementById(id)?.textContent ?? "null");
}

/**
 * @param {string} kind A verdict, or another class that has a sign.
 * @param {string} text
 */
function badge(kind, text = kind) {
  return el("span", { class: `badge ${kind}` }, text);
}

/** @param {Child[]} children */
function aside(...children) {
  return el("div", { class: "aside" }, ...children);
}

/** @param {Child[]} children */
function notice(...children) {
  return el("p", { class: "notice" }, ...children);
}

/** @param {string[]} names Of the virtual printers. */
function virtualNotice(names) {
  const text = ` ${names.join(", ")}: the printer, its paper and its scanner are simulated. This says nothing about any real printer.`;
  return names.length > 0 && notice(el("strong", {}, "Virtual printer."), text);
}

/**
 * @param {Child} label
 * @param {() => void} action
 * @param {Attributes} attributes
 */
function button(label, action, attributes = {}) {
  const node = el("button", { type: "button", ...attributes }, label);
  node.addEventListener("click", action);
  return node;
}

/**
 * @param {string} label
 * @param {[string, string][]} options Values and their texts.
 * @param {string} chosen
 * @param {(value: string) => void} action
 */
function chooser(label, options, chosen, action) {
  const node = fill(el("select"), { "aria-label": label }, options.map(([value, text]) => el("option", { value }, text)));
  node.value = chosen;
  node.addEventListener("change", () => action(node.value));
  return node;
}

/** @param {[string, Child | Child[]][]} rows Those without a value are left out. */
function facts(rows) {
  const list = el("dl");
  for (const [name, value] of rows) {
    const lines = (Array.isArray(value) ? value : [value]).filter(Boolean);
    if (lines.length > 0) list.append(el("dt", {}, name), el("dd", {}, ...lines.map((line) => el("div", {}, line))));
  }
  return list;
}

/**
 * @param {Child[]} head
 * @param {Child[][]} rows
 * @param {string} look "stacked" lays the cells of a row under each other on a phone; its heads must be texts.
 */
function table(head, rows, look = "") {
  const body = rows.map(([first, ...rest]) => el("tr", {}, el("th", { scope: "row" }, first), ...rest.map((cell, i) => el("td", { "data-label": look === "stacked" ? String(head[i + 1]) : undefined }, cell))));
  const heading = el("thead", {}, el("tr", {}, ...head.map((cell) => el("th", { scope: "col" }, cell))));
  return el("div", { class: "scroll", tabindex: 0 }, el("table", { class: look }, heading, fill(el("tbody"), {}, body)));
}

/**
 * @param {number} count
 * @param {string} one
 */
function counted(count, one, many = `${one}s`) {
  return `${count} ${count === 1 ? one : many}`;
}

// The state of a page is the part of its URL after the #, so that any view can be linked to and gone back to.

/** @param {string} name */
function stateOf(name) {
  return new URLSearchParams(location.hash.slice(1)).get(name) ?? "";
}

/** @param {Record<string, string>} changes An empty value drops its name. */
function linkTo(changes, from = location.hash.slice(1)) {
  const state = new URLSearchParams(from);
  for (const [name, value] of Object.entries(changes)) {
    if (value) state.set(name, value);
    else state.delete(name);
  }
  return `#${state.toString().replaceAll("%2F", "/")}`;
}

/** @param {Record<string, string>} changes */
function keepState(changes) {
  history.replaceState(null, "", linkTo(changes));
}

/**
 * @param {string} placeholder
 * @param {() => void} onChange
 */
function searchBox(placeholder, onChange) {
  const box = el("input", { type: "search", placeholder, "aria-label": placeholder, "aria-keyshortcuts": "/" });
  box.value = stateOf("q");
  box.addEventListener("input", () => {
    keepState({ q: box.value });
    onChange();
  });
  return box;
}

/** @returns {(text: string) => boolean} Whether a text has every word of the search. */
function searchFilter() {
  const words = stateOf("q").toLowerCase().split(/\s+/).filter(Boolean);
  return (text) => words.every((word) => text.toLowerCase().includes(word));
}

/**
 * Shows the first rows, and more on request: a browser takes seconds to lay out thousands.
 * @template T
 * @param {T[]} items
 * @param {(shown: T[]) => Node} draw
 */
function paged(items, draw) {
  const page = 200;
  const holder = el("div");
  /** @param {number} count */
  const show = (count) => {
    const more = () => {
      show(2 * count);
      holder.querySelectorAll("li, tbody tr")[count]?.querySelector("a")?.focus();
    };
    fill(holder, {}, [draw(items.slice(0, count)), count < items.length && el("p", {}, button(`Show more (${items.length - count} left)`, more))]);
  };
  show(page);
  return holder;
}

/** @type {(() => void)[]} */
const whenPageIsLeft = [];

/** @param {() => Child[]} draw Called at once, and whenever a link changes the state. */
function startPage(draw) {
  const main = /** @type {HTMLElement} */ (document.querySelector("main"));
  let lastCase = stateOf("case");
  const redraw = () => {
    for (const end of whenPageIsLeft.splice(0)) end();
    fill(main, {}, draw());
  };
  addEventListener("hashchange", () => {
    redraw();
    // Back in the list, the keyboard is where it left off.
    const left = stateOf("case") ? null : [...main.querySelectorAll("a")].find((link) => lastCase && link.dataset.case === lastCase);
    const target = left ?? main.querySelector(stateOf("case") ? "h1" : "#cases, h1");
    if (target instanceof HTMLElement) {
      if (!left) target.tabIndex = -1;
      target.focus();
    }
    if (stateOf("case")) scrollTo(0, 0);
    lastCase = stateOf("case");
  });
  addEventListener("keydown", (event) => {
    const isTyping = event.target instanceof Element && event.target.matches("input[type=search], select");
    if (isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
    const target = [...main.querySelectorAll("[aria-keyshortcuts]")].find((node) => node.getAttribute("aria-keyshortcuts") === event.key);
    if (!(target instanceof HTMLElement)) return;
    event.preventDefault();
    if (target instanceof HTMLInputElement) target.focus();
    else target.click();
  });
  redraw();
}

/**
 * Links back to the list, and to the cases before and after this one in it.
 * @param {Record<string, string> | undefined} previous
 * @param {Record<string, string> | undefined} next
 * @param {Record<string, string>} cleared The state that belongs to one case.
 */
function caseNavigation(previous, next, cleared) {
  /** @type {(state: Record<string, string> | undefined, key: string, text: string) => Child} */
  const link = (state, key, text) => state && el("a", { href: linkTo({ ...cleared, ...state }), "aria-keyshortcuts": key, title: `Key: ${key}` }, text);
  return el("nav", { class: "product" }, link({}, "Escape", "\u2190 All cases"), link(previous, "k", "Previous"), link(next, "j", "Next"));
}
