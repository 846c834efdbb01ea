<script setup lang="ts">
import 'xl-stack/carousel';
import { ref } from 'vue';
import { addPostcard, POSTCARDS } from '../../shared/content';

const album = ref(POSTCARDS.slice(0, 2));
const index = ref(0);

function add() {
  index.value = album.value.length;
  album.value = addPostcard(album.value);
}
</script>

<template>
  <section class="album">
    <xl-carousel
      aria-label="Postcards"
      navigation
      :strength="0.4"
      :index="index"
      @xl-slide-change="index = $event.index"
    >
      <xl-slide v-for="postcard in album" :key="postcard.name">
        <div class="picture"><img v-for="picture in postcard.pictures" :key="picture" :src="picture" alt="" /></div>
        <b slot="caption">{{ postcard.name }}</b>
      </xl-slide>
    </xl-carousel>
    <div class="controls">
      <button :disabled="album.length === POSTCARDS.length" @click="add">Add a postcard</button>
      <button @click="album.reverse()">Reverse</button>
      <output>Postcard {{ index + 1 }} of {{ album.length }}</output>
    </div>
  </section>
</template>
