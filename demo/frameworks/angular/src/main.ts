import { Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Album } from './album';
import { Valley } from './valley';

@Component({
  selector: 'app-root',
  imports: [Album, Valley],
  template: `
    <main>
      <header>
        <h1>xl-stack in <span>Angular</span></h1>
        <button (click)="isShown.set(!isShown())">{{ isShown() ? 'Hide' : 'Show' }}</button>
      </header>
      @if (isShown()) {
        <section appValley class="valley"></section>
        <section appAlbum class="album"></section>
      }
    </main>
  `,
})
export class App {
  readonly isShown = signal(true);
}

bootstrapApplication(App).catch(console.error);
