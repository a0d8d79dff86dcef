// One case of a run: its findings, its sheets, and the job that made them. results.schema.json describes the fields.

/** @typedef {{kind: string, box: Box, message: string, command: string, offset: number | null, settings: string[], sheet: number}} Finding */
/** @typedef {{grade: string, value: number, standard: string, parameters: {name: string, value: number | null, grade: string}[], not_measured: string[]}} Grade */
/**
 * @typedef {{symbology: string, data: string, box: Box, read_by: string, module_dots: number | null, ratio: number | null,
 *   height_dots: number | null, quiet_zone_modules: number | null, indicative_grade: Grade | null}} Reading
 */
/**
 * @typedef {{number: number, verdict: string, reason: string, pixels_per_dot: number, sensitivity: string, unverified: string[],
 *   observations: string[], symbols: Reading[], area: Box, expected_image: string, capture_image: string, aligned_image: string,
 *   diff_image: string}} Sheet
 */
/** @typedef {{offset: number, length: number, command: string, text: string, note: string, added: boolean}} ListedCommand */
/**
 * @typedef {{id: string, station: string, verdict: string, reason: string, title: string, source: string, covers: string[],
 *   findings: Finding[], sheets: Sheet[], unverified: string[], observations: string[], operator_steps: string[], job_file: string,
 *   traffic_file: string, expected_reply: string, reply: string, seconds: number, listing: ListedCommand[], attempts: Case[]}} Case
 */

