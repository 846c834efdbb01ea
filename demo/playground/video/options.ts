// What the user chooses about a video, and the poses and the size that follow.
import type { Size } from '../images/canvas.js';

interface Pose {
  readonly x: number;
  readonly y: number;
}

/** Each takes an angle, and is periodic in it. So the loop has no jump in position or in speed. */
export const PATHS = {
  Circle: (angle) => ({ x: Math.cos(angle), y: Math.sin(angle) }),
  'Side to side': (angle) => ({ x: Math.sin(angle), y: 0 }),
  'Up and down': (angle) => ({ x: 0, y: Math.sin(angle) }),
  'Figure of eight': (angle) => ({ x: Math.sin(angle), y: Math.sin(2 * angle) / 2 }),
} satisfies Record<string, (angle: number) => Pose>;

export const LENGTHS_IN_SECONDS = [2, 4, 6, 10];

/** Width over height. */
export const SHAPES = { Original: undefined, '16:9': 16 / 9, '1:1': 1, '4:5': 4 / 5, '9:16': 9 / 16 };

export interface VideoOptions {
  readonly path: keyof typeof PATHS;
  readonly seconds: number;
  readonly shape: keyof typeof SHAPES;
}

export const DEFAULT_VIDEO_OPTIONS: VideoOptions = { path: 'Circle', seconds: 4, shape: 'Original' };
export const FRAMES_PER_SECOND = 30;

/** Full HD, either way up, which every phone plays and every site accepts. */
const LONGEST_SIDE_PX = 1920;
const LONGEST_SHORT_SIDE_PX = 1080;
/** Encoders refuse less than one block. */
const SHORTEST_SIDE_PX = 16;

export function poseAt({ path, seconds }: VideoOptions, timeInSeconds: number): Pose {
  return PATHS[path]((2 * Math.PI * timeInSeconds) / seconds);
}

/** The largest crop of the photo with that shape, never enlarged. H.264 needs even sides. */
export function videoSizeFor(photo: Size, shape: VideoOptions['shape']): Size {
  const ratio = SHAPES[shape] ?? photo.width / photo.height;
  const width = Math.min(photo.width, photo.height * ratio);
  const height = width / ratio;
  const scale = Math.min(1, LONGEST_SIDE_PX / Math.max(width, height), LONGEST_SHORT_SIDE_PX / Math.min(width, height));
  const toEven = (px: number): number => Math.max(2 * Math.floor(Math.round(scale * px) / 2), SHORTEST_SIDE_PX);
  return { width: toEven(width), height: toEven(height) };
}
