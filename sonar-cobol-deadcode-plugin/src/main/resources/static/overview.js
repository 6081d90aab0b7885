/* exported CobolOverview */

/**
 * @typedef {[path: string, codeLines: number, deadLines: number]} FileRow
 * @typedef {{path?: string, line?: number, rule?: string}} LinkTarget
 * @typedef {(target: LinkTarget) => string} Href
 *
 * @typedef {object} Overview
 * @property {number} schema
 * @property {{programs: number, codeLines: number, deadLines: number, removableLines: number,
 *   proven: number, review: number, unanalyzed: number}} totals
 * @property {{rule: string, findings: number, lines: number}[]} rules
 * @property {FileRow[]} files
 * @property {{path: string, line: number, rule: string, name: string, lines: number}[]} removals
 * @property {{path: string, line: number, status: string, reason: string}[]} unanalyzed
 */

/**
 * The overview that the SonarQube page and the HTML report share. It is a `var` because SonarQube
 * may load the script a second time into the same window.
 */
var CobolOverview = (() => {
  "use strict";

  /** @typedef {{label: string, files: FileRow[], size: number, dead: number}} Tile */
  /** @typedef {{x: number, y: number, width: number, height: number}} Box */

  const MAP = { x: 0, y: 0, width: 1100, height: 400 };
  const MOST_TILES = 300;
  const FIRST_ROWS = 10;
  /** Each shade holds the dead shares, in percent, up to its limit. */
  const SHADES = [
    { limit: 0, label: "none" },
    { limit: 2, label: "up to 2%" },
    { limit: 5, label: "5%" },
    { limit: 10, label: "10%" },
    { limit: 25, label: "25%" },
    { limit: Infinity, label: "more" },
  ];

  /**
   * Strings among the children become text nodes, never markup.
   * @template {keyof HTMLElementTagNameMap} T
   * @param {T} tag
   * @param {string} className
   * @param {(Node | string)[]} children
   */
  function element(tag, className, ...children) {
    const node = document.createElement(tag);
    if (className) node.className = className;
    node.append(...children);
    return node;
  }

  /** @type {(title: string, ...children: (Node | string)[]) => HTMLElement} */
  const panel = (title, ...children) => element("section", "cdc-panel", element("h2", "", title), ...children);

  /** @type {(url: string, ...children: (Node | string)[]) => HTMLAnchorElement} */
  const link = (url, ...children) => Object.assign(element("a", "", ...children), { href: url });

  /** @type {(label: string, action: () => void) => HTMLButtonElement} */
  const button = (label, action) => Object.assign(element("button", "cdc-button", label), { onclick: action });

  /** @type {(text: string) => HTMLElement} */
  const note = (text) => element("p", "cdc-note", text);

  /** @type {(value: number) => string} */
  const number = (value) => value.toLocaleString("en-US");

  /** @type {(value: number, noun: string) => string} */
  const count = (value, noun) => `${number(value)} ${noun}${value === 1 ? "" : "s"}`;

  /** @type {(part: number, whole: number) => number} */
  const percent = (part, whole) => (whole === 0 ? 0 : (100 * part) / whole);

  /** @type {(path: string) => string} */
  const fileName = (path) => path.slice(path.lastIndexOf("/") + 1);

  /** @type {(tiles: Tile[]) => number} */
  const sizeOf = (tiles) => tiles.reduce((sum, tile) => sum + tile.size, 0);

  /**
   * A table that shows its first rows, and the others on request.
   * @template T
   * @param {string[]} headings those that start with # stand over numbers
   * @param {T[]} items
   * @param {(item: T) => (Node | string)[]} cells
   */
  function table(headings, items, cells) {
    /** @type {(tag: "th" | "td", contents: (Node | string)[]) => HTMLElement} */
    const row = (tag, contents) =>
      element("tr", "", ...contents.map((cell, i) => element(tag, headings[i][0] === "#" ? "cdc-number" : "", cell)));
    /** @type {(some: T[]) => HTMLElement[]} */
    const rows = (some) => some.map((item) => row("td", cells(item)));

    const head = element("thead", "", row("th", headings.map((heading) => heading.replace("#", ""))));
    const body = element("tbody", "", ...rows(items.slice(0, FIRST_ROWS)));
    const whole = element("div", "cdc-scroll", element("table", "cdc-table", head, body));
    if (items.length > FIRST_ROWS) {
      const more = button(`Show ${number(items.length - FIRST_ROWS)} more`, () => {
        body.append(...rows(items.slice(FIRST_ROWS)));
        more.remove();
      });
      whole.append(more);
    }
    return whole;
  }

  /** @type {(data: Overview, href: Href) => HTMLElement} */
  function totals({ totals }, href) {
    /** @type {(title: string, value: Node | string, detail: string) => HTMLElement} */
    const card = (title, value, detail) =>
      element("div", "cdc-card", element("h2", "", title), element("strong", "", value), note(detail));
    const share = percent(totals.deadLines, totals.codeLines).toFixed(1);
    const programs = `in an estate of ${count(totals.programs, "program")}`;
    return element(
      "div",
      "cdc-cards",
      card("Dead lines", link(href({}), number(totals.deadLines)), `${share}% of ${count(totals.codeLines, "line")} of code`),
      card("Removable lines", number(totals.removableLines), "the fix command has an edit for them"),
      card("Proven findings", link(href({}), number(totals.proven)), `and ${number(totals.review)} to review`),
      card("Files not fully analysed", number(totals.unanalyzed), programs),
    );
  }

  /** @type {(label: string, files: FileRow[]) => Tile} */
  const tileOf = (label, files) => ({
    label,
    files,
    size: files.reduce((sum, file) => sum + file[1], 0),
    dead: files.reduce((sum, file) => sum + file[2], 0),
  });

  /** Groups files by the first part of their paths that they do not all share. */
  function folders(/** @type {FileRow[]} */ files) {
    const paths = files.map((file) => file[0].split("/"));
    let depth = 0;
    while (paths.every((parts) => parts.length > depth + 1 && parts[depth] === paths[0][depth])) depth++;
    /** @type {Map<string, FileRow[]>} */
    const groups = new Map();
    paths.forEach((parts, i) => {
      const members = groups.get(parts[depth]) ?? [];
      groups.set(parts[depth], members);
      members.push(files[i]);
    });
    return [...groups].map(([name, members]) => tileOf(members.length > 1 ? `${name}/` : fileName(members[0][0]), members));
  }

  /** A tile for each file while they are few; then for each folder; then for each run of names. */
  function tilesFor(/** @type {FileRow[]} */ files) {
    if (files.length <= MOST_TILES) return files.map((file) => tileOf(fileName(file[0]), [file]));
    const tiles = folders(files);
    if (tiles.length <= MOST_TILES) return tiles;
    const step = Math.ceil(Math.sqrt(tiles.length));
    return Array.from({ length: Math.ceil(tiles.length / step) }, (_, i) => {
      const run = tiles.slice(i * step, (i + 1) * step);
      return run.length === 1 ? run[0] : tileOf(`${run[0].label} … ${run[run.length - 1].label}`, run.flatMap((tile) => tile.files));
    });
  }

  /**
   * The squarified layout: a strip along the shorter side takes tiles while that keeps them squarer.
   * @param {Tile[]} tiles largest first
   * @param {Box} box
   * @returns {Box[]}
   */
  function layOut(tiles, box) {
    if (tiles.length === 0) return [];
    const upright = box.width >= box.height;
    const side = upright ? box.height : box.width;
    const scale = (box.width * box.height) / sizeOf(tiles);
    /** @type {(taken: number) => number} */
    const thickness = (taken) => (sizeOf(tiles.slice(0, taken)) * scale) / side;
    /** @type {(taken: number) => number} */
    const worstRatio = (taken) => {
      const square = thickness(taken) ** 2 / scale;
      return Math.max(tiles[0].size / square, square / tiles[taken - 1].size);
    };
    let taken = 1;
    while (taken < tiles.length && worstRatio(taken + 1) <= worstRatio(taken)) taken++;

    const thick = thickness(taken);
    const strip = tiles.slice(0, taken).map((tile, i) => {
      const start = (sizeOf(tiles.slice(0, i)) * scale) / thick;
      const length = (tile.size * scale) / thick;
      return upright
        ? { x: box.x, y: box.y + start, width: thick, height: length }
        : { x: box.x + start, y: box.y, width: length, height: thick };
    });
    const rest = upright
      ? { ...box, x: box.x + thick, width: box.width - thick }
      : { ...box, y: box.y + thick, height: box.height - thick };
    return [...strip, ...layOut(tiles.slice(taken), rest)];
  }

  /** @type {(tile: Tile, box: Box, href: Href, open: () => void) => HTMLElement} */
  function drawTile(tile, box, href, open) {
    const share = percent(tile.dead, tile.size);
    const single = tile.files.length === 1;
    const node = single ? link(href({ path: tile.files[0][0] })) : button("", open);
    const name = single ? tile.files[0][0] : `${tile.label} (${count(tile.files.length, "file")})`;
    node.className = `cdc-tile cdc-shade-${SHADES.findIndex((shade) => share <= shade.limit)}`;
    node.title = `${name}: ${number(tile.dead)} of ${count(tile.size, "line")} dead (${share.toFixed(1)}%)`;
    Object.assign(node.style, {
      left: `${percent(box.x, MAP.width)}%`,
      top: `${percent(box.y, MAP.height)}%`,
      width: `${percent(box.width, MAP.width)}%`,
      height: `${percent(box.height, MAP.height)}%`,
    });
    if (box.width > 56 && box.height > 22) node.append(element("b", "", tile.label));
    if (box.width > 56 && box.height > 42 && tile.dead > 0) node.append(element("span", "", `${share.toFixed(1)}%`));
    return node;
  }

  /** @type {(data: Overview, href: Href) => HTMLElement} */
  function treemap(data, href) {
    const map = element("div", "cdc-treemap");
    const crumbs = element("nav", "cdc-crumbs");
    /** @param {Tile[]} trail the groups opened so far */
    function show(trail) {
      const tiles = tilesFor(trail[trail.length - 1].files).sort((a, b) => b.size - a.size);
      const boxes = layOut(tiles, MAP);
      map.replaceChildren(...tiles.map((tile, i) => drawTile(tile, boxes[i], href, () => show([...trail, tile]))));
      crumbs.replaceChildren(...trail.map((tile, i) => button(tile.label, () => show(trail.slice(0, i + 1)))));
      crumbs.hidden = trail.length === 1;
    }
    show([tileOf("All files", data.files.filter((file) => file[1] > 0))]);
    const keys = SHADES.map((shade, i) => element("span", "", element("i", `cdc-shade-${i}`), shade.label));
    const legend = element("p", "cdc-note cdc-legend", "Area: lines of code. Colour: dead share.", ...keys);
    return panel("Where it is", crumbs, map, legend);
  }

  /** @type {(data: Overview, href: Href) => HTMLElement} */
  function removals(data, href) {
    const rows = table(["What", "Where", "#Lines"], data.removals, ({ path, line, rule, name, lines }) => [
      element("span", "", link(href({ path, line, rule }), name || "Statements"), element("small", "", rule)),
      Object.assign(element("span", "", `${fileName(path)}:${line}`), { title: path }),
      number(lines),
    ]);
    return panel("Largest removals", data.removals.length > 0 ? rows : note("Nothing is proven removable."));
  }

  /** @type {(data: Overview, href: Href) => HTMLElement} */
  function rules(data, href) {
    const rows = table(["Rule", "#Findings", "#Lines"], data.rules, ({ rule, findings, lines }) => [
      link(href({ rule }), rule),
      number(findings),
      number(lines),
    ]);
    return panel("By rule", rows);
  }

  /** @type {(data: Overview, href: Href) => HTMLElement} */
  function unanalyzed(data, href) {
    const listed = data.unanalyzed.length;
    if (listed === 0) return panel("Not analysed", note("Every file was analysed in full."));
    const rows = table(["File", "Status", "Why"], data.unanalyzed, ({ path, line, status, reason }) => [
      link(href({ path, line }), line > 0 ? `${path}:${line}` : path),
      status,
      reason,
    ]);
    const cut = listed < data.totals.unanalyzed ? ` The first ${listed} are listed.` : "";
    return panel("Not analysed", note(`These files may hold more dead code than is shown.${cut}`), rows);
  }

  /**
   * Appends the overview to `parent`.
   * @type {(parent: HTMLElement, data: Overview, href: Href) => void}
   */
  function render(parent, data, href) {
    const findings =
      data.rules.length > 0
        ? element("div", "cdc-columns", removals(data, href), rules(data, href))
        : panel("No dead code found", note("The active rules report nothing in the code that was analysed."));
    const map = data.totals.codeLines > 0 ? [treemap(data, href)] : [];
    parent.append(element("div", "cdc-overview", totals(data, href), ...map, findings, unanalyzed(data, href)));
  }

  return { render, element, panel, link, button, note, number, count };
})();
