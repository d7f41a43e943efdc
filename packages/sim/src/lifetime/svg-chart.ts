import { chooseAxes, ticks } from './axes.ts';
import type { LifeMoment, LifetimeReport } from './types.ts';

const WIDTH = 760;
const PLOT = { left: 70, right: 736, top: 44, bottom: 324 };
const LEGEND_TOP = 392;
const LINE_HEIGHT = 20;
/** Okabe and Ito's, which people with colour blindness can tell apart. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];

const escape = (text: string) =>
  text.replace(/[\p{Cc}\p{Cs}]/gu, '?').replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
const text = (x: number, y: number, words: string, attributes = '') =>
  `<text x="${x}" y="${y}"${attributes && ` ${attributes}`}>${escape(words)}</text>`;
const round = (value: number) => Math.round(value * 10) / 10;
const grouped = (value: number) => value.toLocaleString('en-US', { maximumSignificantDigits: 6 });

/** The policies' bands of wear over the chip's life, as an SVG document. */
export function lifetimeSvg(report: LifetimeReport): string {
  const { unit, positionOf, right, top } = chooseAxes(report);
  const { policies, endurance, geometry } = report;
  const height = LEGEND_TOP + LINE_HEIGHT * policies.length;
  const x = (position: number) => round(PLOT.left + (position / right / 1.02) * (PLOT.right - PLOT.left));
  const y = (eraseCount: number) => round(PLOT.bottom - (eraseCount / top / 1.05) * (PLOT.bottom - PLOT.top));
  const points = (moments: readonly LifeMoment[], edge: 'min' | 'max') =>
    moments.map((moment) => `${x(positionOf(moment))},${y(moment.eraseCounts[edge])}`).join(' ');
  const rule = (eraseCount: number, style: string) =>
    `<path d="M${PLOT.left} ${y(eraseCount)}H${PLOT.right}" ${style}/>`;
  const title = `Wear of ${grouped(geometry.blockCount)} blocks rated for ${grouped(endurance)} erases`;

  const bands = policies.flatMap(({ policy, timeline, firstWorn, shareOfIdeal }, index) => {
    const colour = COLOURS[index % COLOURS.length]!;
    const legend = LEGEND_TOP + index * LINE_HEIGHT;
    const life = `${grouped(Number(positionOf(firstWorn).toPrecision(3)))} ${unit}`;
    return [
      `<polygon points="${points(timeline, 'max')} ${points([...timeline].reverse(), 'min')}" fill="${colour}" fill-opacity="0.18"/>`,
      `<polyline points="${points(timeline, 'max')}" fill="none" stroke="${colour}" stroke-width="2"/>`,
      `<circle cx="${x(positionOf(firstWorn))}" cy="${y(firstWorn.eraseCounts.max)}" r="4.5" fill="${colour}"/>`,
      `<circle cx="${PLOT.left + 5}" cy="${legend - 4}" r="4.5" fill="${colour}"/>`,
      text(
        PLOT.left + 18,
        legend,
        `${policy}: first worn block after ${life}, ${(shareOfIdeal * 100).toFixed(1)}% of ideal life`,
      ),
    ];
  });

  const middle = 'text-anchor="middle"';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="sans-serif" font-size="13" fill="#222">`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    text(PLOT.left, 26, title, 'font-size="16" font-weight="bold"'),
    ...ticks(top, 6).flatMap((tick) => [
      rule(tick, `stroke="${tick ? '#e4e4e4' : '#222'}"`),
      text(PLOT.left - 8, y(tick) + 4, grouped(tick), 'text-anchor="end"'),
    ]),
    ...ticks(right, 8).flatMap((tick) => [
      `<path d="M${x(tick)} ${PLOT.bottom}v5" stroke="#222"/>`,
      text(x(tick), PLOT.bottom + 20, grouped(tick), middle),
    ]),
    text((PLOT.left + PLOT.right) / 2, PLOT.bottom + 40, unit, middle),
    text(
      -(PLOT.top + PLOT.bottom) / 2,
      16,
      'erase counts, least to most worn',
      `${middle} transform="rotate(-90)"`,
    ),
    rule(endurance, 'stroke="#222" stroke-dasharray="5 4"'),
    ...bands,
    '</svg>\n',
  ].join('\n');
}
