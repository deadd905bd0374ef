// Shows the picker that a test asks for with `show`, and keeps what it reports in `changes`.
import { DatePicker, DateTimePicker, LocalizationProvider, TimePicker } from '@mui/x-date-pickers';
import { AdapterT } from '@t/adapters/mui';
import { ZonedDateTime } from '@t/offset';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const PICKERS = new Map(Object.entries({ DatePicker, DateTimePicker, TimePicker }));
const root = createRoot(document.querySelector('main'));

function Controlled({ Picker, start, ...props }) {
  const [value, setValue] = useState(start ?? null);
  function onChange(next, { validationError }) {
    setValue(next);
    window.changes.push([next && `${next}`, validationError]);
  }
  return (
    <Picker value={value} onChange={onChange} reduceAnimations slotProps={{ field: { clearable: true } }} {...props} />
  );
}

/** Each of `dates` is a prop, as ISO text. */
window.show = (name, { locale, dates = {}, ...props }) => {
  window.changes = [];
  const values = Object.fromEntries(Object.entries(dates).map(([prop, text]) => [prop, ZonedDateTime.parse(text)]));
  flushSync(() =>
    root.render(
      <LocalizationProvider key={Math.random()} dateAdapter={AdapterT} adapterLocale={locale}>
        <Controlled Picker={PICKERS.get(name)} {...props} {...values} />
      </LocalizationProvider>,
    ),
  );
};
