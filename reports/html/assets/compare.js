// Printers side by side: a matrix of commands, the cases, and their captures over each other.

/** @typedef {{verdict: string, problem: string, sheets: {area: Box, image: string}[]}} Cell */
/**
 * @typedef {{id: string, title: string, commands: string[], disagrees: boolean, differs_on_open_points: boolean, changes: string[],
 *   cells: (Cell | null)[], measures: {topic: string, values: string[], differs: boolean}[]}} Row
 */
/**
 * @type {{outcome: string, summary: string, complete: boolean, cases: Row[],
 *   printers: {label: string, model: string, firmware: string, virtual: boolean}[]}}
 */
const comparison = dataOf("data");

/** @type {[string, string, (row: Row) => boolean][]} */
const rowFilters = [
  ["", "All", () => true],
  ["disagreements", "Disagreements", (row) => row.disagrees || row.differs_on_open_points],
  ["regressions", "Regressions", (row) => row.changes.includes("regression")],
  ["fixes", "Fixes", (row) => row.changes.includes("fix")],
  ["open", "Open points", (row) => row.differs_on_open_points],
];

function filteredRows() {
  const [, , isWanted] = rowFilters.find(([name]) => name === stateOf("show")) ?? rowFilters[0];
  const command = stateOf("command");
  const isFound = searchFilter();
  return comparison.cases.filter((row) => isWanted(row) && (!command || row.commands.includes(command)) && isFound(`${row.id} ${row.title} ${row.commands.join(" ")}`));
}

function printerHeads() {
  return comparison.printers.map(({ label, model, firmware }) => el("div", {}, el("strong", {}, label), aside(model), aside(`firmware ${firmware || "not told"}`)));
}

/** @param {Row[]} rows */
function differenceBadges(rows) {
  return el("div", {}, rows.some((row) => row.disagrees) && el("div", {}, badge("differs", "verdict")),
    rows.some((row) => row.differs_on_open_points) && el("div", {}, badge("differs", "open point")));
}

/** @param {Row} row @param {number} column */
function verdictCell(row, column) {
  const cell = row.cells[column];
  return cell ? el("div", {}, badge(cell.verdict), row.changes[column] && ` (${row.changes[column]})`) : aside("not run");
}

/** @param {Row[]} shown The commands of these have a row, which counts all of their cases. */
function commandMatrix(shown) {
  /** @type {Map<string, Row[]>} */
  const byCommand = new Map([...new Set(shown.flatMap((row) => row.commands))].sort().map((command) => [command, []]));
  for (const row of comparison.cases) row.commands.forEach((command) => byCommand.get(command)?.push(row));
  /** @param {Row[]} rows */
  const urgency = (rows) => Number(rows.some((row) => row.disagrees)) * 2 + Number(rows.some((row) => row.differs_on_open_points));
  return table(["Command", ...printerHeads(), "Differs in"], [...byCommand].sort((a, b) => urgency(b[1]) - urgency(a[1])).map(([command, rows]) => [
    el("a", { href: linkTo({ command }) }, el("code", {}, command)),
    ...comparison.printers.map((_, column) => {
      const verdicts = rows.flatMap((row) => row.cells[column]?.verdict ?? []);
      const worst = ["fail", "inconclusive", "waived", "pass", "observed", "skipped"].find((verdict) => verdicts.includes(verdict));
      return worst ? badge(worst, `${worst} ${verdicts.filter((verdict) => verdict === worst).length}/${verdicts.length}`) : aside("not run");
    }),
    differenceBadges(rows),
  ]), "matrix");
}

