import type { Grid } from '../../../formats/depth/grid.js';
import { forEachInShortTasks } from '../../../formats/short-tasks.js';
import { blendIntoSides } from './blend-into-sides.js';
import { classifyPixels } from './classify-pixels.js';
import { findEdges, middleOf, MIN_STEP } from './find-edges.js';
import { recursiveBlur } from './recursive-blur.js';

/** How far an edge may move, as a fraction of the width. A map can miss by 2%, and colours are learnt beyond that. */
const REACH = 0.032;
/** A matte is rarely wrong, so it can be followed further. */
const REACH_WITH_MATTE = 0.045;
/** A tiny map misses by its own pixels, up to this fraction of the width. */
const REACH_TEXELS = 1.5;
const MAX_REACH = 0.06;
/** As multiples of the reach. The second, narrower blur removes the streaks of the first. */
const SMOOTHING_RADII = [0.5, 0.25];
/** A change of colour by this many levels, summed over the channels, damps the first blur as much as its radius does. */
const COLOUR_RANGE = 80;
/** As a fraction of the width. */
const SOFTENING_RADIUS = 0.002;
/** Transparent pixels are seen against a colour that pictures rarely have. */
const BACKDROP = [255, 0, 255];

/** The first three are upright, and of one size. */
export interface SnapInput {
  nearness: Grid;
  picture: ImageData;
  /** How much of each pixel is a person, from 0 to 1. */
  matte?: Grid;
  /** How many pixels of `nearness` one pixel of the original map spans. */
  texelPx: number;
}

export interface SnappedMap {
  nearness: Grid;
  /** From 0 to 1: how much of the background shows through a person's hair. */
  transparency: Grid;
}

/**
 * Moves the edges of a depth map to the picture's outlines, and makes them one pixel sharp. Each pixel near an edge is
 * given to the side that it resembles, and the result is smoothed along the picture's outlines, as in the domain
 * transform filter (Gastal and Oliveira, 2011).
 */
export async function snapEdges(input: SnapInput, signal?: AbortSignal): Promise<SnappedMap> {
  const { nearness, matte, texelPx } = input;
  const { width, height, values } = nearness;
  const reach = Math.max(
    (matte ? REACH_WITH_MATTE : REACH) * width,
    Math.min(REACH_TEXELS * texelPx, MAX_REACH * width),
  );
  const edges = await findEdges(nearness, reach, signal);
  const { points, closest } = edges;
  const guide = await guideOf(input, signal);
  const { expected, transparency } = await classifyPixels(nearness, guide, edges, signal);

  for (const radius of SMOOTHING_RADII) {
    const feedbackByChange = Float32Array.from({ length: 4 * 255 + 1 }, (_, change) =>
      Math.exp(-(1 / reach + (SMOOTHING_RADII[0]! * change) / COLOUR_RANGE) / radius),
    );
    const feedback = (at: number, neighbour: number): number =>
      closest[at]! < 0 ? 0 : feedbackByChange[colourChange(guide, at, neighbour)]!;
    await recursiveBlur(expected, feedback, signal);
  }

  function chooseSides(y: number): void {
    for (let at = y * width; at < (y + 1) * width; at++) {
      if (closest[at]! < 0) continue;
      const edge = points[closest[at]!]!;
      const isNear = expected.values[at]! >= middleOf(edge);
      expected.values[at] = isNear ? Math.max(values[at]!, edge.near) : Math.min(values[at]!, edge.far);
      if (!isNear) transparency.values[at] = 0;
    }
  }
  await forEachInShortTasks(height, chooseSides, signal);
  await blendIntoSides(expected, nearness, edges, signal);
  await softenLowSteps(expected, signal);
  return { nearness: expected, transparency };
}

/** Steps too low to be edges become slopes, over which the picture stretches without tearing. */
function softenLowSteps(nearness: Grid, signal: AbortSignal | undefined): Promise<void> {
  const { width, values } = nearness;
  const softFeedback = Math.exp(-1 / (SOFTENING_RADIUS * width));
  const feedback = (at: number, neighbour: number): number =>
    Math.abs(values[at]! - values[neighbour]!) < MIN_STEP ? softFeedback : 0;
  return recursiveBlur(nearness, feedback, signal);
}

/** The picture's colours, with the matte in place of alpha. */
async function guideOf({ picture, matte }: SnapInput, signal: AbortSignal | undefined): Promise<Uint8ClampedArray> {
  const { width, height } = picture;
  const guide = picture.data.slice();
  function convertRow(y: number): void {
    for (let at = y * width; at < (y + 1) * width; at++) {
      const transparency = 1 - guide[4 * at + 3]! / 255;
      for (let channel = 0; transparency > 0 && channel < 3; channel++) {
        guide[4 * at + channel]! += transparency * (BACKDROP[channel]! - guide[4 * at + channel]!);
      }
      guide[4 * at + 3] = matte ? 255 * matte.values[at]! : 0;
    }
  }
  await forEachInShortTasks(height, convertRow, signal);
  return guide;
}

function colourChange(guide: Uint8ClampedArray, pixel: number, other: number): number {
  let change = 0;
  for (let channel = 0; channel < 4; channel++) {
    change += Math.abs(guide[4 * pixel + channel]! - guide[4 * other + channel]!);
  }
  return change;
}
