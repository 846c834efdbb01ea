<script setup lang="ts">
defineProps<{ color: string }>();
</script>

<template>
  <div class="title">
    <p-layer x-offset="20" y-offset="10" shadow :style="{ color }">
      <h2><slot /></h2>
    </p-layer>
  </div>
</template>
