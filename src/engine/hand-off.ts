import type { PlayableSource, Playback } from '../input/source.js';
import { Mixer, type MixSettings } from '../pose/mixing.js';
import type { PoseAnimation } from './pose-frame.js';

/** A spell in which the browser plays the pose, and the loop sleeps. */
export interface HandOff extends PoseAnimation, Pick<Playback, 'release'> {
  readonly source: PlayableSource;
}

/** Undefined if the source cannot be played just now. */
export function handOff(source: PlayableSource, settings: MixSettings): HandOff | undefined {
  const playback = source.handOff?.();
  if (!playback) return undefined;
  const mixer = new Mixer();
  const mixes = Array.from({ length: playback.steps + 1 }, (_, step) => {
    mixer.put(playback.readingAt(step / playback.steps));
    mixer.share(settings);
    return { ...mixer.mix };
  });
  return { ...playback, source, mixes };
}
