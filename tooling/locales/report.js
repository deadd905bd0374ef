// Measures the reader and the localized formats over every locale of the host. The tests run smaller samples.
import { measureLocalized } from './localized.js';
import { measureReader } from './reader.js';
import { measureTimes } from './times.js';

/** @param {string[]} lines */
const list = (lines) =>
  [...new Map(lines.map((line) => [line.split(' ')[0], line])).values()]
    .slice(0, 40)
    .forEach((line) => console.log(`    ${line}`));

if (process.argv[2] !== 'localized') {
  const tallies = {
    ...measureReader({ perStyle: 25, hostReaderEvery: 1 }),
    ...measureTimes({ perForm: 25, every: 1 }),
  };
  for (const [name, { right, refused, wrong }] of Object.entries(tallies)) {
    const total = right + refused.length + wrong.length;
    console.log(
      `reader, ${name}: ${right}/${total} right (${((100 * right) / total).toFixed(2)}%), ${refused.length} refused, ${wrong.length} wrong`,
    );
    list(wrong);
    list(refused);
    if (wrong.length) process.exitCode = 1;
  }
}
if (process.argv[2] !== 'reader') {
  const { locales, cases, differ, notParsedBack } = measureLocalized({ perStyle: 3, every: 1 });
  console.log(
    `localized formats, ${locales} locales: ${cases - differ.length}/${cases} equal Intl's, ${cases - notParsedBack.length}/${cases} parse back`,
  );
  list(differ);
  list(notParsedBack);
  if (differ.length + notParsedBack.length) process.exitCode = 1;
}
