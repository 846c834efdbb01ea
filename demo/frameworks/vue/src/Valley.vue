<script setup lang="ts">
import 'xl-stack';
import { ref } from 'vue';
import { hasBalloons, LAYERS, moveBalloons } from '../../shared/content';
import Title from './Title.vue';

const layers = ref(LAYERS);
const depth = ref(12);
const color = ref('#fff4e0');
const sharesPointer = ref(true);
const resets = ref(true);
const status = ref('Still');
const x = ref(0);
</script>

<template>
  <section class="valley">
    <xl-stack
      duration="900"
      :drag-duration="400"
      :shares-pointer="sharesPointer"
      :resets="resets"
      @xl-move="((status = 'Moving'), (x = $event.pose.pointerX))"
      @xl-settle="status = 'Still'"
    >
      <x-layer v-for="(layer, i) in layers" :key="layer.name" cover :x-offset="-depth * i" :y-offset="(-depth * i) / 2">
        <img :src="layer.picture" :alt="layer.name" />
      </x-layer>
      <Title :color="color">Ember Valley</Title>
    </xl-stack>
    <div class="controls">
      <label>Depth <input v-model.number="depth" type="range" max="20" /></label>
      <label>Title <input v-model="color" type="color" /></label>
      <button @click="layers = moveBalloons(layers)">{{ hasBalloons(layers) ? 'Move' : 'Add' }} balloons</button>
      <label><input v-model="sharesPointer" type="checkbox" /> Scenery follows the pointer</label>
      <label><input v-model="resets" type="checkbox" /> Returns to rest</label>
      <output>{{ status }} at {{ Math.round(x * 100) }}%</output>
    </div>
  </section>
</template>
