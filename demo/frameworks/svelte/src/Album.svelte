<script lang="ts">
  import 'xl-stack/carousel';
  import { addPostcard, POSTCARDS } from '../../shared/content';

  let album = $state(POSTCARDS.slice(0, 2));
  let index = $state(0);

  function add() {
    index = album.length;
    album = addPostcard(album);
  }
</script>

<section class="album">
  <xl-carousel aria-label="Postcards" navigation strength={0.4} {index} onxl-slide-change={(event) => (index = event.index)}>
    {#each album as postcard (postcard.name)}
      <xl-slide>
        <div class="picture">
          {#each postcard.pictures as picture (picture)}<img src={picture} alt="" />{/each}
        </div>
        <b slot="caption">{postcard.name}</b>
      </xl-slide>
    {/each}
  </xl-carousel>
  <div class="controls">
    <button disabled={album.length === POSTCARDS.length} onclick={add}>Add a postcard</button>
    <button onclick={() => album.reverse()}>Reverse</button>
    <output>Postcard {index + 1} of {album.length}</output>
  </div>
</section>
