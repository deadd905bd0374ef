// What a program or a stored value could rely on in a release, it still can.
import * as extra from '@t/extra';
import * as DateRange from '@t/extra/fns/date-range';
import * as Interval from '@t/extra/fns/interval';
import { describe, expect, test } from 'vitest';
import { describeApi, entryPoints, LIBRARIES } from '../api/describe.js';
import * as library from '../oracle/library.js';
import { releases } from './releases.js';

const classes = { ...library.classes, ...extra };
const functions = { ...library.functions, DateRange, Interval };

/** Each line of a snapshot as its module and name, without its type. `/internal` is not public. */
function publicNames(lines) {
  let module;
  return lines.flatMap((line) => {
    const heading = /^\n?# (.*)/.exec(line);
    module = heading?.[1] ?? module;
    if (heading || !line || module.endsWith('/internal')) return [];
    return `${module} ${/^(?:class |interface |type )?([^:= ]+)/.exec(line)[1]}`;
  });
}

const today = new Set(publicNames(describeApi(LIBRARIES.flatMap(entryPoints), { withHidden: true })));

describe.each(releases())('since $commit', ({ api, stored }) => {
  test('every public name still exists', () => {
    const released = publicNames(api);
    expect(released.length).toBeGreaterThan(2000);
    expect(released.filter((name) => !today.has(name))).toEqual([]);
  });

  test.each([...new Set(stored.map(({ type }) => type))])(
    'a stored %s opens whole, as text and as a plain value',
    (type) => {
      const open = (api, text) => (api.parse ?? (type.startsWith('Zone') ? api.of : api.valueOf))(text);
      for (const { text, plain } of stored.filter((row) => row.type === type)) {
        expect(open(classes[type], text).toPlain()).toEqual(plain);
        expect(open(functions[type], text)).toEqual(plain);
        expect(classes[type].fromPlain(plain).toJSON()).toBe(text);
        expect(functions[type].toString(plain)).toBe(text);
      }
    },
  );
});
