// Turns the user's files into layers.
import { isMissing, MOST_LAYERS, newLayer, plainText, withLayer } from './design.js';
import type { Design, Layer, Picture } from './design.js';
import { readImage, type ReadImage } from './pictures.js';
import type { Store } from './store.js';
import { listOf } from './wording.js';

/** A picture this wide is taken for scenery, and a narrower one for an object in it. */
const SCENERY_WIDTH_PX = 600;
const TRAVEL_PER_LAYER_PX = 10;
const MOST_TRAVEL_PX = 80;

/** Exports keep all pictures in one folder, where names must differ by more than their case. */
function unusedName(wanted: string, others: readonly Layer[]): string {
  const taken = new Set(others.map(({ picture }) => picture.name.toLowerCase()));
  let name = wanted;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = wanted.replace(/(\.[^.]*)?$/, `-${copy}$&`);
  return name;
}

/** A server goes by the extension, and an SVG under any other does not show. Nor does a bitmap under that one. */
function servableName(name: string, { blob }: ReadImage): string {
  const isSvg = blob.type === 'image/svg+xml';
  return isSvg === /\.svg$/i.test(name) ? name : `${name}.${isSvg ? 'svg' : 'png'}`;
}

function layerFor(picture: Picture, { widthPx }: ReadImage, position: number): Layer {
  const travelPx = -Math.min(TRAVEL_PER_LAYER_PX * (position + 1), MOST_TRAVEL_PX);
  const travel = { 'x-offset': `${travelPx}`, 'y-offset': `${travelPx / 2}` };
  return newLayer({ picture, attributes: widthPx >= SCENERY_WIDTH_PX ? { cover: '', ...travel } : travel });
}

function place(design: Design, name: string, image: ReadImage, replacedId?: number): [Design, id: number] | undefined {
  const { layers } = design;
  const host =
    layers.find(({ id }) => id === replacedId) ??
    layers.find(({ picture }) => isMissing(picture) && picture.name.normalize() === name.normalize());
  const others = layers.filter((layer) => layer !== host);
  const picture: Picture = { source: 'file', name: unusedName(name, others), blob: image.blob };
  if (host) return [withLayer(design, host.id, { picture }), host.id];
  if (layers.length >= MOST_LAYERS) return undefined;
  const layer = layerFor(picture, image, layers.length);
  return [{ ...design, layers: [...layers, layer] }, layer.id];
}

/**
 * Adds each good file in front, in order of name, and reports the bad ones in one message. A file fills the layer
 * `replacedId`, or one that a link has left waiting for its name, instead.
 */
export async function addFiles(store: Store, files: readonly File[], replacedId?: number): Promise<void> {
  if (files.length === 0) return;
  const sorted = [...files].sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  const readings = [];
  // One at a time, so that a dropped album is never decoded all at once.
  for (const file of sorted) readings.push([plainText(file.name), await readImage(file)] as const);

  const before = store.state.design;
  let { design, selectedId } = store.state;
  const added: string[] = [];
  const refused = new Map<string, string[]>();
  for (const [name, reading] of readings) {
    const placed = 'blob' in reading && place(design, servableName(name, reading), reading, replacedId);
    if (placed) {
      [design, selectedId] = placed;
      added.push(name);
    } else {
      const problem = 'problem' in reading ? reading.problem : `the playground holds at most ${MOST_LAYERS} layers`;
      refused.set(problem, [...(refused.get(problem) ?? []), name]);
    }
  }

  const sentences = [...refused].map(([problem, names]) => `Could not add ${listOf(names)}: ${problem}.`);
  if (added.length > 0) sentences.push(`Added ${listOf(added)}.`);
  const notice = { text: sentences.join(' '), isProblem: refused.size > 0, ...(added.length > 0 && { undo: before }) };
  store.update({ design, selectedId, notice });
}
