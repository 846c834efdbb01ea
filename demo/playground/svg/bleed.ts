// A shape that ends in a straight cut along the artwork's edge would show that cut as it moves. So it is continued in a
// mirror, as a bitmap layer is, but with `use`, so that it stays a vector.
import { sidesOf, type Side } from '../artwork/bleed.js';
import type { Box } from '../images/canvas.js';
import { svgElement, type Stage } from './stage.js';

/** Neighbouring lines across an edge, on which the layer ends equally far out. In px of the sheet. */
interface Run {
  readonly from: number;
  to: number;
  /** Beyond the edge. */
  readonly endPx: number;
}

interface Mirror {
  readonly runs: readonly Run[];
  /** How far beyond the edge it stands. */
  readonly axisPx: number;
  /** Enlarges the reflection of a strip of ground that is thinner than the bleed. */
  readonly stretch: number;
}

const MIN_RUN_PX = 3;
/** A curve that only touches the edge is much wider this far inside it. */
const CURVE_DEPTH_PX = 3;
const STRAIGHT_TOLERANCE_PX = 0.15;
const SOLID_SHARE = 0.9;
/** Behind an opaque layer the mirror starts this far inside, or a hairline would show between the two. */
const OVERLAP_PX = 1.5;
const MAX_STRETCH = 30;

function mirrorFor({ data }: ImageData, { lines, outsidePx, insidePx, byteAt }: Side): Mirror | undefined {
  const alphaAt = (line: number, distancePx: number): number => data[byteAt(line, distancePx) + 3]!;
  /** With the part of a pixel that its alpha stands for. Undefined if the layer ends short of the edge, or far enough out. */
  function endOf(line: number): number | undefined {
    let lastPx = 0;
    while (lastPx < outsidePx && alphaAt(line, lastPx + 1) > 0) lastPx++;
    const [last, before] = [alphaAt(line, lastPx), alphaAt(line, lastPx - 1)];
    if (last === 0 || before === 0 || lastPx === outsidePx) return undefined;
    return lastPx - 1 + Math.min(last / before, 1);
  }

  const all: Run[] = [];
  for (let line = 0; line < lines; line++) {
    const endPx = endOf(line);
    const run = all.at(-1);
    if (endPx === undefined) continue;
    if (run?.to === line && Math.abs(run.endPx - endPx) <= STRAIGHT_TOLERANCE_PX) run.to++;
    else all.push({ from: line, to: line + 1, endPx });
  }
  const lengthOf = ({ from, to }: Run): number => to - from;
  function isCut(run: Run): boolean {
    const endPx = Math.ceil(run.endPx);
    const fallsAway = (line: number): boolean =>
      line >= 0 &&
      line < lines &&
      alphaAt(line, endPx - CURVE_DEPTH_PX) > 0 &&
      alphaAt(line, Math.min(endPx + 1, outsidePx)) === 0;
    let [from, to] = [run.from, run.to];
    while (fallsAway(from - 1)) from--;
    while (fallsAway(to)) to++;
    return lengthOf(run) >= MIN_RUN_PX && to - from <= 2 * lengthOf(run);
  }
  const cuts = all.filter(isCut);
  const [longest] = [...cuts].sort((a, b) => lengthOf(b) - lengthOf(a));
  if (!longest) return undefined;
  const runs = cuts.filter((run) => Math.abs(run.endPx - longest.endPx) <= STRAIGHT_TOLERANCE_PX);

  const cutLines = runs.flatMap((run) => Array.from({ length: lengthOf(run) }, (_, index) => run.from + index));
  const isOpaque = cutLines.filter((line) => alphaAt(line, -1) === 255).length >= SOLID_SHARE * cutLines.length;
  const axisPx = longest.endPx - (isOpaque ? OVERLAP_PX : 0);
  if (cutLines.length < SOLID_SHARE * lines) return { runs, axisPx, stretch: 1 };

  let depthPx = 1;
  const reaches = (px: number): boolean => cutLines.every((line) => alphaAt(line, -px) >= alphaAt(line, -1) / 2);
  while (depthPx < Math.min(2 * outsidePx, insidePx - 1) && reaches(depthPx)) depthPx++;
  const stretch = (outsidePx - axisPx) / Math.max(depthPx - 1 + axisPx, Number.EPSILON);
  return { runs, axisPx, stretch: Math.min(Math.max(stretch, 1), MAX_STRETCH) };
}

const round = (value: number): number => Number(value.toFixed(3));

function pathOf({ x, y, width, height }: Box): string {
  return `M${round(x)} ${round(y)}h${round(width)}v${round(height)}h${round(-width)}z`;
}

/** Where a mirror shows, and how it reflects. */
function geometryOf(mirror: Mirror, side: Side, stage: Stage): { strips: Box[]; matrix: number[] } {
  const { isUpright, outward, outsidePx, insidePx, lines } = side;
  const marginPx = isUpright ? stage.frame.y : stage.frame.x;
  const axis = outsidePx + (outward > 0 ? insidePx : 0) + outward * mirror.axisPx;
  const depth = outsidePx - mirror.axisPx;
  const near = outward > 0 ? axis : axis - depth;
  const strips = mirror.runs.map(({ from, to }) => {
    // A run that reaches a corner goes on round it. Otherwise one more line takes in the soft edge of the shape.
    const first = from === 0 ? 0 : marginPx + from - 1;
    const length = marginPx + to + (to === lines ? marginPx : 1) - first;
    return stage.fromSheet(
      isUpright
        ? { x: near, y: first, width: depth, height: length }
        : { x: first, y: near, width: length, height: depth },
    );
  });
  const { x, y } = stage.fromSheet({ x: axis, y: axis, width: 0, height: 0 });
  const stretch = round(mirror.stretch);
  return {
    strips,
    matrix: isUpright ? [-stretch, 0, 0, 1, x * (1 + stretch), 0] : [1, 0, 0, -stretch, 0, y * (1 + stretch)],
  };
}

/** Adds mirrors behind a placed layer, whose sheet has these pixels. Returns it with the boxes that they fill. */
export function withBleed(placed: Element, pixels: ImageData, stage: Stage): { element: Element; boxes: Box[] } {
  const owner = placed.ownerDocument;
  const boxes: Box[] = [];

  function mirrored(source: Element, id: string, sides: readonly Side[]): Element {
    const reflections = sides.flatMap((side, index) => {
      const mirror = mirrorFor(pixels, side);
      if (!mirror) return [];
      const { strips, matrix } = geometryOf(mirror, side, stage);
      boxes.push(...strips);
      const outline = svgElement(owner, 'path', { d: strips.map(pathOf).join('') });
      const copy = svgElement(owner, 'use', { href: `#${id}`, transform: `matrix(${matrix.map(round).join(' ')})` });
      return [
        svgElement(owner, 'clipPath', { id: `${id}-${index}` }, outline),
        svgElement(owner, 'g', { 'clip-path': `url(#${id}-${index})` }, copy),
      ];
    });
    if (reflections.length === 0) return source;
    source.id = id;
    return svgElement(owner, 'g', {}, ...reflections, source);
  }

  const sides = sidesOf(pixels.width, stage.frame);
  const widened = mirrored(placed, 'xl-layer', sides.slice(0, 2));
  return { element: mirrored(widened, 'xl-widened-layer', sides.slice(2)), boxes };
}
