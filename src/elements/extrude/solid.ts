import { zMatrix4 } from './z-matrix.js';

export interface Shape {
  perspective: number;
  spacingPx: number;
  origin: string;
}

/** The layers as one body in space. Its parent gives the perspective: WebKitGTK misplaces them under `perspective()`. */
export class Solid {
  readonly element = document.createElement('div');
  /** By their steps from the mid layer toward the viewer. */
  readonly layers = new Map<number, HTMLElement>();
  #shape: Shape | undefined;
  #isFlat = false;

  /**
   * Turns it, by radians signed as the attributes are. While it moves and `shape` is the same object, that is one
   * write, however many layers there are.
   */
  turn(xTurn: number, yTurn: number, shape: Shape, isMoving: boolean): void {
    const { perspective, spacingPx, origin } = shape;
    const { style } = this.element;
    const matrixAt = (step: number): number[] =>
      zMatrix4({ xTilt: xTurn, yTilt: -yTurn, perspective, zTranslation: -step * spacingPx });
    // Where 2D transforms give the same picture they are used at rest: they hold no GPU layer and keep text sharp.
    const isFlat = !isMoving && [...this.layers.keys()].map(matrixAt).every(isAffineAndFacing);

    if (isFlat || this.#isFlat || shape !== this.#shape) {
      for (const [step, layer] of this.layers) {
        const matrix = matrixAt(step);
        style.transformOrigin = layer.style.transformOrigin = origin;
        layer.style.transform = isFlat
          ? `matrix(${[0, 1, 4, 5, 12, 13].map((index) => matrix[index]! / matrix[15]!)})`
          : `translateZ(${step * spacingPx}px)`;
      }
    }
    this.#shape = shape;
    this.#isFlat = isFlat;
    // Setting a property to the value that it has is no write.
    style.transformStyle = isFlat ? '' : 'preserve-3d';
    style.willChange = isMoving ? 'transform' : '';
    style.transform = isFlat ? '' : `rotateX(${-xTurn}rad) rotateY(${yTurn}rad)`;
  }
}

function isAffineAndFacing(matrix: number[]): boolean {
  return !matrix[3] && !matrix[7] && matrix[10]! > 0 && matrix[15]! > 0;
}
