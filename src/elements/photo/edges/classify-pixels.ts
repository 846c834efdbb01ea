import { emptyGrid, type Grid } from '../../../formats/depth/grid.js';
import { forEachInShortTasks } from '../../../formats/short-tasks.js';
import { clamp } from '../../../shared/math.js';
import { middleOf, type EdgeField, type EdgePoint } from './find-edges.js';
import { SideModel } from './side-model.js';

// Lengths are multiples of the reach, and evidence is in log odds.
/** A stretch of edge this long shares one pair of models, which sample this far around it. */
const STRETCH_LENGTH = 0.7;
const SAMPLE_RADIUS = 2.6;
const SAMPLE_SPACING = 0.09;
/** The closer a sample is to an edge, the likelier the map is wrong about it. Thin things have no other samples. */
const TRUST_EXPONENT = 5;
const MIN_TRUST = 0.001;
/**
 * The frequency assumed for a colour that a side does not show. It favours the near side: background that moves with
 * the subject is hard to see, but subject that stays behind is a ghost.
 */
const UNSEEN_NEAR = 0.0008;
const UNSEEN_FAR = 0.0005;
const MAX_COLOUR_EVIDENCE = 5;
/** What the map's own answer counts for on the edge, and at the limit of the reach. */
const MIN_MAP_EVIDENCE = 0.15;
const MAX_MAP_EVIDENCE = 2.5;
/** A map that the colours hardly ever contradict is already accurate, and counts for up to this much more. */
const ACCURATE_MAP_EVIDENCE = 3;
/** The fraction of the pixels beside its edges that contradict an accurate map, and an inaccurate one. */
const ACCURATE_DISAGREEMENT = 0.14;
const INACCURATE_DISAGREEMENT = 0.3;
const BESIDE_EDGE = 0.3;
const MATTE_WEIGHT = 4;
const MATTE_ERROR_RATE = 0.05;
/** Of 255. It is low, so that wisps of hair go with the person. */
const MATTE_THRESHOLD = 40;
/** A stretch is the outline of a person if the matte covers this much more of its near side than of its far side. */
const MIN_MATTE_CONTRAST = 0.5;
/** Stretches that meet are kept apart if they lie at different ones of this many depths. */
const DEPTH_LEVELS = 8;

export interface Classification {
  /** Near an edge, a value between its two sides by how likely each is. Elsewhere, the map's own. */
  expected: Grid;
  /** From 0 to 1: how much of the background shows through a person's hair. */
  transparency: Grid;
}

