<script>
  import { clock, due } from '../dates.js';

  let time = $state('');
</script>

<h1>{due('2024-01-31').text}</h1>
<button onclick={() => (time = clock('Asia/Tokyo'))}>Time</button>
<output>{time}</output>
