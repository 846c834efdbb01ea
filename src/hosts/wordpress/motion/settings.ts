// What the Motion panel stores, and which blocks get which of its controls.
// plugin/includes/motion.php turns the settings into data-xl-* attributes.
import type { RevealEffect } from '../../../scroll.js';

export type { RevealEffect };

export interface MotionSettings {
  /** The picture's speed as a share of the scroll's, from 0 to 1. Absent while parallax is off. */
  parallax?: number;
  reveal?: RevealEffect;
  /** Whether the inner blocks are revealed in turn, instead of the block as a whole. */
  staggers?: boolean;
  delayMs?: number;
  /** The block's speed as a share of the scroll's, from 0 to 2. */
  speed?: number;
  phoneIntensity?: number;
}

/** Ours, and those of WordPress's blocks that decide whether a picture can move. */
export interface MotionAttributes {
  xlMotion?: MotionSettings;
  url?: string;
  useFeaturedImage?: boolean;
  backgroundType?: string;
  /** The Cover block's "Fixed background". */
  hasParallax?: boolean;
  style?: { background?: { backgroundImage?: unknown } };
}

export const DEFAULT_PARALLAX = 0.5;

/** These render no element of their own, or cannot store an attribute. */
const WITHOUT_MOTION = ['core/freeform', 'core/missing', 'core/more', 'core/nextpage', 'core/pattern'];

export function isOurBlock(name: string): boolean {
  return name.startsWith('xl-stack/');
}

/** Our layers and slides are moved by their parents. */
export function supportsMotion(name: string, parents: string[] = []): boolean {
  return !WITHOUT_MOTION.includes(name) && !(isOurBlock(name) && parents.length > 0);
}

export function supportsParallax(name: string, { backgroundType, style }: MotionAttributes): boolean {
  if (name === 'core/cover') return backgroundType !== 'embed-video';
  return name === 'core/image' || name === 'core/post-featured-image' || Boolean(style?.background?.backgroundImage);
}

/** The speed of the block's picture, if it has parallax that can be seen. */
export function parallaxOf(name: string, attributes: MotionAttributes): number | undefined {
  return supportsParallax(name, attributes) && !attributes.hasParallax ? attributes.xlMotion?.parallax : undefined;
}

export function hasEffect({ parallax, reveal, speed }: MotionSettings): boolean {
  return parallax !== undefined || reveal !== undefined || speed !== undefined;
}

/** A block with no effect stores nothing. */
export function withChanges(settings: MotionSettings, changes: MotionSettings): MotionSettings | undefined {
  const entries = Object.entries({ ...settings, ...changes }).filter(([, value]) => value !== undefined);
  const changed: MotionSettings = Object.fromEntries(entries);
  return hasEffect(changed) ? changed : undefined;
}
