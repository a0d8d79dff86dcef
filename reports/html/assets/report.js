// The report of one run: its outcome, its failures by command, and the list of its cases.

/**
 * @typedef {{name: string, model: string, printer: string, capture: string, virtual: boolean, faults: string[], pool: string,
 *   set_aside: string, defects: Finding[], identity: {model: string, firmware: string, serial_number: string}}} Station
 */
/**
 * @typedef {{verdict: string, tally: string, not_run: number, started: string, tool_version: string, stations: Station[], rerun: string[],
 *   selection: {filters: string[], shard: number, shards: number}, warnings: string[], notes: string[], single_file: boolean,
 *   excerpt: string[]}} Run
 */
/**
 * @typedef {{id: string, station: string, verdict: string, title: string, commands: string[], blame: string, problem: string,
 *   flaky: boolean, health: boolean}} Entry
 */

/** @type {Run} */
const run = dataOf("data");
/** @type {Entry[]} */
const entries = dataOf("index");
const caseEntries = entries.filter((entry) => !entry.health)
  .sort((a, b) => verdictsByUrgency.indexOf(a.verdict) - verdictsByUrgency.indexOf(b.verdict) || Number(b.flaky) - Number(a.flaky));
const hasStations = run.stations.length > 1;
const noCase = { case: "", at: "", finding: "", attempt: "" };

/** @param {Entry} entry */
function stateFor(entry) {
  return { ...noCase, case: entry.id, at: hasStations ? entry.station : "" };
}

/** @param {Entry} entry */
function entryLink(entry) {
  return el("a", { href: linkTo(stateFor(entry)), "data-case": entry.id }, entry.id);
}

function filteredEntries() {
  const [verdict, station, command, blame] = ["verdict", "station", "command", "blame"].map(stateOf);
  const isFound = searchFilter();
  return caseEntries.filter((entry) => (!verdict || (verdict === "flaky" ? entry.flaky : entry.verdict === verdict)) &&
    (!station || entry.station === station) && (!command || entry.commands.includes(command)) && (!blame || entry.blame === blame) &&
    isFound(`${entry.id} ${entry.title} ${entry.commands.join(" ")} ${entry.blame} ${entry.problem}`));
}

function stationsView() {
  const mostShown = 4;
  const stations = table(["Station", "Printer", "Firmware", "Judged as", "Link and capture"], run.stations.map((station) => {
    const checks = entries.filter((entry) => entry.health && entry.station === station.name);
    return [
      el("div", {}, station.name, station.pool && aside(`shares the cases of ${station.pool}`), ...checks.map((check) => aside(entryLink(check)))),
      el("div", {}, station.identity.model || "not told", station.identity.serial_number && aside(`serial number ${station.identity.serial_number}`)),
      el("strong", {}, station.identity.firmware || "not told"),
      station.model,
      el("div", {}, station.printer, aside(station.capture), station.faults.length > 0 && aside(`with the faults ${station.faults.join(", ")}`)),
    ];
  }), "stacked");
  if (run.stations.length <= mostShown) return el("div", { class: "card" }, stations);
  const kinds = new Set(run.stations.map(({ model, identity }) => model + (identity.firmware && `, firmware ${identity.firmware}`)));
  return el("details", { class: "card" }, el("summary", {}, `${run.stations.length} stations: ${[...kinds].join("; ")}`), stations);
}

function runNotices() {
  const { filters, shard, shards } = run.selection;
  /** @type {(lead: string, text: string) => Child} */
  const say = (lead, text) => notice(el("strong", {}, `${lead}. `), text);
  return [
    virtualNotice(run.stations.filter((station) => station.virtual).map((station) => station.name)),
    run.not_run > 0 && say("Incomplete", `${counted(run.not_run, "case was", "cases were")} not run.`),
    run.excerpt.length > 0 && say("Excerpt", `This page has only ${run.excerpt.join(", ")}.`),
    ...run.stations.map((station) => station.set_aside && say(`${station.name} was set aside`, station.set_aside)),
    ...run.stations.flatMap((station) => station.defects.map((defect) => say(`Hardware of ${station.name}`, defect.message))),
    ...run.warnings.map((warning) => say("Waiver", warning)),
    aside([`Started ${run.started} with dotproof ${run.tool_version}`, filters.length > 0 && `filtered by ${filters.join(" ")}`,
      shards > 1 && `shard ${shard} of ${shards}`, ...run.notes].filter(Boolean).join(" \u00b7 ")),
  ];
}

