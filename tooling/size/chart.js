const WIDTH = 760;
const LABEL_WIDTH = 220;
const BAR_WIDTH = 330;
const ROW_HEIGHT = 36;

/** Each scenario's size beside its smallest peer's, as SVG. */
export function chart(rows) {
  const compared = rows
    .filter(({ peers }) => peers.length)
    .map((row) => ({ ...row, peer: row.peers.toSorted((a, b) => a.size - b.size)[0] }));
  const scale = BAR_WIDTH / Math.max(...compared.flatMap(({ size, peer }) => [size, peer.size]));
  const bar = (y, size, label, colour) =>
    `<rect x="${LABEL_WIDTH}" y="${y}" width="${(size * scale).toFixed(1)}" height="13" fill="${colour}"/><text x="${(LABEL_WIDTH + size * scale + 6).toFixed(1)}" y="${y + 11}">${(size / 1000).toFixed(1)} ${label}</text>`;
  const bars = compared.map(({ name, size, peer }, i) => {
    const y = 40 + i * ROW_HEIGHT;
    return `<text x="${LABEL_WIDTH - 10}" y="${y + 18}" text-anchor="end">${name}</text>${bar(y, size, '@t', '#1f6feb')}${bar(y + 14, peer.size, peer.name.replace(/ \(.*/, ''), '#afb8c1')}`;
  });
  const height = 48 + compared.length * ROW_HEIGHT;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="12" y="22" font-size="14" font-weight="bold">Gzipped KB for one job, beside the smallest peer</text>',
    ...bars,
    '</svg>\n',
  ].join('\n');
}
