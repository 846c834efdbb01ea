import { zMatrix4 } from './z-matrix.js';

export interface Shape {
  readonly perspective: number;
  readonly spacingPx: number;
  readonly origin: string;
}

/** The layers as one body in space. Its parent gives the perspective: WebKitGTK misplaces them under `perspective()`. */
export class Solid {
  readonly #element: HTMLElement;
  readonly #layersByStep: ReadonlyMap<number, HTMLElement>;
  /** The shape for which the layers stand apart in 3D. Undefined while they are drawn flat. */
  #spreadAs: Shape | undefined;

  constructor(element: HTMLElement, layersByStep: ReadonlyMap<number, HTMLElement>) {
    this.#element = element;
    this.#layersByStep = layersByStep;
  }

  /**
   * Turns it, by radians signed as the attributes are. While it moves and `shape` is the same object, that is one
   * write, however many layers there are.
   */
  turn(xTurn: number, yTurn: number, shape: Shape, isMoving: boolean): void {
    const { perspective, spacingPx, origin } = shape;
    const matrixAt = (step: number): DOMMatrix =>
      new DOMMatrix(zMatrix4({ xTilt: xTurn, yTilt: -yTurn, perspective, zTranslation: -step * spacingPx }));
    // Where 2D transforms give the same picture they are used at rest: they hold no GPU layer and keep text sharp.
    const isFlat = !isMoving && [...this.#layersByStep.keys()].map(matrixAt).every(isAffineAndFacing);

    if (isFlat) this.#placeLayers(origin, (step) => flatTransform(matrixAt(step)));
    else if (shape !== this.#spreadAs) this.#placeLayers(origin, (step) => `translateZ(${step * spacingPx}px)`);
    this.#spreadAs = isFlat ? undefined : shape;

    // Setting a property to the value that it has is no write.
    const { style } = this.#element;
    style.transformStyle = isFlat ? '' : 'preserve-3d';
    style.willChange = isMoving ? 'transform' : '';
    style.transform = isFlat ? '' : `rotateX(${-xTurn}rad) rotateY(${yTurn}rad)`;
  }

  #placeLayers(origin: string, transformAt: (step: number) => string): void {
    this.#element.style.transformOrigin = origin;
    for (const [step, { style }] of this.#layersByStep) {
      style.transformOrigin = origin;
      style.transform = transformAt(step);
    }
  }
}

function isAffineAndFacing({ m14, m24, m33, m44 }: DOMMatrix): boolean {
  const isAffine = m14 === 0 && m24 === 0;
  const facesViewer = m33 > 0;
  const isInFrontOfViewer = m44 > 0;
  return isAffine && facesViewer && isInFrontOfViewer;
}

function flatTransform({ a, b, c, d, e, f, m44: w }: DOMMatrix): string {
  return `matrix(${[a, b, c, d, e, f].map((value) => value / w).join(', ')})`;
}
