// What the date code adds to a page with MUI X's DateTimePicker, with each adapter.
import { join } from 'node:path';
import { root } from '../workspace/commands.js';
import { bundle, gzipSize } from './bundle.js';

/**
 * @param {string} imports which give an `Adapter`
 * @param {string} start code for the picker's first value
 */
const pageWith = (imports, start) => `${imports}
  import { DateTimePicker, LocalizationProvider } from '@mui/x-date-pickers';
  import { createElement } from 'react';
  import { createRoot } from 'react-dom/client';
  const picker = createElement(DateTimePicker, { defaultValue: ${start} });
  createRoot(document.body).render(createElement(LocalizationProvider, { dateAdapter: Adapter }, picker));`;

const START = "'2024-03-01T10:15Z'";
const OURS = pageWith(
  "import { AdapterT as Adapter } from '@t/adapters/mui'; import { ZonedDateTime } from '@t/offset';",
  `ZonedDateTime.parse(${START})`,
);
const LUXON = pageWith(
  "import { AdapterLuxon as Adapter } from '@mui/x-date-pickers/AdapterLuxon'; import { DateTime } from 'luxon';",
  `DateTime.fromISO(${START})`,
);
const DAYJS = pageWith(
  "import { AdapterDayjs as Adapter } from '@mui/x-date-pickers/AdapterDayjs'; import dayjs from 'dayjs';",
  `dayjs(${START})`,
);

/** @param {() => import('esbuild').Plugin} plugIn */
export async function measurePickers(plugIn) {
  /**
   * @param {string} code
   * @param {import('esbuild').Plugin[]} [plugins]
   */
  const sizeOf = async (code, plugins) => gzipSize(await bundle(code, join(root, 'tooling'), plugins));
  const without = await sizeOf(pageWith('const { Adapter } = globalThis;', 'null'));
  return {
    ours: (await sizeOf(OURS)) - without,
    pruned: (await sizeOf(OURS, [plugIn()])) - without,
    luxon: (await sizeOf(LUXON)) - without,
    dayjs: (await sizeOf(DAYJS)) - without,
  };
}
