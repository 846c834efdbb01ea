<script lang="ts">
  import type { Snippet } from 'svelte';

  const { color, children }: { color: string; children: Snippet } = $props();
</script>

<div class="title">
  <p-layer x-offset="20" y-offset="10" shadow style="color: {color}">
    <h2>{@render children()}</h2>
  </p-layer>
</div>
