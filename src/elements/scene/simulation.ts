import { postsOf, type Actor, type Picture } from '../../formats/theme.js';
import { randomStream } from './random.js';

/** What is asked of a scene. Lengths are in the pixels of the theme's images, from the view's top left. */
export interface View {
  width: number;
  height: number;
  timeMs: number;
  /** −1 shows the floor's left end, and 1 its right end. */
  pan: number;
}

export interface Painter<Image> {
  /** Stretches a picture over the whole view. */
  stretch(picture: Picture<Image>): void;
  /** Returns false once it has drawn all that a frame can afford. */
  place(picture: Picture<Image>, x: number, y: number, isMirrored?: boolean): boolean;
}

/** One line of the script, laid out. Its place in the picture depends on the view alone, never on earlier frames. */
export interface Track<Image> {
  actor: Actor<Image>;
  paint(view: View, painter: Painter<Image>): void;
}

interface Instance<Image> {
  frames: Picture<Image>[];
  /** A sprite's left edge on the floor; for the others, a fraction of their range. */
  x: number;
  /** A sprite's distance from its line, in heights; a particle's fraction of its range. */
  y: number;
  frameOffset: number;
}

interface Layout<Image> {
  actor: Actor<Image>;
  instances: Instance<Image>[];
  /** Where a row of sprites would start again, from its first. */
  length: number;
}

interface Stage {
  width: number;
  /** From the bottom of the view up to where things stand. */
  ground: number;
}

/** `scrolled` is how far the pan has moved this track to the left. */
type Paint<Image> = (view: View, painter: Painter<Image>, scrolled: number) => void;

const USUAL_FLOOR_WIDTH = 672;
const FLOOR_XSCROLL = 50;
/** Keeps some parallax in a view that is as wide as the floor. */
const LEAST_PAN = 24;
const PIXELS_PER_SECOND_AT_SPEED_1 = 20;
const LEAP_WIDTHS = 3;
const LEAP_HEIGHTS = 1.5;
/** Back to front; `+` marks the front layer. */
const PAINT_ORDER = 'background add_particle add_sprite floor ceiling add_char add_sprite+ add_particle+ screen';

const wrap = (value: number, period: number): number => value - period * Math.floor(value / period);
const mix = (from: number, to: number, fraction: number): number => from + (to - from) * fraction;

function frameOf<Image>({ frames, frameOffset }: Instance<Image>, step: number): Picture<Image> {
  return frames[Math.floor(step + frameOffset) % frames.length]!;
}

export function isAnimated({ command, speed, xanimation, yanimation, pictures }: Actor<unknown>): boolean {
  return Boolean((command === 'add_char' && speed) || xanimation || yanimation || pictures.some((row) => row[1]));
}

/** Lays a theme out, and returns its tracks in paint order. */
export function stageTheme<Image>(actors: Actor<Image>[], seed: string): Track<Image>[] {
  const floor = actors.find(({ command }) => command === 'floor');
  const { width = USUAL_FLOOR_WIDTH, height = 0 } = floor?.pictures[0]![0] ?? {};
  const stage = { width, ground: floor?.ycollider ?? height };

  // Each line has a stream of its own, so that editing one does not shuffle the rest.
  const uses = new Map<string, number>();
  const layouts = new Map(
    actors.map((actor) => {
      const name = actor.name.toLowerCase();
      uses.set(name, (uses.get(name) ?? 0) + 1);
      return [actor, layOut(actor, randomStream([seed, name, uses.get(name)].join()))];
    }),
  );

  const order = PAINT_ORDER.split(' ');
  const depth = ({ command, layer }: Actor<Image>): number => order.indexOf(command + (layer === 'front' ? '+' : ''));
  return [...layouts.values()]
    .sort((a, b) => depth(a.actor) - depth(b.actor))
    .map((layout) => {
      const { actor } = layout;
      const posts = actor.type === 'between' ? postsOf(actor, actors).map((row) => layouts.get(row)!) : [];
      const paint = paintFor(layout, stage, posts);
      return {
        actor,
        paint(view, painter) {
          const slack = (stage.width - view.width) / 2;
          paint(view, painter, ((slack + view.pan * Math.max(slack, LEAST_PAN)) * actor.xscroll) / FLOOR_XSCROLL);
        },
      };
    });
}