function failuresByCommand() {
  const mostCommands = 12;
  const mostCases = 3;
  /** @type {Map<string, Entry[]>} */
  const groups = new Map();
  for (const entry of caseEntries.filter(({ verdict }) => verdict === "fail")) {
    if (!groups.get(entry.blame)?.push(entry)) groups.set(entry.blame, [entry]);
  }
  const cards = [...groups].sort((a, b) => b[1].length - a[1].length).map(([blame, failed]) => el("section", { class: "card" },
    el("div", {}, el("strong", {}, el("code", {}, blame)), " ", el("a", { href: linkTo({ blame, verdict: "fail" }, ""), class: "aside" }, counted(failed.length, "case"))),
    ...failed.slice(0, mostCases).map((entry) => el("div", {}, entryLink(entry), hasStations && ` on ${entry.station}`)),
    aside(failed[0].problem.slice(0, 160))));
  const rest = cards.slice(mostCommands);
  return cards.length > 0 && el("section", { id: "failures" }, el("h2", {}, "Failures by command"),
    el("div", { class: "cards" }, ...cards.slice(0, mostCommands)),
    rest.length > 0 && el("details", {}, el("summary", {}, counted(rest.length, "more command")), fill(el("div"), { class: "cards" }, rest)));
}

function caseList() {
  const results = el("div");
  const status = el("p", { class: "aside", role: "status" });
  const refresh = () => {
    const found = filteredEntries();
    for (const each of chips) each.setAttribute("aria-pressed", String(each.dataset.verdict === stateOf("verdict")));
    fill(status, {}, [`${found.length} of ${counted(caseEntries.length, "case")}`, stateOf("blame") && `, blaming ${stateOf("blame")}`,
      found.length < caseEntries.length && el("span", {}, " \u00b7 ", el("a", { href: "#" }, "show all"))]);
    fill(results, {}, [paged(found, (shown) => fill(el("ul"), { class: "list card" }, shown.map((entry) => el("li", {},
      el("div", {}, badge(entry.verdict), entry.flaky && el("div", {}, badge("flaky"))),
      el("div", {}, entryLink(entry), hasStations && aside(entry.station)),
      el("div", {}, entry.title, entry.problem && aside(entry.problem))))))]);
  };
  /** @type {(name: string) => (value: string) => void} */
  const setter = (name) => (value) => {
    keepState({ [name]: value });
    refresh();
  };
  const chips = ["", ...verdictsByUrgency, "flaky"].flatMap((verdict) => {
    const count = caseEntries.filter((entry) => !verdict || (verdict === "flaky" ? entry.flaky : entry.verdict === verdict)).length;
    const label = verdict ? badge(verdict, `${count} ${verdict}`) : "All";
    return count > 0 ? [button(label, () => setter("verdict")(verdict), { "data-verdict": verdict })] : [];
  });
  /** @type {(name: string, values: string[]) => Child} */
  const select = (name, values) => values.length > 1 &&
    chooser(name, [["", `Any ${name}`], ...values.map((value) => /** @type {[string, string]} */ ([value, value]))], stateOf(name), setter(name));
  refresh();
  return [el("h2", { id: "cases" }, "Cases"),
    el("div", { class: "tools" }, ...chips, select("command", [...new Set(caseEntries.flatMap((entry) => entry.commands))].sort()),
      select("station", run.stations.map((station) => station.name)), searchBox("Search cases, commands and findings", refresh)),
    status, results];
}

/** @param {Entry} entry */
function rerunOf(entry) {
  if (run.rerun.length === 0 || entry.health) return [];
  const station = hasStations && run.rerun.includes("--rig") ? ["--station", entry.station] : [];
  return [...run.rerun, ...station, "--case", entry.id, "--out", "rerun"];
}

startPage(() => {
  const isIt = (/** @type {Entry} */ entry) => entry.id === stateOf("case") && [entry.station, ""].includes(stateOf("at"));
  const entry = caseEntries.find(isIt) ?? entries.find(isIt);
  if (entry) {
    const list = filteredEntries();
    const at = list.indexOf(entry);
    const [previous, next] = [list[at - 1], list[at + 1]].map((each) => each && stateFor(each));
    const station = run.stations.find(({ name }) => name === entry.station);
    return [caseNavigation(previous, next, noCase), ...caseView(dataOf(`case-${entries.indexOf(entry)}`), rerunOf(entry)),
      virtualNotice(station?.virtual ? [station.name] : [])];
  }
  const files = run.single_file ? [] : [["statement.html", "Statement"], ["results.json", "JSON"], ["junit.xml", "JUnit"]];
  return [
    el("nav", { class: "product" }, el("span", {}, "dotproof \u00b7 conformance report"), ...files.map(([href, text]) => el("a", { href }, text))),
    el("h1", {}, badge(run.verdict), ` \u00b7 ${run.tally}`),
    stateOf("case") && notice(`This report has no case ${stateOf("case")}.`),
    stationsView(), ...runNotices(), failuresByCommand(), ...caseList(),
  ];
});
