import type { PlayableSource, Playback } from '../input/source.js';
import { Mixer, type MixSettings } from '../pose/mixing.js';
import { styleWithAnimation } from '../shared/animated-style.js';
import { unsubscribeAll } from '../shared/listen.js';
import { zoomOf } from '../shared/zoom.js';
import type { PoseAnimation } from './pose-frame.js';

/** A period during which a Web Animation replaces the frame loop. */
export interface NativeAnimation extends PoseAnimation, Pick<Playback, 'release'> {
  readonly source: PlayableSource;
}

/** Undefined if the source cannot be played just now. */
export function startNativeAnimation(source: PlayableSource, settings: MixSettings): NativeAnimation | undefined {
  const playback = source.startPlayback?.();
  if (!playback) return undefined;
  const mixer = new Mixer();
  const mixes = Array.from({ length: playback.steps + 1 }, (_, step) => {
    mixer.put(playback.readingAt(step / playback.steps));
    mixer.updateMix(settings);
    return { ...mixer.mix };
  });
  return { ...playback, source, mixes };
}

/**
 * False if a Web Animation would draw these layers wrongly, where the frame loop would not. A theme's
 * `transform: none !important` outranks one, and Chromium multiplies its range by `zoom`.
 */
export function canAnimateLayers(layers: Element[]): boolean {
  const release = unsubscribeAll(...layers.map((layer) => styleWithAnimation(layer, { transform: 'scale(1)' })));
  const canAnimate = layers.every((layer) => getComputedStyle(layer).transform !== 'none' && zoomOf(layer) === 1);
  release();
  return canAnimate;
}
