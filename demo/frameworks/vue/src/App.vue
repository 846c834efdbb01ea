<script setup lang="ts">
import { ref } from 'vue';
import Album from './Album.vue';
import Valley from './Valley.vue';

const isShown = ref(true);
</script>

<template>
  <main>
    <header>
      <h1>xl-stack in <span>Vue</span></h1>
      <button @click="isShown = !isShown">{{ isShown ? 'Hide' : 'Show' }}</button>
    </header>
    <template v-if="isShown">
      <Valley />
      <Album />
    </template>
  </main>
</template>
