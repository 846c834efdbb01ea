// Brings a layered file into a design that already has layers from it, and keeps what the user has done to them.
// It is a three-way merge of the design, the file as it was (`design.imported`) and the file as it is.
import { isMissing, isSameName, MOST_LAYERS, newPlacement, picturesOf, reshaped } from '../design/design.js';
import type { Design, ImportedLayer, Layer, Picture, Placement } from '../design/design.js';
import { isEqual } from '../design/is-equal.js';
import type { ReadOptions } from '../read-file.js';

type Named = Pick<Picture, 'name' | 'from' | 'path'>;

export interface Merged {
  readonly design: Design;
  readonly addedNames: string[];
  readonly removedNames: string[];
}

/** Links of release 0.2.0 have no paths. */
function isSameLayer(one: Named, other: Named): boolean {
  return one.path && other.path ? isEqual(one.path, other.path) : isSameName(one.name, other.name);
}

/** Finds each one's twin among `others`, and none twice. */
function twinsOf<Other>(
  ones: readonly Named[],
  others: readonly Other[],
  nameOf: (other: Other) => Named,
): (Other | undefined)[] {
  const unused = [...others];
  function take(fits: (other: Named) => boolean): Other | undefined {
    const index = unused.findIndex((other) => fits(nameOf(other)));
    return index < 0 ? undefined : unused.splice(index, 1)[0];
  }
  const exact = ones.map((one) => take((other) => isSameLayer(one, other) && isSameName(one.name, other.name)));
  return ones.map((one, index) => exact[index] ?? take((other) => isSameLayer(one, other)));
}

function importedOf({ picture: { name, from, path }, placement, blend, opacity }: Layer): ImportedLayer {
  return { name, from, path, placement, blend, opacity };
}

/** For a design that has just been made from a layered file. */
export function withImportNoted(design: Design): Design {
  return { ...design, imported: design.layers.map(importedOf) };
}

export function hasLayersFrom({ layers }: Design, fileName: string): boolean {
  return layers.some(({ picture, map }) => !map && isSameName(picture.from, fileName));
}

/** How to read a file so that it gives the layers that the design has of it. */
export function readOptionsFor(design: Design, fileName: string): Pick<ReadOptions, 'splitGroups' | 'wholeNames'> {
  const parts = [...picturesOf(design), ...(design.imported ?? [])].filter(({ from }) => isSameName(from, fileName));
  const groupsAbove = ({ path = [] }: Named): string[][] => path.slice(1).map((_, index) => path.slice(0, index + 1));
  return {
    splitGroups: parts.flatMap(groupsAbove),
    wholeNames: parts.filter(({ path }) => !path).map(({ name }) => name),
  };
}

/** `place`, moved and scaled as the user took `was` to `is`. */
function movedLike(place: Placement | undefined, was?: Placement, is?: Placement): Placement | undefined {
  if (!place || !was?.width || !is || isEqual(was, is)) return place;
  const scale = is.width / was.width;
  return newPlacement(
    is.left + (place.left - was.left) * scale,
    is.top + (place.top - was.top) * scale,
    place.width * scale,
  );
}

/** Without `was`, as for a link, the whole look counts as the user's. */
function updated(layer: Layer, was: ImportedLayer | undefined, fresh: Layer): Layer {
  if (!was) return { ...layer, picture: fresh.picture };
  return {
    ...layer,
    picture: fresh.picture,
    placement: movedLike(fresh.placement, was.placement, layer.placement),
    blend: layer.blend === was.blend ? fresh.blend : layer.blend,
    opacity: layer.opacity === was.opacity ? fresh.opacity : layer.opacity,
  };
}

