import { DateTimeFormatter } from '@t/format';
import { LocalDate } from '@t/local';
import Client from '@/client';

// None of this is for the browser.
const read = (text, pattern, name) => LocalDate.parse(text, DateTimeFormatter.ofPattern(pattern))[name]();

export default function Page() {
  return (
    <div title={read('2024-060', process.env.PATTERN ?? 'uuuu-DDD', process.env.METHOD ?? 'lengthOfMonth')}>
      <Client />
    </div>
  );
}
