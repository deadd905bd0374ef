import { useState } from 'react';
import { clock, due } from './dates.js';

export default function Due() {
  const [time, setTime] = useState('');
  return (
    <main>
      <h1>{due('2024-01-31').text}</h1>
      <button onClick={() => setTime(clock('Asia/Tokyo'))}>Time</button>
      <output>{time}</output>
    </main>
  );
}
