// Puts part of a drawing into an SVG of another size, and draws that on a sheet to measure it.
import { Sheet } from '../artwork/sheet.js';
import { FileProblem } from '../file-problem.js';
import { fitted, scaled, type Box, type Size } from '../images/canvas.js';
import { decode } from '../images/decode.js';
import { forceStyle } from './drawing.js';
import { blobOfSvg, SVG_NAMESPACE } from './parse.js';

/** A drawing with a shorter long side is enlarged, which costs a vector nothing. */
const MIN_SIDE_PX = 300;
const ENLARGED_SIDE_PX = 720;
/** The long side of the sheets. */
const MEASURED_SIDE_PX = 640;

export function svgElement(
  owner: Document,
  name: string,
  attributes: Readonly<Record<string, string | number>>,
  ...children: Element[]
): Element {
  const element = owner.createElementNS(SVG_NAMESPACE, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.append(...children);
  return element;
}

/** Its lengths are in px of the artwork, from the artwork's corner, unless they are said to be on a sheet. */
export class Stage {
  /** The artwork's size for the web, in whole px. */
  readonly size: Size;
  /** The artwork's rectangle on a sheet. */
  readonly frame: Box;
  /** What a sheet covers: the artwork and its bleed. */
  readonly sheetBox: Box;
  readonly #fileSize: Size;
  readonly #measuredSize: Size;

  constructor(fileSize: Size) {
    const longSide = Math.max(fileSize.width, fileSize.height);
    this.#fileSize = fileSize;
    this.size = longSide < MIN_SIDE_PX ? scaled(fileSize, ENLARGED_SIDE_PX / longSide) : fitted(fileSize);
    this.#measuredSize = scaled(fileSize, MEASURED_SIDE_PX / longSide);
    const sheet = this.newSheet();
    const { width, height } = sheet.context.canvas;
    this.frame = sheet.frame;
    this.sheetBox = this.fromSheet({ x: 0, y: 0, width, height });
    sheet.release();
  }

  newSheet(): Sheet {
    return new Sheet(this.#measuredSize);
  }

  fromSheet({ x, y, width, height }: Box): Box {
    const { frame, size } = this;
    const [scaleX, scaleY] = [size.width / frame.width, size.height / frame.height];
    return { x: (x - frame.x) * scaleX, y: (y - frame.y) * scaleY, width: width * scaleX, height: height * scaleY };
  }

  /** The file's root stays an `<svg>` of its own size, since percentages in the drawing refer to that. */
  place(root: SVGSVGElement): Element {
    const { width, height } = this.#fileSize;
    for (const [name, value] of Object.entries({ x: 0, y: 0, width, height })) root.setAttribute(name, String(value));
    forceStyle(root, { overflow: 'visible', width: `${width}px`, height: `${height}px` });
    const transform = `scale(${this.size.width / width} ${this.size.height / height})`;
    return svgElement(root.ownerDocument, 'g', { transform }, root);
  }

  /** An SVG file that shows `box` of something that was placed. */
  fileOf(placed: Element, box: Box, { width, height }: Size = box): Blob {
    const viewBox = [box.x, box.y, box.width, box.height].join(' ');
    const attributes = { width, height, viewBox, preserveAspectRatio: 'none' };
    return blobOfSvg(svgElement(placed.ownerDocument, 'svg', attributes, placed));
  }

  async draw(placed: Element): Promise<Sheet> {
    const sheet = this.newSheet();
    const { width, height } = sheet.context.canvas;
    // Some browsers refuse to give back the pixels of a canvas that has HTML drawn on it.
    const measured = placed.cloneNode(true) as Element;
    for (const html of measured.querySelectorAll('foreignObject')) html.remove();
    const image = await decode(this.fileOf(measured, this.sheetBox, { width, height }));
    if (!image) throw new FileProblem('an SVG that this browser cannot draw');
    sheet.context.drawImage(image, 0, 0, width, height);
    return sheet;
  }
}
