// A PSD holds only the settings of a layer's effects. These are drawn again from them, nearly as Photoshop does.
import type { Color, Layer, LayerEffectShadow, LayerEffectsInfo, LayerEffectStroke } from 'ag-psd';
import type { LayerEffectBevel } from 'ag-psd';
import { RADIANS_PER_DEGREE } from '../../../src/internal/math.js';
import type { Losses } from './losses.js';
import { blendWithin } from './pieces.js';
import { nearestBlend } from './psd-blends.js';
import { gradientOver } from './psd-gradient.js';
import { cssColour } from './psd-pixels.js';
import type { Sheet } from './sheet.js';
import { grow, inverseOf, shadowOf } from './silhouette.js';

interface Effect {
  readonly enabled?: boolean;
  readonly blendMode?: string;
  readonly opacity?: number;
}

/** A canvas blurs a little further than Photoshop, for the same number. */
const BLUR_PER_SIZE = 0.8;
/** A glow is denser than a shadow: as if it had at least this spread, in percent. */
const LEAST_GLOW_SPREAD = 25;
/** As a share of a bevel's size, how far its light and its shade reach in. */
const BEVEL_REACH = 0.4;

function inUse<Kind extends Effect>(effects: Kind | Kind[] | undefined): Kind[] {
  const all = Array.isArray(effects) ? effects : effects ? [effects] : [];
  // Photoshop lists the front one first.
  return all.filter(({ enabled }) => enabled).reverse();
}

export function hasEffects({ effects }: Layer): boolean {
  if (!effects || effects.disabled) return false;
  return Object.values(effects).some((value) => typeof value === 'object' && inUse<Effect>(value).length > 0);
}

function asShadow(glow: LayerEffectShadow): LayerEffectShadow {
  const spread = Math.max(glow.choke?.value ?? 0, LEAST_GLOW_SPREAD);
  return { ...glow, choke: { units: 'Pixels', value: spread } };
}

/** The lit side and the shaded side of an inner bevel. */
function asInnerShadows(bevel: LayerEffectBevel): LayerEffectShadow[] {
  const { size, angle, useGlobalLight, direction } = bevel;
  const reachPx = (size?.value ?? 0) * BEVEL_REACH * (direction === 'down' ? -1 : 1);
  const side = (px: number): LayerEffectShadow => ({
    size,
    angle,
    useGlobalLight,
    distance: { units: 'Pixels', value: px },
  });
  return [
    {
      ...side(reachPx),
      color: bevel.highlightColor,
      blendMode: bevel.highlightBlendMode,
      opacity: bevel.highlightOpacity,
    },
    { ...side(-reachPx), color: bevel.shadowColor, blendMode: bevel.shadowBlendMode, opacity: bevel.shadowOpacity },
  ];
}

export interface EffectsContext {
  readonly layerName: string;
  readonly losses: Losses;
  /** In degrees, counter-clockwise from the right. */
  readonly lightAngle: number;
  /** Fades the layer's own pixels, and not its effects. */
  readonly fillOpacity: number;
}

class EffectsPainter {
  readonly #content: Sheet;
  readonly #context: EffectsContext;
  readonly #result: Sheet;

  constructor(content: Sheet, context: EffectsContext) {
    this.#content = content;
    this.#context = context;
    this.#result = content.blank();
  }

  /** From back to front, in Photoshop's order. */
  paint(effects: LayerEffectsInfo): Sheet {
    const content = this.#content;
    const { fillOpacity } = this.#context;
    if (inUse(effects.patternOverlay).length > 0) this.#lose('a pattern overlay');
    if (inUse(effects.satin).length > 0) this.#lose('satin');

    this.#result.draw(content, 'normal', fillOpacity);
    for (const overlay of inUse(effects.gradientOverlay)) {
      const gradient = gradientOver(content, overlay);
      if (gradient) this.#inside(gradient, overlay);
      else this.#lose('a gradient overlay');
    }
    for (const overlay of inUse(effects.solidFill))
      this.#inside(this.#coloured(content.copy(), overlay.color), overlay);
    const bevels = inUse(effects.bevel).flatMap(asInnerShadows);
    for (const shadow of [...inUse(effects.innerGlow).map(asShadow), ...inUse(effects.innerShadow), ...bevels]) {
      this.#inside(this.#shadow(inverseOf(content), shadow), shadow);
    }
    for (const stroke of inUse(effects.stroke)) this.#stroke(stroke);

    const whole = content.blank();
    for (const shadow of [...inUse(effects.dropShadow), ...inUse(effects.outerGlow).map(asShadow)]) {
      whole.absorb(this.#shadow(content.copy(), shadow), 'normal', shadow.opacity);
    }
    // A shadow does not show through a faded layer.
    if (fillOpacity < 1) whole.draw(content, 'destination-out');
    whole.absorb(this.#result);
    return whole;
  }

  #lose(effect: string): void {
    this.#context.losses.add(effect, this.#context.layerName);
  }

  #css(colour: Color | undefined): string {
    const css = cssColour(colour);
    if (!css) this.#lose('an effect whose colour is not plain RGB');
    return css ?? 'transparent';
  }

  #coloured(silhouette: Sheet, colour: Color | undefined): Sheet {
    const paint = silhouette.blank();
    paint.fill(this.#css(colour));
    paint.absorb(silhouette, 'destination-in');
    return paint;
  }

  #inside(paint: Sheet, { blendMode, opacity = 1 }: Effect): void {
    if (this.#context.fillOpacity === 1) return blendWithin(this.#result, paint, nearestBlend(blendMode), opacity);
    paint.draw(this.#content, 'destination-in');
    this.#result.absorb(paint, nearestBlend(blendMode), opacity);
  }

  /** Releases the silhouette. */
  #shadow(silhouette: Sheet, { size, choke, distance, angle = 0, useGlobalLight, color }: LayerEffectShadow): Sheet {
    const sizePx = (size?.value ?? 0) * silhouette.scale;
    const spreadPx = (sizePx * (choke?.value ?? 0)) / 100;
    const distancePx = (distance?.value ?? 0) * silhouette.scale;
    const light = (useGlobalLight ? this.#context.lightAngle : angle) * RADIANS_PER_DEGREE;
    grow(silhouette, spreadPx);
    const shadow = shadowOf(silhouette, {
      colour: this.#css(color),
      blurPx: (sizePx - spreadPx) * BLUR_PER_SIZE,
      x: -distancePx * Math.cos(light),
      y: distancePx * Math.sin(light),
    });
    silhouette.release();
    return shadow;
  }

  #stroke(stroke: LayerEffectStroke): void {
    const { size, position = 'outside', fillType = 'color', color, opacity } = stroke;
    if (fillType !== 'color') return this.#lose(`a ${fillType} stroke`);
    const content = this.#content;
    const widthPx = (size?.value ?? 0) * content.scale * (position === 'center' ? 0.5 : 1);
    if (position !== 'outside') {
      const rim = inverseOf(content);
      grow(rim, widthPx);
      this.#inside(this.#coloured(rim, color), stroke);
    }
    if (position !== 'inside') {
      const rim = content.copy();
      grow(rim, widthPx);
      rim.draw(content, 'destination-out');
      // Adding, unlike covering, leaves no seam where two soft edges meet.
      this.#result.absorb(this.#coloured(rim, color), 'plus-lighter', opacity);
    }
  }
}

/** The layer with its effects. Releases `content`. */
export function withEffects(content: Sheet, effects: LayerEffectsInfo, context: EffectsContext): Sheet {
  const sheet = new EffectsPainter(content, context).paint(effects);
  content.release();
  return sheet;
}
