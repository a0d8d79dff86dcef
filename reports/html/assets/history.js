// Each printer from run to run: plots, the cases that have failed, and the runs.

/**
 * @typedef {{name: string, started: string, firmware: string, verdict: string, tally: string, partial: boolean,
 *   pass_rate: number | null, barcodes: number, mean_grade: number | null, lowest_grade: number | null}} PastRun
 */
/** @typedef {{id: string, verdicts: string[], first_failure: number, failing_since: number | null, flaky: boolean}} Course */
/** @typedef {{printer: string, model: string, virtual: boolean, runs: PastRun[], cases: Course[]}} Trend */

/** @type {{runs_url: string, printers: Trend[]}} */
const past = dataOf("data");
const mostRunsInStrip = 30;

/** @param {PastRun} each */
function reportUrl(each, caseId = "") {
  const folder = each.name.split("/").map(encodeURIComponent).join("/");
  return `${past.runs_url}/${folder}/report.html${caseId ? linkTo({ case: caseId }, "") : ""}`;
}

/** @param {number | null} share */
function percent(share) {
  // One failure in thousands must not read as 100%.
  return share === null ? "none" : `${Math.floor(share * 1000) / 10}%`;
}

/**
 * @param {string} title
 * @param {PastRun[]} runs
 * @param {[number, string][]} ticks From the bottom up.
 * @param {[string, (run: PastRun) => number | null][]} series One or two.
 * @param {(value: number) => string} describe
 */
