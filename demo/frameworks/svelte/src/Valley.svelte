<script lang="ts">
  import 'xl-stack';
  import { hasBalloons, LAYERS, moveBalloons } from '../../shared/content';
  import Title from './Title.svelte';

  let layers = $state(LAYERS);
  let depth = $state(12);
  let color = $state('#fff4e0');
  let sharesPointer = $state(true);
  let resets = $state(true);
  let status = $state('Still');
  let x = $state(0);
</script>

<section class="valley">
  <xl-stack
    duration="900"
    drag-duration={400}
    shares-pointer={sharesPointer}
    {resets}
    onxl-move={(event) => {
      status = 'Moving';
      x = event.pose.pointerX;
    }}
    onxl-settle={() => (status = 'Still')}
  >
    {#each layers as layer, i (layer.name)}
      <x-layer cover x-offset={-depth * i} y-offset={(-depth * i) / 2}>
        <img src={layer.picture} alt={layer.name} />
      </x-layer>
    {/each}
    <Title {color}>Ember Valley</Title>
  </xl-stack>
  <div class="controls">
    <label>Depth <input type="range" max="20" bind:value={depth} /></label>
    <label>Title <input type="color" bind:value={color} /></label>
    <button onclick={() => (layers = moveBalloons(layers))}>{hasBalloons(layers) ? 'Move' : 'Add'} balloons</button>
    <label><input type="checkbox" bind:checked={sharesPointer} /> Scenery follows the pointer</label>
    <label><input type="checkbox" bind:checked={resets} /> Returns to rest</label>
    <output>{status} at {Math.round(x * 100)}%</output>
  </div>
</section>
