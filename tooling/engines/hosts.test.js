// What must hold on every engine, on this one. `lesser-hosts.slow.test.js` and `release/engines.test.js` have the others.
import { describe, expect, test } from 'vitest';
import { zoneNames } from '../oracle/sample.js';
import { checkReading } from '../oracle/zone-names.js';
import { ANYWHERE, failuresOf, WITH_NAMES, WITH_PART } from './cases.js';
import { scriptOf } from './script.js';

describe('this host', () => {
  test.each([...ANYWHERE, ...WITH_NAMES, ...WITH_PART])('%s', (...oneCase) => {
    expect(failuresOf([oneCase])).toEqual([]);
  });

  test('reads the names that the JDK prints for every zone', () => {
    expect(zoneNames.length).toBeGreaterThan(4000);
    expect(checkReading(zoneNames)).toEqual([]);
  });
});

test('no library has a lookbehind, which Safari before 16.4 cannot load', async () => {
  const names = [
    'core',
    'local',
    'offset',
    'offset/interop',
    'format',
    'format/all-locales',
    'format/fns/pattern',
    'format/fns/layout',
    'extra',
    'chrono',
    'joda',
  ];
  const script = await scriptOf(names.map((name, i) => `import * as m${i} from '@t/${name}'; use(m${i});`).join(''));
  expect(script.length).toBeGreaterThan(300_000);
  expect(script.match(/.{0,20}\(\?<[=!].{0,20}/g)).toBeNull();
});
