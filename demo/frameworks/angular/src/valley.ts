import 'xl-stack';
import { Component, computed, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { hasBalloons, LAYERS, moveBalloons } from '../../shared/content';
import { Title } from './title';

@Component({
  selector: 'section[appValley]',
  imports: [Title],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <xl-stack
      duration="900"
      [dragDuration]="400"
      [sharesPointer]="sharesPointer()"
      [resets]="resets()"
      (xl-move)="status.set('Moving'); x.set($event.pose.pointerX)"
      (xl-settle)="status.set('Still')"
    >
      @for (layer of layers(); track layer.name) {
        <x-layer cover [xOffset]="-depth() * $index" [yOffset]="(-depth() * $index) / 2">
          <img [src]="layer.picture" [alt]="layer.name" />
        </x-layer>
      }
      <app-title [color]="color()">Ember Valley</app-title>
    </xl-stack>
    <div class="controls">
      <label
        >Depth <input #range type="range" max="20" [value]="depth()" (input)="depth.set(range.valueAsNumber)"
      /></label>
      <label>Title <input #picker type="color" [value]="color()" (input)="color.set(picker.value)" /></label>
      <button (click)="moveBalloons()">{{ hasBalloons() ? 'Move' : 'Add' }} balloons</button>
      <label>
        <input type="checkbox" [checked]="sharesPointer()" (change)="sharesPointer.set(!sharesPointer())" />
        Scenery follows the pointer
      </label>
      <label><input type="checkbox" [checked]="resets()" (change)="resets.set(!resets())" /> Returns to rest</label>
      <output>{{ status() }} at {{ percent() }}%</output>
    </div>
  `,
})
export class Valley {
  readonly layers = signal(LAYERS);
  readonly depth = signal(12);
  readonly color = signal('#fff4e0');
  readonly sharesPointer = signal(true);
  readonly resets = signal(true);
  readonly status = signal('Still');
  readonly x = signal(0);
  readonly percent = computed(() => Math.round(this.x() * 100));
  readonly hasBalloons = computed(() => hasBalloons(this.layers()));

  moveBalloons(): void {
    this.layers.update(moveBalloons);
  }
}