/** @param {string} word As one word for a POSIX shell. */
function shellWord(word) {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** @param {string} url @param {string} text */
function fileLink(url, text) {
  return url !== "" && !url.startsWith("data:") && el("a", { href: url }, text);
}

/** @param {Grade} grade */
function gradeCell(grade) {
  const parameters = grade.parameters.map(({ name, value, grade: letter }) => aside(`${name}${value === null ? "" : ` ${value.toFixed(2)}`}: ${letter}`));
  const rest = grade.not_measured.length > 0 && aside(`not measured: ${grade.not_measured.join(", ")}`);
  return el("details", {}, el("summary", {}, el("strong", {}, grade.grade), ` (${grade.value.toFixed(1)}) after ${grade.standard}`), ...parameters, rest);
}

/** @param {Reading[]} symbols */
function symbolsTable(symbols) {
  /** @type {(name: string, value: number | null, digits: number, unit: string) => Child} */
  const measure = (name, value, digits, unit) => value !== null && el("div", {}, `${name} ${value.toFixed(digits)} ${unit}`);
  return symbols.length > 0 && table(["Barcode", "Data", "Measured", "Indicative grade"], symbols.map((symbol) => [
    el("div", {}, symbol.symbology, aside(symbol.read_by === "modules" ? "by its modules" : "decoded")),
    el("code", { style: "overflow-wrap: anywhere" }, symbol.data),
    el("div", {}, measure("module", symbol.module_dots, 2, "dots"), measure("ratio", symbol.ratio, 2, "to 1"),
      measure("height", symbol.height_dots, 0, "dots"), measure("quiet zone", symbol.quiet_zone_modules, 1, "modules")),
    symbol.indicative_grade ? gradeCell(symbol.indicative_grade) : "none",
  ]), "stacked");
}

/** @param {Sheet} sheet */
function sheetView(sheet) {
  const pictures = [["Expected", sheet.expected_image], ["Captured", sheet.aligned_image], ["Difference", sheet.diff_image]]
    .filter(([, url]) => url && sheet.area[2] > 0).map(([label, url]) => ({ label, url, area: sheet.area }));
  const viewer = pictures.length > 0 ? new Viewer(pictures, ["side", "slider", "blink"]) : null;
  const keys = [["missing", "ink is missing"], ["extra", "ink is extra"], ["wrong", "text or symbol is wrong"], ["unseen", "not seen"]];
  const children = [
    viewer ? viewer.node : aside("The pictures of this sheet are not here."),
    sheet.diff_image && aside(...keys.map(([look, text]) => el("span", { class: `key ${look}` }, text)), "Each finding has a frame. The expected picture has stand-in glyphs."),
    !sheet.aligned_image && sheet.capture_image && el("img", { src: sheet.capture_image, alt: "The capture, which could not be aligned", style: "max-width: 100%; max-height: 60vh" }),
    symbolsTable(sheet.symbols),
    facts([
      ["Why not judged", sheet.reason],
      ["Could have shown", sheet.sensitivity && `${sheet.sensitivity} (at ${sheet.pixels_per_dot.toFixed(1)} pixels a dot)`],
      ["Not verified", sheet.unverified],
      ["Open points", sheet.observations],
      ["Raw capture", fileLink(sheet.capture_image, sheet.capture_image.replace(/.*\//, ""))],
    ]),
  ];
  return { viewer, children };
}

/** @param {ListedCommand[]} commands */
function listingView(commands) {
  const lines = commands.map(({ offset, text, note, added }) => el("li", { class: added ? "added" : "" },
    el("span", { class: "aside" }, String(offset)), el("code", {}, text), note && el("span", { class: "aside" }, note)));
  const node = fill(el("ol"), { class: "listing", tabindex: 0, "aria-label": "The job, by byte offset" }, lines);
  /** @param {Finding} finding */
  const highlight = ({ offset, settings }) => {
    const at = offset === null ? -1 : commands.findIndex((each) => offset >= each.offset && offset < each.offset + each.length);
    const wanted = new Set(settings);
    for (let i = lines.length - 1; i >= 0; --i) {
      // Of each setting, the last before the command is the one in force.
      lines[i].classList.toggle("setting", i < at && wanted.delete(commands[i].command));
      if (i === at) lines[i].setAttribute("aria-current", "true");
      else lines[i].removeAttribute("aria-current");
    }
    if (at >= 0) node.scrollTop = lines[at].offsetTop - node.clientHeight / 2;
  };
  return { node, highlight };
}

/** @param {string[]} words */
function commandLine(words) {
  const text = words.map(shellWord).join(" ");
  const line = el("pre", { id: "rerun" }, text);
  const copy = button("Copy", () => {
    getSelection()?.selectAllChildren(line);
    navigator.clipboard?.writeText(text).then(() => fill(copy, {}, ["Copied"]), () => fill(copy, {}, ["Press Ctrl+C"]));
  });
  return el("div", { class: "card" }, el("h2", {}, "Run it again"), line, copy);
}

/** @param {Case} whole */
function attemptsView(whole) {
  const all = [...whole.attempts, whole];
  const shown = stateOf("attempt");
  return whole.attempts.length > 0 && el("div", { class: "card" }, table(["Attempt", "Station", "Verdict", "Cause"], all.map((each, i) => {
    const number = each === whole ? "" : String(i + 1);
    const name = each === whole ? "final" : number;
    return [number === shown ? el("strong", {}, name) : el("a", { href: linkTo({ attempt: number, finding: "" }) }, name),
      each.station, badge(each.verdict), each.findings[0]?.message ?? each.reason];
  })));
}

/**
 * @param {Case} whole
 * @param {string[]} rerun The words of the command that runs it again, if there is one.
 * @returns {Child[]}
 */
function caseView(whole, rerun) {
  const record = whole.attempts[Number(stateOf("attempt")) - 1] ?? whole;
  const listing = listingView(record.listing);
  const sheetHolder = el("div");
  /** @type {Viewer | null} */
  let viewer = null;
  let shown = 0;
  /** @param {number} number */
  const showSheet = (number) => {
    const sheet = record.sheets.find((each) => each.number === number);
    if (!sheet || number === shown) return;
    const view = sheetView(sheet);
    [viewer, shown, sheetChooser.value] = [view.viewer, number, String(number)];
    fill(sheetHolder, {}, view.children);
  };
  const sheetChooser = chooser("Sheet", record.sheets.map(({ number, verdict }) => [String(number), `Sheet ${number} of ${record.sheets.length}: ${verdict}`]),
    "", (number) => showSheet(Number(number)));
  /** @param {number} index @param {boolean} zooms */
  const pick = (index, zooms) => {
    const finding = record.findings[index];
    if (!finding) return;
    findings.forEach((each, i) => each.setAttribute("aria-pressed", String(zooms && i === index)));
    showSheet(finding.sheet);
    if (zooms && finding.box[2] > 0 && shown === finding.sheet) viewer?.zoomTo(finding.box);
    listing.highlight(finding);
  };
  const findings = record.findings.map(({ kind, command, settings, box, sheet, message }, i) => {
    const others = settings.filter((setting) => setting !== command);
    const place = box[2] > 0 ? ` sheet ${sheet}, at ${box[0]}, ${box[1]}; ${box[2]} by ${box[3]} dots` : "";
    const label = el("span", {}, badge("fail", kind), " ", el("code", {}, command), others.length > 0 && ` under ${others.join(", ")}`,
      `${command ? ": " : ""}${message}`, el("span", { class: "aside" }, place));
    return button(label, () => {
      keepState({ finding: String(i + 1) });
      pick(i, true);
    });
  });
  showSheet((record.sheets.find((sheet) => sheet.verdict === record.verdict) ?? record.sheets[0])?.number ?? 0);
  // The listing can scroll only once it is in the page.
  queueMicrotask(() => pick(Number(stateOf("finding") || 1) - 1, stateOf("finding") !== ""));
  /** @param {string} hex */
  const bytes = (hex) => (record.reply || record.expected_reply) && el("code", {}, hex.replace(/../g, "$& ") || "none");
  const about = facts([
    ["Manual", record.source], ["Covers", record.covers.join(", ")], ["Station", record.station],
    ["Reply", bytes(record.reply)], ["Expected", bytes(record.expected_reply)],
    ["Operator", record.operator_steps], ["Open points", record.observations], ["Not verified", record.unverified],
    ["Files", [fileLink(record.job_file, "bytes sent"), fileLink(record.traffic_file, "traffic log")]],
  ]);
  const job = el("div", { class: "card" }, el("h2", {}, "Job"), about, record.listing.length > 0 && listing.node);
  const again = rerun.length > 0 && commandLine(rerun);
  const paper = record.sheets.length > 0 && el("div", { class: "card" }, record.sheets.length > 1 && sheetChooser, sheetHolder);
  return [
    el("h1", {}, badge(record.verdict), " ", record.id),
    record.title && el("p", {}, record.title),
    attemptsView(whole),
    record.reason && notice(record.reason),
    fill(el("div"), { class: "findings" }, findings),
    el("div", { class: "workbench" }, el("div", {}, paper || job), el("div", {}, paper && job, again)),
  ];
}
