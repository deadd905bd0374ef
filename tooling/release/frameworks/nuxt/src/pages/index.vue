<script setup>
import { clock, due } from '~/dates.js';

const time = ref('');
</script>

<template>
  <main>
    <h1>{{ due('2024-01-31').text }}</h1>
    <button @click="time = clock('Asia/Tokyo')">Time</button>
    <output>{{ time }}</output>
  </main>
</template>
