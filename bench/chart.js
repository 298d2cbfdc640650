// The comparison as an SVG: a bar for each median, and a line from the lowest round to the highest.
import { figure, median } from './figures.js';

const WIDTH = 900;
const TOP = 64;
const ROW = 36;
const BAR = { height: 20, longest: 230 };
const NAMES_END = 262;
const PANELS = [
  { key: 'rate', title: 'Calls a second', hint: 'more is better', left: 276 },
  { key: 'p99', title: 'p99 latency, ms', hint: 'less is better', left: 596 },
];
const COLOURS = { ours: '#2f6fde', rival: '#b4bcc8', ink: '#1f2430', faint: '#626b7a' };
const CAPTION = '32 connections. Bars are medians; lines span the lowest and highest round.';

export function drawChart(entries) {
  const height = TOP + entries.length * ROW + 40;
  const names = entries.map(({ name, isOurs }, row) => {
    const style = `text-anchor="end" font-weight="${isOurs ? 'bold' : 'normal'}"`;
    return label(NAMES_END, middleOf(row) + 4, name, style);
  });
  const shapes = [
    '<title>Calls a second and p99 latency at 32 connections</title>',
    // Its own background keeps it legible on a dark page.
    `<rect width="${WIDTH}" height="${height}" rx="8" fill="#fff"/>`,
    ...names,
    ...PANELS.flatMap((panel) => drawPanel(panel, entries)),
    label(PANELS[0].left, height - 16, CAPTION, `fill="${COLOURS.faint}" font-size="12"`),
  ];
  const font = `font-family="Helvetica, Arial, sans-serif" font-size="13" fill="${COLOURS.ink}"`;
  const opening = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" role="img" ${font}>`;
  return `${opening}\n  ${shapes.join('\n  ')}\n</svg>\n`;
}

function drawPanel({ key, title, hint, left }, entries) {
  const most = Math.max(...entries.flatMap((entry) => entry[key]));
  const lengthOf = (value) => Math.round((value / most) * BAR.longest);
  const bars = entries.flatMap(({ isOurs, [key]: values }, row) => {
    const y = middleOf(row);
    const [low, high] = [Math.min(...values), Math.max(...values)].map(lengthOf);
    const size = `width="${lengthOf(median(values))}" height="${BAR.height}"`;
    const colour = isOurs ? COLOURS.ours : COLOURS.rival;
    return [
      `<rect x="${left}" y="${y - BAR.height / 2}" ${size} rx="2" fill="${colour}"/>`,
      `<path d="M${left + low} ${y}H${left + high}" stroke="${COLOURS.ink}" stroke-width="1.5"/>`,
      label(left + high + 8, y + 4, figure(median(values))),
    ];
  });
  return [
    label(left, 30, title, 'font-size="15" font-weight="bold"'),
    label(left, 48, hint, `fill="${COLOURS.faint}" font-size="12"`),
    ...bars,
  ];
}

function middleOf(row) {
  return TOP + row * ROW + ROW / 2;
}

function label(x, y, text, style = '') {
  return `<text x="${x}" y="${y}" ${style}>${text}</text>`;
}