/** Weighs which side of its edge each pixel belongs to, by its colour, the matte and the map. See `SideModel` for `guide`. */
export async function classifyPixels(
  map: Grid,
  guide: Uint8ClampedArray,
  edges: EdgeField,
  signal?: AbortSignal,
): Promise<Classification> {
  const { width, height, values } = map;
  const { points, closest, distances, reach } = edges;
  const expected = { width, height, values: values.slice() };
  const transparency = emptyGrid([width, height]);
  const evidence = new Float32Array(values.length);
  let agreeing = 0;
  let disagreeing = 0;
  const farSide = new SideModel();
  const nearSide = new SideModel();

  function sampleSides(edge: EdgePoint): void {
    const radius = Math.round(SAMPLE_RADIUS * reach);
    const spacing = Math.ceil(SAMPLE_SPACING * reach);
    farSide.clear();
    nearSide.clear();
    for (let y = Math.max(edge.y - radius, 0); y < Math.min(edge.y + radius, height); y += spacing) {
      for (let x = Math.max(edge.x - radius, 0); x < Math.min(edge.x + radius, width); x += spacing) {
        const at = y * width + x;
        const falloff = 1 - ((x - edge.x) ** 2 + (y - edge.y) ** 2) / radius ** 2;
        if (falloff <= 0) continue;
        const trust = closest[at]! < 0 ? 1 : (distances[at]! / reach) ** TRUST_EXPONENT + MIN_TRUST;
        (sideOf(at, edge) > 0 ? nearSide : farSide).add(guide, at, falloff * trust);
      }
    }
  }

  function weighPicture(pixels: number[]): void {
    sampleSides(points[closest[pixels[pixels.length >> 1]!]!]!);
    const insideMatte = matteEvidence(nearSide.matteFraction, farSide.matteFraction);
    const outsideMatte = matteEvidence(1 - nearSide.matteFraction, 1 - farSide.matteFraction);
    const isPerson = nearSide.matteFraction - farSide.matteFraction > MIN_MATTE_CONTRAST;
    for (const at of pixels) {
      const edge = points[closest[at]!]!;
      const matte = guide[4 * at + 3]!;
      const colourOdds =
        (nearSide.frequencyOf(guide, at) + UNSEEN_NEAR) / (farSide.frequencyOf(guide, at) + UNSEEN_FAR);
      evidence[at] =
        clamp(Math.log(colourOdds), -MAX_COLOUR_EVIDENCE, MAX_COLOUR_EVIDENCE) +
        (matte > MATTE_THRESHOLD ? insideMatte : outsideMatte);
      if (distances[at]! < BESIDE_EDGE * reach) {
        const support = sideOf(at, edge) * evidence[at]!;
        if (support > 0) agreeing += support;
        else disagreeing -= support;
      }
      if (isPerson && matte > MATTE_THRESHOLD) transparency.values[at] = 1 - matte / 255;
    }
  }

  function sideOf(at: number, edge: EdgePoint): number {
    return values[at]! >= middleOf(edge) ? 1 : -1;
  }

  function addMapEvidence(pixels: number[], bonus: number): void {
    for (const at of pixels) {
      const edge = points[closest[at]!]!;
      const mapEvidence = MIN_MAP_EVIDENCE + (MAX_MAP_EVIDENCE - MIN_MAP_EVIDENCE) * (distances[at]! / reach) ** 2;
      // Even an accurate map does not say where in its blur the outline is.
      const pastBlur = Math.min(distances[at]! / (edge.blurPx + 1), 1) ** 2;
      const total = evidence[at]! + sideOf(at, edge) * (mapEvidence + pastBlur * bonus);
      expected.values[at] = edge.far + (edge.near - edge.far) / (1 + Math.exp(-total));
    }
  }

  const stretches = await pixelsByStretch(map, edges, signal);
  await forEachInShortTasks(stretches.length, (index) => weighPicture(stretches[index]!), signal);
  const disagreement = disagreeing / (agreeing + disagreeing) || 0;
  const accuracy = clamp(
    (INACCURATE_DISAGREEMENT - disagreement) / (INACCURATE_DISAGREEMENT - ACCURATE_DISAGREEMENT),
    0,
    1,
  );
  const bonus = accuracy * ACCURATE_MAP_EVIDENCE;
  await forEachInShortTasks(stretches.length, (index) => addMapEvidence(stretches[index]!, bonus), signal);
  return { expected, transparency };
}

/** Zero where both sides agree, as when there is no matte or no person. */
function matteEvidence(nearFraction: number, farFraction: number): number {
  return MATTE_WEIGHT * Math.log((nearFraction + MATTE_ERROR_RATE) / (farFraction + MATTE_ERROR_RATE));
}

async function pixelsByStretch(
  { width, height }: Grid,
  { points, closest, reach }: EdgeField,
  signal: AbortSignal | undefined,
): Promise<number[][]> {
  const stretches = new Map<number, number[]>();
  const stretchOfPoint = points.map((point) => {
    const cell =
      Math.floor(point.y / (STRETCH_LENGTH * reach)) * width + Math.floor(point.x / (STRETCH_LENGTH * reach));
    const key = cell * DEPTH_LEVELS + Math.floor(middleOf(point) * DEPTH_LEVELS);
    if (!stretches.has(key)) stretches.set(key, []);
    return stretches.get(key)!;
  });
  function sortRow(y: number): void {
    for (let at = y * width; at < (y + 1) * width; at++) if (closest[at]! >= 0) stretchOfPoint[closest[at]!]!.push(at);
  }
  await forEachInShortTasks(height, sortRow, signal);
  return [...stretches.values()];
}