function layOut<Image>(actor: Actor<Image>, random: () => number): Layout<Image> {
  const { pictures, xoffset } = actor;
  const start = xoffset === true ? -pictures[0]![0]!.width : -xoffset;
  let length = 0;
  const instances = Array.from({ length: actor.instances }, () => {
    const frames = pictures[Math.floor(random() * pictures.length)]!;
    if (actor.command !== 'add_sprite')
      return { frames, x: random(), y: random(), frameOffset: random() * frames.length };
    const x = start + length;
    length += frames[0]!.width * mix(actor.xseparationmin, actor.xseparationmax, random());
    // Sprites keep in step, so that joined ones, such as waves, match at their edges.
    return { frames, x, y: mix(actor.yseparationmin, actor.yseparationmax, random()), frameOffset: 0 };
  });
  return { actor, instances, length };
}

function paintFor<Image>(layout: Layout<Image>, stage: Stage, posts: Layout<Image>[]): Paint<Image> {
  const { command, pictures } = layout.actor;
  const picture = pictures[0]![0]!;
  if (command === 'add_sprite') return sprites(layout, stage);
  if (command === 'add_char') return characters(layout, stage, posts);
  if (command === 'add_particle') return particles(layout, stage);
  if (command === 'background' || command === 'screen') return (_, painter) => painter.stretch(picture);
  return (view, painter, scrolled) => {
    const y = command === 'floor' ? view.height - picture.height : 0;
    for (let x = -wrap(scrolled, picture.width); x < view.width && painter.place(picture, x, y); x += picture.width);
  };
}

function sprites<Image>({ actor, instances, length }: Layout<Image>, stage: Stage): Paint<Image> {
  const { xanimation, yposition, ydirection, duration } = actor;
  const isTiled = actor.xoffset !== false;
  const widest = actor.pictures.flat().reduce((most, { width }) => Math.max(most, width), 0);
  return (view, painter, scrolled) => {
    const line = yposition === 'top' ? 0 : view.height - (yposition === 'floor' ? stage.ground : 0);
    const shift = (xanimation * view.timeMs) / 1000 - scrolled;
    // A tiled row has at most one sprite to a pixel. One that only drifts comes round again from out of sight.
    const period = Math.max(length, isTiled ? instances.length : Math.max(stage.width, view.width + widest));
    const repeats = isTiled || xanimation !== 0;
    for (const instance of instances) {
      const picture = frameOf(instance, view.timeMs / duration);
      const y = line - picture.height * (ydirection > 0 ? instance.y + 1 : -instance.y);
      let x = instance.x + shift;
      if (repeats) x = wrap(x + picture.width, period) - picture.width;
      while (x < view.width && painter.place(picture, x, y) && repeats) x += period;
    }
  };
}

function particles<Image>({ actor, instances }: Layout<Image>, stage: Stage): Paint<Image> {
  return (view, painter, scrolled) => {
    const shiftX = (actor.xanimation * view.timeMs) / 1000 - scrolled;
    const shiftY = (actor.yanimation * view.timeMs) / 1000;
    for (const instance of instances) {
      // The field is one particle larger than the view, so that a particle wraps only when out of sight.
      const { width, height } = instance.frames[0]!;
      const fieldWidth = Math.max(stage.width, view.width) + width;
      const fieldHeight = view.height + height;
      const x = wrap(instance.x * fieldWidth + shiftX, fieldWidth) - width;
      const y = wrap(instance.y * fieldHeight + shiftY, fieldHeight) - height;
      painter.place(frameOf(instance, view.timeMs / actor.duration), x, y);
    }
  };
}

function characters<Image>({ actor, instances }: Layout<Image>, stage: Stage, posts: Layout<Image>[]): Paint<Image> {
  const { width, height } = actor.pictures[0]![0]!;
  // The places of a character's left edge where it turns round.
  const stops = posts
    .flatMap((row) => row.instances.map(({ x, frames }) => x + (frames[0]!.width - width) / 2))
    .sort((a, b) => a - b);
  if (stops.length < 2) stops.splice(0, 1, 0, stage.width - width);
  return (view, painter, scrolled) => {
    const walked = (Math.abs(actor.speed) * PIXELS_PER_SECOND_AT_SPEED_1 * view.timeMs) / 1000;
    instances.forEach((instance, index) => {
      const leg = index % (stops.length - 1);
      const span = Math.max(stops[leg + 1]! - stops[leg]!, 1);
      const along = wrap(instance.x * 2 * span + walked, 2 * span);
      // A whole number of leaps fits the span, so that the character turns round on the ground.
      const leaps = actor.type === 'sine' ? Math.ceil(span / (LEAP_WIDTHS * width)) : 0;
      const lift = LEAP_HEIGHTS * height * Math.abs(Math.sin((Math.PI * leaps * along) / span));
      const picture = frameOf(instance, view.timeMs / actor.duration);
      const x = stops[leg]! + span - Math.abs(along - span) - scrolled;
      painter.place(picture, x, view.height - stage.ground - picture.height - lift, along > span);
    });
  };
}