function comparisonView() {
  const results = el("div");
  const refresh = () => {
    const rows = filteredRows();
    for (const each of chips) each.setAttribute("aria-pressed", String(each.dataset.show === stateOf("show")));
    fill(results, {}, [
      stateOf("command") && el("p", {}, `Only ${stateOf("command")} \u00b7 `, el("a", { href: linkTo({ command: "" }) }, "show every command")),
      el("h2", {}, "Commands by printer"), el("div", { class: "card", id: "matrix" }, commandMatrix(rows)),
      el("h2", { id: "cases", role: "status" }, counted(rows.length, "case")),
      el("div", { class: "card", id: "rows" }, paged(rows, (shown) => table(["Case", ...printerHeads(), "Differs in"], shown.map((row) => [
        el("a", { href: linkTo({ case: row.id }), "data-case": row.id }, row.id), ...row.cells.map((_, column) => verdictCell(row, column)), differenceBadges([row]),
      ]), "matrix"))),
    ]);
  };
  const chips = rowFilters.map(([show, name, isWanted]) => button(`${name} (${comparison.cases.filter(isWanted).length})`, () => {
    keepState({ show });
    refresh();
  }, { "data-show": show }));
  refresh();
  const look = { differ: "fail", agree: "pass" }[comparison.outcome] ?? "inconclusive";
  return [
    el("nav", { class: "product" }, el("span", {}, "dotproof \u00b7 comparison"), el("a", { href: "compare.csv" }, "CSV"), el("a", { href: "compare.json" }, "JSON")),
    el("h1", {}, badge(look, comparison.outcome), ` \u00b7 ${comparison.summary}`),
    virtualNotice(comparison.printers.filter((printer) => printer.virtual).map((printer) => printer.label)),
    !comparison.complete && notice(el("strong", {}, "Incomplete. "), "One of the runs did not finish."),
    el("div", { class: "tools" }, ...chips, searchBox("Search cases and commands", refresh)), results,
  ];
}

/** @param {Row} row */
function capturesView(row) {
  const columns = row.cells.flatMap((cell, column) => (cell?.sheets.some((sheet) => sheet.image) ? [column] : []));
  if (columns.length === 0) return null;
  const holder = el("div");
  const other = columns.find((column) => row.cells[column]?.verdict !== row.cells[columns[0]]?.verdict) ?? columns[1] ?? columns[0];
  const chosen = [columns[0], other, 0];
  const show = () => {
    const pictures = [...new Set(chosen.slice(0, 2))].flatMap((column) => {
      const sheet = row.cells[column]?.sheets[chosen[2]];
      return sheet?.image ? [{ label: comparison.printers[column].label, url: sheet.image, area: sheet.area }] : [];
    });
    fill(holder, {}, [pictures.length > 0 ? new Viewer(pictures, ["overlay", "side", "slider", "blink"]).node : aside("Neither has a capture of this sheet.")]);
  };
  /** @type {(place: number, label: string, options: [string, string][]) => Child} */
  const select = (place, label, options) => chooser(label, options, String(chosen[place]), (value) => {
    chosen[place] = Number(value);
    show();
  });
  /** @type {[string, string][]} */
  const printers = columns.map((column) => [String(column), comparison.printers[column].label]);
  const sheets = Math.max(...row.cells.map((cell) => cell?.sheets.length ?? 0));
  show();
  return el("div", {}, el("h2", {}, "Captures"), el("div", { class: "card" },
    el("div", { class: "tools" }, select(0, "First printer", printers), "against", select(1, "Second printer", printers),
      sheets > 1 && select(2, "Sheet", Array.from({ length: sheets }, (_, i) => [String(i), `Sheet ${i + 1}`]))),
    holder, aside("The tag in the frame differs from run to run.")));
}

startPage(() => {
  const row = comparison.cases.find(({ id }) => id === stateOf("case"));
  if (!row) return comparisonView();
  const rows = filteredRows();
  const [previous, next] = [-1, 1].map((step) => rows[rows.indexOf(row) + step]).map((each) => each && { case: each.id });
  return [
    caseNavigation(previous, next, { case: "" }), el("h1", {}, row.id), el("p", {}, row.title),
    el("div", { class: "card" }, table(["", ...printerHeads()], [
      ["Verdict", ...row.cells.map((cell, column) => el("div", {}, verdictCell(row, column), aside(cell?.problem)))],
      ...row.measures.map(({ topic, values, differs }) => [el("div", {}, differs && el("div", {}, badge("differs")), topic), ...values]),
    ])),
    capturesView(row),
    virtualNotice(comparison.printers.filter((printer) => printer.virtual).map((printer) => printer.label)),
  ];
});