/** `fresh` is the design that the file would make by itself. */
export function withNewerCopy(design: Design, fresh: Design, fileName: string): Merged {
  const isOfFile = ({ from }: Named): boolean => isSameName(from, fileName);
  const before = design.imported?.filter(isOfFile) ?? [];
  const present = design.layers.filter(({ picture }) => isOfFile(picture));
  const pictures = fresh.layers.map(({ picture }) => picture);
  const inDesign = twinsOf(pictures, present, ({ picture }) => picture);
  const inOldFile = twinsOf(pictures, before, (layer) => layer);

  // In the file's order. A layer that the old file had and the design has not was removed by the user.
  const merged = fresh.layers.flatMap((layer, index) => {
    const [twin, was] = [inDesign[index], inOldFile[index]];
    if (twin) return [updated(twin, was, layer)];
    return was || before.length === 0 ? [] : [layer];
  });
  const gone = present.filter((layer) => !inDesign.includes(layer) && !isMissing(layer.picture));
  const kept = merged.filter(({ id }) => present.some((layer) => layer.id === id));

  const oldPositions = present.flatMap((layer) => {
    const was = inOldFile[inDesign.indexOf(layer)];
    return was ? [before.indexOf(was)] : [];
  });
  const hasFilesOrder =
    before.length > 0 && oldPositions.every((position, index) => position > (oldPositions[index - 1] ?? -1));
  const inFilesOrder = [...kept];
  const layers = design.layers
    .filter((layer) => !gone.includes(layer))
    .map((layer) => {
      const own = kept.find(({ id }) => id === layer.id);
      return (own && hasFilesOrder ? inFilesOrder.shift() : own) ?? layer;
    });

  const added = merged.filter((layer) => !kept.includes(layer)).slice(0, MOST_LAYERS - layers.length);
  for (const layer of added) layers.splice(layers.indexOf(merged[merged.indexOf(layer) - 1]!) + 1, 0, layer);

  const imported = [...(design.imported?.filter((layer) => !isOfFile(layer)) ?? []), ...fresh.layers.map(importedOf)];
  const namesOf = (some: Layer[]): string[] => some.map(({ picture }) => picture.name);
  return {
    design: { ...(fresh.shape ? reshaped(design, fresh.shape) : design), layers, imported },
    addedNames: namesOf(added),
    removedNames: namesOf(gone),
  };
}

/** The layers of `fresh` that lie inside the group. */
export function childrenOf({ picture: { path = [] } }: Layer, fresh: Design): Layer[] {
  const isInside = (other: readonly string[] = []): boolean => isEqual(other.slice(0, path.length), path);
  return fresh.layers.filter(({ picture }) => isInside(picture.path));
}

/** The children in place of their group, with its tuning. So at rest the stack looks as before. */
export function withChildren(design: Design, group: Layer, children: readonly Layer[], fresh: Design): Design {
  const { from, path = [] } = group.picture;
  // A group whose children blend with what lies behind it comes in several pieces, which are named after it.
  const isPiece = (other: Named): boolean =>
    Boolean(other.path?.at(-1)?.startsWith(`${path.at(-1)}, `)) &&
    !fresh.layers.some(({ picture }) => isSameLayer(picture, other));
  const isGroup = (other: Named): boolean =>
    isSameName(other.from, from) && (isSameLayer(other, group.picture) || isPiece(other));
  const was = design.imported?.find((other) => isGroup(other) && !isPiece(other));
  const fade = (group.opacity ?? 1) / (was?.opacity || 1);
  const tuned = children.map((child, index): Layer => ({
    ...child,
    tag: group.tag,
    alt: index === 0 ? group.alt : '',
    attributes: group.attributes,
    autoDepth: group.autoDepth && child.autoDepth,
    placement: movedLike(child.placement, was?.placement, group.placement),
    ...(was && group.blend !== was.blend && { blend: group.blend }),
    ...(was && fade !== 1 && { opacity: Math.min(1, Number(((child.opacity ?? 1) * fade).toFixed(3))) }),
  }));
  const first = design.layers.findIndex(({ picture }) => isGroup(picture));
  const others = design.layers.filter(({ picture }) => !isGroup(picture));
  return {
    ...design,
    layers: [...others.slice(0, first), ...tuned, ...others.slice(first)],
    imported: design.imported?.flatMap((other) =>
      other === was ? children.map(importedOf) : isGroup(other) ? [] : [other],
    ),
  };
}
