import { wrap } from '../../shared/math.js';
import { namesBetween, type ThemeLine } from '../../formats/theme/theme.js';
import { firstPicture, frameOf, type SpriteLayout } from './layout.js';
import { travelled, type PaintLine, type World } from './view.js';

const PIXELS_PER_SECOND_AT_SPEED_1 = 20;
const LEAP_WIDTHS = 3;
const LEAP_HEIGHTS = 1.5;

const leftToRight = (a: number, b: number): number => a - b;

/** The centres of all the sprites of each lower-case name, from left to right. */
export type SpriteCentres = Map<string, number[]>;

export function spriteCentresOf(layouts: SpriteLayout<unknown>[]): SpriteCentres {
  const byName: SpriteCentres = new Map();
  for (const { line, instances } of layouts) {
    if (line.command !== 'add_sprite') continue;
    const name = line.name.toLowerCase();
    const centres = byName.get(name) ?? [];
    byName.set(name, centres);
    for (const { x, frames } of instances) centres.push(x + frames[0]!.width / 2);
  }
  for (const centres of byName.values()) centres.sort(leftToRight);
  return byName;
}

/** The places of a character's left edge where it turns round, from left to right. */
function turningPoints(line: ThemeLine<unknown>, world: World, spriteCentres: SpriteCentres): number[] {
  const { width } = firstPicture(line);
  // Each instance takes one gap, so sprites further to the right are never reached.
  const reached = line.instances + 1;
  const centres = namesBetween(line).flatMap((name) => spriteCentres.get(name)?.slice(0, reached) ?? []);
  if (centres.length < 2) return [0, world.width - width];
  return centres.sort(leftToRight).map((centre) => centre - width / 2);
}

export function characters<Image>(
  { line, instances }: SpriteLayout<Image>,
  world: World,
  spriteCentres: SpriteCentres,
): PaintLine<Image> {
  const { width, height } = firstPicture(line);
  const turns = turningPoints(line, world, spriteCentres);
  return (view, painter, scrolled) => {
    const walked = travelled(Math.abs(line.speed) * PIXELS_PER_SECOND_AT_SPEED_1, view);
    instances.forEach((instance, index) => {
      const gap = index % (turns.length - 1);
      const leftTurn = turns[gap]!;
      const span = Math.max(turns[gap + 1]! - leftTurn, 1);
      const roundTrip = 2 * span;
      const along = wrap(instance.x * roundTrip + walked, roundTrip);
      const isWalkingLeft = along > span;
      // A whole number of leaps fits the span, so that the character turns round on the ground.
      const leaps = line.type === 'sine' ? Math.ceil(span / (LEAP_WIDTHS * width)) : 0;
      const lift = LEAP_HEIGHTS * height * Math.abs(Math.sin((Math.PI * leaps * along) / span));

      const picture = frameOf(instance, view.timeMs / line.duration);
      const x = leftTurn + span - Math.abs(along - span) - scrolled;
      const y = view.height - world.groundHeight - picture.height - lift;
      painter.place(picture, x, y, isWalkingLeft);
    });
  };
}
