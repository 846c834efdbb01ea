import type { ThemePicture } from '../../formats/theme/pictures.js';
import type { ThemeLine } from '../../formats/theme/theme.js';

export interface Instance<Image> {
  frames: ThemePicture<Image>[];
  /** A sprite's left edge on the floor; for the others, a fraction of their range. */
  x: number;
  /** A sprite's distance from its line, in heights; a particle's fraction of its range. */
  y: number;
  frameOffset: number;
}

/** One line of the script, with all its random choices made. */
export interface SpriteLayout<Image> {
  line: ThemeLine<Image>;
  instances: Instance<Image>[];
  /** Where a row of sprites would start again, from its first. */
  rowLength: number;
}

export function firstPicture<Image>({ pictures }: ThemeLine<Image>): ThemePicture<Image> {
  return pictures[0]![0]!;
}

/** The picture that an instance shows once `framesPlayed` have gone by. */
export function frameOf<Image>({ frames, frameOffset }: Instance<Image>, framesPlayed: number): ThemePicture<Image> {
  return frames[Math.floor(framesPlayed + frameOffset) % frames.length]!;
}

export function layOut<Image>(line: ThemeLine<Image>, random: () => number): SpriteLayout<Image> {
  return line.command === 'add_sprite' ? layOutRow(line, random) : scatter(line, random);
}

function pickVariation<Image>({ pictures }: ThemeLine<Image>, random: () => number): ThemePicture<Image>[] {
  return pictures[Math.floor(random() * pictures.length)]!;
}

function scatter<Image>(line: ThemeLine<Image>, random: () => number): SpriteLayout<Image> {
  const instances = Array.from({ length: line.instances }, () => {
    const frames = pickVariation(line, random);
    return { frames, x: random(), y: random(), frameOffset: random() * frames.length };
  });
  return { line, instances, rowLength: 0 };
}

function layOutRow<Image>(line: ThemeLine<Image>, random: () => number): SpriteLayout<Image> {
  const randomBetween = (min: number, max: number): number => min + (max - min) * random();
  const overhang = line.xoffset === true ? firstPicture(line).width : Number(line.xoffset);
  const instances: Instance<Image>[] = [];
  let rowLength = 0;
  while (instances.length < line.instances) {
    const frames = pickVariation(line, random);
    const step = frames[0]!.width * randomBetween(line.xseparationmin, line.xseparationmax);
    const y = randomBetween(line.yseparationmin, line.yseparationmax);
    // Sprites keep in step, so that joined ones, such as waves, match at their edges.
    instances.push({ frames, x: rowLength - overhang, y, frameOffset: 0 });
    rowLength += step;
  }
  return { line, instances, rowLength };
}
