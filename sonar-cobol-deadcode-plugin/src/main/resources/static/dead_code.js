// The "Dead code" page of a SonarQube project: the shared overview, the trend, and how to export.
(() => {
  "use strict";

  /**
   * @typedef {{branch?: string, pullRequest?: string}} Branch
   * @typedef {{key: string, branch: Branch}} Project
   * @typedef {{time: number, lines: number}} Point
   * @typedef {{name?: string, key?: string, isMain?: boolean}} BranchLike
   * @typedef {{el: HTMLElement, component: {key: string}, branchLike?: BranchLike}} PageOptions
   *
   * @typedef {object} SonarWindow
   * @property {(key: string, start: (options: PageOptions) => () => void) => void} registerExtension
   * @property {{getJSON: <T>(url: string, query: object) => Promise<T>}} SonarRequest
   */

  const sonar = /** @type {SonarWindow} */ (/** @type {unknown} */ (window));
  const OVERVIEW_SCHEMA = 1;
  const CHART = { width: 690, height: 150, left: 56, right: 12, top: 12, bottom: 26 };
  /** The server may run under a context path. */
  const server = location.origin + location.pathname.slice(0, location.pathname.indexOf("/project/extension/"));

  /** @type {(node: HTMLElement) => Promise<unknown>} */
  const load = (node) =>
    new Promise((resolve, reject) => {
      node.onload = resolve;
      node.onerror = reject;
      document.head.append(node);
    });

  const files = `${server}/static/coboldeadcode`;
  const assets = Promise.all([
    load(Object.assign(document.createElement("script"), { src: `${files}/overview.js` })),
    ...["overview.css", "dead_code.css"].map((name) =>
      load(Object.assign(document.createElement("link"), { rel: "stylesheet", href: `${files}/${name}` })),
    ),
  ]);

  /** A pull request has a key, and a branch has only a name. */
  function branchOf(/** @type {BranchLike | undefined} */ branchLike) {
    if (branchLike?.key) return { pullRequest: branchLike.key };
    return branchLike?.name && !branchLike.isMain ? { branch: branchLike.name } : {};
  }

  /** @type {(project: Project) => Promise<Overview | undefined>} */
  async function fetchOverview({ key, branch }) {
    /** @type {{component: {measures: {value: string}[]}}} */
    const { component } = await sonar.SonarRequest.getJSON("/api/measures/component", {
      component: key,
      metricKeys: "cobol_dead_code_overview",
      ...branch,
    });
    return component.measures.length > 0 ? JSON.parse(component.measures[0].value) : undefined;
  }

  /** @type {(project: Project) => Promise<Point[]>} */
  async function fetchTrend({ key, branch }) {
    /** @type {{measures: {history: {date: string, value?: string}[]}[]}} */
    const { measures } = await sonar.SonarRequest.getJSON("/api/measures/search_history", {
      component: key,
      metrics: "cobol_dead_lines",
      ps: 1000,
      ...branch,
    });
    return measures[0].history
      .filter(({ value }) => value !== undefined)
      .map(({ date, value }) => ({ time: Date.parse(date.replace(/(\d\d)$/, ":$1")), lines: Number(value) }));
  }

  /** @type {(project: Project, page: string, query: Record<string, string>) => string} */
  const address = ({ key, branch }, page, query) =>
    `${server}/${page}?${new URLSearchParams({ id: key, ...branch, ...query })}`;

  /** @type {(project: Project, data: Overview) => Href} */
  const links = (project, data) => ({ path, line, rule }) => {
    if (path !== undefined && line !== undefined && rule === undefined) {
      return address(project, "code", { selected: `${project.key}:${path}`, line: String(Math.max(line, 1)) });
    }
    const rules = rule === undefined ? data.rules.map((row) => row.rule) : [rule];
    return address(project, "project/issues", {
      issueStatuses: "OPEN,CONFIRMED",
      rules: rules.map((key) => `cobol-deadcode:${key}`).join(","),
      ...(path === undefined ? {} : { files: path }),
    });
  };

  /** @type {(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]) => SVGElement} */
  function shape(tag, attributes, ...children) {
    const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
    node.append(...children);
    return node;
  }

  /** @type {(point: Point) => string} */
  const day = ({ time }) => new Date(time).toLocaleDateString("en-US", { dateStyle: "medium" });

  /** @type {(points: Point[]) => SVGElement} */
  function chart(points) {
    const { count, number } = CobolOverview;
    const [first, last] = [points[0], points[points.length - 1]];
    const most = Math.max(1, ...points.map((point) => point.lines));
    const [right, bottom] = [CHART.width - CHART.right, CHART.height - CHART.bottom];
    /** @type {(point: Point) => number} */
    const x = ({ time }) => CHART.left + ((right - CHART.left) * (time - first.time)) / Math.max(1, last.time - first.time);
    /** @type {(lines: number) => number} */
    const y = (lines) => bottom - ((bottom - CHART.top) * lines) / most;
    return shape(
      "svg",
      { class: "cdc-trend", viewBox: `0 0 ${CHART.width} ${CHART.height}`, role: "img", "aria-label": "Dead lines by analysis" },
      ...[0, most].flatMap((lines) => [
        shape("line", { x1: CHART.left, x2: right, y1: y(lines), y2: y(lines) }),
        shape("text", { x: CHART.left - 8, y: y(lines) + 4, "text-anchor": "end" }, number(lines)),
      ]),
      shape("text", { x: CHART.left, y: CHART.height - 6 }, day(first)),
      shape("text", { x: right, y: CHART.height - 6, "text-anchor": "end" }, day(last)),
      shape("polyline", { points: points.map((point) => `${x(point)},${y(point.lines)}`).join(" ") }),
      ...points.map((point) =>
        shape("circle", { cx: x(point), cy: y(point.lines), r: 3.5 }, shape("title", {}, `${day(point)}: ${count(point.lines, "dead line")}`)),
      ),
    );
  }

  /** @type {(project: Project, points: Point[]) => HTMLElement} */
  function trend(project, points) {
    const { count, element, link, note, panel } = CobolOverview;
    if (points.length < 2) return panel("Trend", note("The trend appears with the second analysis."));
    const change = points[points.length - 1].lines - points[0].lines;
    const words = change === 0 ? "No change" : `${count(Math.abs(change), "dead line")} ${change < 0 ? "fewer" : "more"}`;
    const activity = address(project, "project/activity", { graph: "custom", custom_metrics: "cobol_dead_lines" });
    return panel("Trend", element("p", "cdc-note", `${words} since ${day(points[0])}. `, link(activity, "Activity")), chart(points));
  }

  /** A branch name may hold what a shell would run. */
  function quoted(/** @type {string} */ word) {
    return /^[\w./:@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  }

  /** @type {(project: Project, data: Overview) => HTMLElement} */
  function exportCommand(project, data) {
    const { element, link, panel } = CobolOverview;
    const { branch, pullRequest } = project.branch;
    const command = [
      ...["cobol-deadcode", "export", "--url", server, "--project", project.key],
      ...(branch ? ["--branch", branch] : []),
      ...(pullRequest ? ["--pull-request", pullRequest] : []),
      ...["--out-dir", "patches"],
    ];
    const confirm = link(links(project, data)({}), "Confirm the issues");
    const then = " that should go. Then run this in a working copy, with a user token in SONAR_TOKEN:";
    const words = command.flatMap((word) => [" ", element("span", "", quoted(word))]).slice(1);
    return panel(
      "Get verified patches",
      element("p", "cdc-note", confirm, then),
      element("pre", "cdc-command", ...words, "\ngit apply patches/*.patch"),
    );
  }

  /** @type {(page: HTMLElement, project: Project) => Promise<void>} */
  async function draw(page, project) {
    const [data, points] = await Promise.all([fetchOverview(project), fetchTrend(project), assets]);
    const { element, note, panel, render } = CobolOverview;
    if (data?.schema !== OVERVIEW_SCHEMA) {
      const advice = "This page fills in when the project is next analysed, if it holds files of the language COBOL.";
      page.append(panel("No COBOL analysed yet", note(advice)));
      return;
    }
    render(page, data, links(project, data));
    const patches = data.rules.length > 0 ? [exportCommand(project, data)] : [];
    // Above the files that were not analysed, whose list may be long.
    page.querySelector(".cdc-overview > :last-child")?.before(element("div", "cdc-columns", trend(project, points), ...patches));
  }

  sonar.registerExtension("coboldeadcode/dead_code", ({ el, component, branchLike }) => {
    const page = Object.assign(document.createElement("div"), { className: "cdc-page" });
    el.append(page);
    draw(page, { key: component.key, branch: branchOf(branchLike) }).catch((cause) => {
      console.error(cause);
      page.replaceChildren("The dead code measures could not be loaded. Reload the page to try again.");
    });
    return () => page.remove();
  });
})();
