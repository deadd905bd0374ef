import { DateTimeFormatter } from '@t/format';
import { LocalDate } from '@t/local';
import { lazy, Suspense, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';

const Details = lazy(() => import('./details.jsx'));
const LONG = DateTimeFormatter.ofPattern('EEEE d MMMM uuuu', 'fr');

function Planner() {
  const [date, setDate] = useState(LocalDate.parse('2024-01-31'));
  const [week, setWeek] = useState();
  useEffect(() => {
    const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }) => setWeek(data);
    worker.postMessage(date.toString());
    return () => worker.terminate();
  }, [date]);
  return (
    <main>
      <h1>{date.format(LONG)}</h1>
      <button onClick={() => setDate(date.plusMonths(1))}>Next month</button>
      <Suspense>
        <Details date={date} />
      </Suspense>
      <output>{week}</output>
    </main>
  );
}

createRoot(/** @type {HTMLElement} */ (document.getElementById('root'))).render(<Planner />);
