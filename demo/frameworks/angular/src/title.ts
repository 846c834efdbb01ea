import { Component, CUSTOM_ELEMENTS_SCHEMA, input } from '@angular/core';

@Component({
  selector: 'app-title',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  host: { class: 'title' },
  template: `
    <p-layer x-offset="20" y-offset="10" shadow [style]="{ color: color() }">
      <h2><ng-content /></h2>
    </p-layer>
  `,
})
export class Title {
  readonly color = input.required<string>();
}
