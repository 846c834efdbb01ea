import 'xl-stack/carousel';
import { Component, computed, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { addPostcard, POSTCARDS } from '../../shared/content';

@Component({
  selector: 'section[appAlbum]',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <xl-carousel
      aria-label="Postcards"
      navigation
      [strength]="0.4"
      [index]="index()"
      (xl-slide-change)="index.set($event.index)"
    >
      @for (postcard of album(); track postcard.name) {
        <xl-slide>
          <div class="picture">
            @for (picture of postcard.pictures; track picture) {
              <img [src]="picture" alt="" />
            }
          </div>
          <b slot="caption">{{ postcard.name }}</b>
        </xl-slide>
      }
    </xl-carousel>
    <div class="controls">
      <button [disabled]="isFull()" (click)="add()">Add a postcard</button>
      <button (click)="reverse()">Reverse</button>
      <output>Postcard {{ index() + 1 }} of {{ album().length }}</output>
    </div>
  `,
})
export class Album {
  readonly album = signal(POSTCARDS.slice(0, 2));
  readonly index = signal(0);
  readonly isFull = computed(() => this.album().length === POSTCARDS.length);

  add(): void {
    this.index.set(this.album().length);
    this.album.update(addPostcard);
  }

  reverse(): void {
    this.album.update((album) => [...album].reverse());
  }
}