function plot(title, runs, ticks, series, describe) {
  const [width, height, left, right, top, bottom] = [Math.min(560, innerWidth - 50), 220, 50, 24, 24, 28];
  const [least, most] = [ticks[0][0], ticks[ticks.length - 1][0]];
  const x = (/** @type {number} */ i) => left + 8 + (width - left - right - 8) * (runs.length > 1 ? i / (runs.length - 1) : 0.5);
  const y = (/** @type {number} */ value) => height - bottom - (height - top - bottom) * (value - least) / (most - least);
  const parts = ticks.flatMap(([value, text]) => [svg("line", { x1: left, x2: width - right, y1: y(value), y2: y(value) }),
    svg("text", { x: left - 6, y: y(value) + 4, "text-anchor": "end" }, text)]);
  let free = 0;
  runs.forEach((each, i) => {
    if (i % Math.ceil(runs.length / 5) === 0) parts.push(svg("text", { x: x(i), y: height - 8, "text-anchor": "middle" }, each.started.slice(5, 10)));
    if (!each.firmware || each.firmware === runs[i - 1]?.firmware) return;
    parts.push(svg("line", { class: "firmware", x1: x(i), x2: x(i), y1: top - 6, y2: height - bottom }));
    if (x(i) < free) return;
    parts.push(svg("text", { x: x(i), y: 12, "text-anchor": "middle" }, each.firmware.slice(0, 8)));
    free = x(i) + 60;
  });
  series.forEach(([name, valueOf], index) => {
    const look = index > 0 ? " second" : "";
    const points = runs.flatMap((each, i) => {
      const value = valueOf(each);
      return value === null ? [] : [{ each, value, cx: x(i), cy: y(value) }];
    });
    parts.push(svg("polyline", { class: `series${look}`, points: points.map(({ cx, cy }) => `${cx},${cy}`).join(" ") }));
    for (const { each, value, cx, cy } of points) {
      parts.push(svg("circle", { class: `point${look}${each.partial ? " partial" : ""}`, cx, cy, r: 3.5 }, svg("title", {}, `${each.name}: ${name} ${describe(value)}`)));
    }
  });
  const legend = series.length > 1 ? `Solid: ${series[0][0]}. Dashed: ${series[1][0]}.` : "Dotted lines mark new firmware. Hollow points are partial runs.";
  const picture = fill(svg("svg"), { class: "plot", viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": `${title}; the table of runs has the figures` }, parts);
  return el("section", { class: "card" }, el("h2", { style: "margin-top: 0" }, title), picture, aside(legend));
}

/** @param {PastRun[]} runs */
function plots(runs) {
  const lowest = Math.min(...runs.map((each) => each.pass_rate ?? 1));
  const span = [0.02, 0.04, 0.1, 0.2, 0.4].find((each) => lowest >= 1 - each) ?? 1;
  /** @type {[number, string][]} */
  const rates = [4, 3, 2, 1, 0].map((step) => [1 - span * step / 4, `${Number((100 - 25 * span * step).toFixed(1))}%`]);
  return el("div", { class: "cards" }, plot("Pass rate", runs, rates, [["pass rate", (each) => each.pass_rate]], percent),
    runs.some((each) => each.barcodes > 0) && plot("Indicative barcode grades", runs, [..."FDCBA"].map((letter, value) => [value, letter]),
      [["mean", (each) => each.mean_grade], ["lowest", (each) => each.lowest_grade]], (value) => value.toFixed(1)));
}

/** @param {string} title @param {Course[]} courses @param {PastRun[]} runs */
function coursesView(title, courses, runs) {
  /** @type {(index: number | null, id: string) => Child} */
  const runLink = (index, id) => index !== null && el("div", {}, el("a", { href: reportUrl(runs[index], id) }, runs[index].name), aside(runs[index].firmware && `firmware ${runs[index].firmware}`));
  /** @param {Course} course */
  const strip = ({ id, verdicts }) => el("div", { class: "strip" }, ...verdicts.map((verdict, i) => el("span", {
    class: `badge ${verdict || "skipped"}`, role: "img", title: `${runs[i].name}: ${verdict || "not run"}`, "aria-label": `${id} in ${runs[i].name}: ${verdict || "not run"}`,
  })).slice(-mostRunsInStrip));
  return courses.length > 0 && el("section", { "data-group": title }, el("h2", {}, `${title} (${courses.length})`),
    el("div", { class: "card" }, paged(courses, (shown) => table(["Case", "First failed in", "Failing since", "Run by run"], shown.map((course) => [
      course.id, runLink(course.first_failure, course.id), runLink(course.failing_since, course.id), strip(course)]), "stacked"))));
}

startPage(() => {
  const index = Math.max(past.printers.findIndex(({ printer, model }) => `${printer} (${model})` === stateOf("printer")), 0);
  const { printer, model, virtual, runs, cases } = past.printers[index];
  const names = past.printers.map((each) => `${each.printer} (${each.model})`);
  const last = runs[runs.length - 1];
  const results = el("div");
  const refresh = () => {
    const isFound = searchFilter();
    const found = cases.filter(({ id }) => isFound(id));
    fill(results, {}, [
      coursesView("Failing", found.filter((course) => course.failing_since !== null && !course.flaky), runs),
      coursesView("Flaky", found.filter((course) => course.flaky), runs),
      coursesView("Fixed", found.filter((course) => course.failing_since === null && !course.flaky), runs),
    ]);
  };
  refresh();
  return [
    el("nav", { class: "product" }, el("span", {}, "dotproof \u00b7 history"),
      ...names.map((name, i) => names.length > 1 && (i === index ? el("strong", {}, name) : el("a", { href: linkTo({ printer: name }) }, name))), el("a", { href: "history.json" }, "JSON")),
    el("h1", {}, `${printer} (${model}), ${counted(runs.length, "run")}`),
    el("p", {}, "The last: ", badge(last.verdict), ` \u00b7 ${last.tally}`),
    virtualNotice(virtual ? [printer] : []), plots(runs),
    cases.length > 0 ? el("div", { class: "tools" }, searchBox("Search the cases that have failed", refresh)) : el("p", {}, "No case has failed in these runs."),
    results, el("h2", {}, "Runs"),
    el("div", { class: "card" }, paged([...runs].reverse(), (shown) => table(["Run", "Started", "Firmware", "Outcome", "Pass rate", "Grades: mean, lowest"], shown.map((each) => [
      el("a", { href: reportUrl(each) }, each.name), each.started.replace("T", " "), each.firmware,
      el("div", {}, badge(each.verdict), aside(each.tally + (each.partial ? "; a partial run" : ""))), percent(each.pass_rate),
      each.mean_grade === null ? "none" : `${each.mean_grade.toFixed(1)}, ${each.lowest_grade?.toFixed(1)}`,
    ]), "matrix"))),
  ];
});
