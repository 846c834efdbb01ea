<script lang="ts">
  import Album from './Album.svelte';
  import Valley from './Valley.svelte';

  let isShown = $state(true);
</script>

<main>
  <header>
    <h1>xl-stack in <span>Svelte</span></h1>
    <button onclick={() => (isShown = !isShown)}>{isShown ? 'Hide' : 'Show'}</button>
  </header>
  {#if isShown}
    <Valley />
    <Album />
  {/if}
</main>
