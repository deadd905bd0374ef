import { PEERS } from './everyday.js';

const WIDTH = 520;
const LABEL_WIDTH = 190;
const BAR_WIDTH = 280;
const ROW_HEIGHT = 26;
const TOP = 42;

/**
 * Each contender's size for the whole everyday app, smallest first, as SVG.
 * @param {Record<string, number>} sizes
 */
export function chart(sizes) {
  const rows = Object.entries(sizes).sort(([, a], [, b]) => a - b);
  const scale = BAR_WIDTH / Math.max(...Object.values(sizes));
  const bars = rows.flatMap(([name, size], i) => {
    const [y, length, isPeer] = [TOP + i * ROW_HEIGHT, Math.round(size * scale), PEERS.includes(name)];
    return [
      `<text x="${LABEL_WIDTH - 8}" y="${y + 14}" text-anchor="end">${isPeer ? name : `@t ${name}`}</text>`,
      `<rect x="${LABEL_WIDTH}" y="${y}" width="${length}" height="18" fill="${isPeer ? '#afb8c1' : '#1f6feb'}"/>`,
      `<text x="${LABEL_WIDTH + length + 6}" y="${y + 14}">${(size / 1000).toFixed(1)}</text>`,
    ];
  });
  const height = TOP + rows.length * ROW_HEIGHT + 6;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="12" y="24" font-size="15" font-weight="bold">An app of ten everyday jobs, in gzipped KB</text>',
    ...bars,
    '</svg>\n',
  ].join('\n');
}
