"use strict";
// Draws the plots, and keeps every chart as wide as its place on screen and on paper.

const LOWEST_SKILL = -1;

function plot(holder, spec) {
  const scatter = spec.shape === "scatter";
  const positions = unpack(spec.positions);
  const lines = spec.lines
    .map((line) => unpack(line.values))
    .map((line) => (spec.y.scale === "log" ? positive(line) : line));
  const levels = spec.levels.map((level) => level.at);
  const known = [...(scatter ? positions : []), ...lines.flat(), ...levels].filter((value) => value !== null);
  const least = known.reduce((a, b) => Math.min(a, b), known[0] ?? 0.1);
  const greatest = known.reduce((a, b) => Math.max(a, b), known[0] ?? 1);
  const padded = (from, to) => [from - 0.04 * (to - from || 1), to + 0.04 * (to - from || 1)];
  const y = {
    linear: { range: padded(scatter || least < 0 || least > greatest / 2 ? least : 0, greatest) },
    log: { distr: 3, range: [Math.max(least, greatest / 1e5) / 1.2, greatest * 1.2] },
    skill: { range: padded(Math.max(Math.min(least, 0.9), LOWEST_SKILL), 1) },
  }[spec.y.scale];
  const whole = spec.x.scale === "whole" ? { incrs: [1, 2, 3, 5, 10, 20, 50, 100, 200, 500, 1000, 5000, 1e5] } : {};
  const points = (series) => ({
    show: spec.shape !== "lines",
    size: scatter ? 3.5 : 6,
    width: 0,
    fill: series.stroke + (scatter ? "bb" : ""),
  });

  function guides(chart) {
    const at = (x, y) => [chart.valToPos(x, "x", true), chart.valToPos(y, "y", true)];
    onPlot(chart, (ctx, box, px) => {
      if (scatter) rule(ctx, at(least, least), at(greatest, greatest), INK, [5, 3]);
      for (const mark of spec.marks) {
        const x = chart.valToPos(mark.at, "x", true);
        rule(ctx, [x, box.top], [x, box.top + box.height], SOFT, [1, 3]);
        ctx.textAlign = x > box.left + box.width / 2 ? "right" : "left";
        writeOver(ctx, ` ${mark.label} `, x, box.top + 14 * px, SOFT);
      }
      for (const level of spec.levels) {
        const y = chart.valToPos(level.at, "y", true);
        rule(ctx, [box.left, y], [box.left + box.width, y], INK, [1, 3]);
        ctx.textAlign = "left";
        writeOver(ctx, ` ${level.label}`, box.left, y + (y < box.top + 16 * px ? 15 : -2) * px, SOFT);
      }
      // One disastrous year would flatten all others, so it is written at the edge and not drawn to scale.
      ctx.textAlign = "center";
      positions.forEach((position, i) => {
        const lowest = Math.min(...lines.map((line) => line[i] ?? 0));
        if (spec.y.scale === "skill" && lowest < LOWEST_SKILL) {
          writeOver(ctx, `▼${figure(lowest, 2)}`, at(position, 0)[0], box.top + box.height - 2 * px, "#ad2e00");
        }
      });
    });
  }

  let chart;
  return (width) => {
    chart?.destroy();
    chart = new uPlot(
      {
        width,
        height: width < 400 ? 250 : 300,
        padding: [8, 12, 0, 0],
        legend: { ...legend(), show: !scatter },
        cursor: { show: !scatter, y: false, drag: { x: false, y: false } },
        scales: { x: { time: false, range: scatter ? y.range : padded(positions[0], positions.at(-1)) }, y },
        axes: [axis(spec.x.label, whole), uprightAxis(spec.y.label, spec.y.scale === "log" && LOG_TICKS)],
        series: [
          { label: " ", value: (_, value) => (value === null ? "" : figure(value, 4)) },
          ...spec.lines
            .map((line) => seriesOf(line, lines.length > 1))
            .map((series) => ({
              ...series,
              width: 1.6,
              points: points(series),
              ...(scatter && { paths: () => null }),
            })),
        ],
        hooks: { draw: [guides] },
      },
      [positions, ...lines],
      holder,
    );
  };
}

// A chart is unpacked when it first has room, so that those in closed folds cost nothing.
const painters = new Map();

function fit(holder) {
  const width = holder.checkVisibility?.() === false ? 0 : holder.clientWidth;
  if (width === 0 || painters.get(holder)?.width === width) return;
  const build = () => {
    const spec = JSON.parse(holder.dataset.chart);
    const { kind } = holder.dataset;
    if (kind === "map") return relevanceMap(holder, spec);
    return kind === "plot" ? plot(holder, spec) : hydrograph(holder, spec, kind === "flood");
  };
  const paint = painters.get(holder)?.paint ?? build();
  painters.set(holder, { width, paint });
  paint(width);
}

function fitAll() {
  document.querySelectorAll(".chart").forEach(fit);
}

addEventListener("resize", fitAll);
addEventListener("toggle", fitAll, true);

let closedFolds = [];
addEventListener("beforeprint", () => {
  closedFolds = [...document.querySelectorAll("details:not([open])")];
  closedFolds.forEach((fold) => (fold.open = true));
  document.body.classList.add("paper");
  fitAll();
});
addEventListener("afterprint", () => {
  closedFolds.forEach((fold) => (fold.open = false));
  document.body.classList.remove("paper");
  fitAll();
});

// A link such as #hydrograph-1/from/to zooms that hydrograph.
addEventListener("click", (event) => {
  const [, id, from, to] = event.target.closest("a")?.hash.match(/^#([\w-]+)\/(-?\d+)\/(-?\d+)$/) ?? [];
  if (!id) return;
  event.preventDefault();
  const figure = document.getElementById(id);
  figure.closest("details")?.setAttribute("open", "");
  fitAll();
  figure.querySelector(".chart").dispatchEvent(new CustomEvent("zoom", { detail: [Number(from), Number(to)] }));
  figure.scrollIntoView();
});

fitAll();
// Drawing lengthens the page, and the scroll bar that appears takes some width.
fitAll();
