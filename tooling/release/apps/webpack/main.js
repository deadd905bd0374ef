import { Instant } from '@t/core';
import { ZoneId } from '@t/offset';

const start = Instant.parse('2024-03-30T11:00:00Z').atZone(ZoneId.of('Europe/Paris'));
const [heading, button, details, output] = ['h1', 'button', 'p', 'output'].map((tag) =>
  document.body.appendChild(document.createElement(tag)),
);
heading.textContent = `${start}`;
button.textContent = 'Next day';
button.onclick = async () => {
  const next = start.plusDays(1);
  heading.textContent = `${next}`;
  details.textContent = (await import('./details.js')).describe(next);
  const worker = new Worker(new URL('./worker.js', import.meta.url));
  worker.onmessage = ({ data }) => (output.textContent = data);
  worker.postMessage(next.toLocalDate().toString());
};
