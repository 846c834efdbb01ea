// The quick half of adding files: deciding what each is for, and changing the design in one undo step.
import { designOfArtwork } from '../artwork/design.js';
import { hasOwnPictures, haveSameProportions, isMissing, missingNames, MOST_LAYERS, sizeOf } from '../design/design.js';
import type { Design, Layer, Picture } from '../design/design.js';
import { stemOf } from '../design/names.js';
import { EMPTY_DESIGN } from '../design/samples.js';
import type { ReadArtwork } from '../read-file.js';
import type { Store } from '../state/store.js';
import type { Snapshot } from '../state/workspace.js';
import { listOf } from '../wording.js';
import { hasLayersFrom, withImportNoted, withNewerCopy } from './layered-file.js';
import { designOfPhoto, withFlatPicture, withNewLayers, withPhoto } from './place-picture.js';
import { isFileOf, type Batch, type Target } from './read-batch.js';
import type { Report } from './report.js';

/** Without an extension, or a number that only gave its order. */
const titleOf = (fileName: string): string => stemOf(fileName).replace(/\.(ps[db]|ora)$|^\d{1,2}[-_ .]+(?=\D)/gi, '');

/** A map from a file of its own still fits a retouched photo. One that came out of the old photo may not. */
function keepsMap({ map, picture: old }: Layer, picture: Picture): boolean {
  const [oldSize, size] = [sizeOf(old), sizeOf(picture)];
  return map?.from === undefined && (!oldSize || !size || haveSameProportions(oldSize, size));
}

export class BatchEdit {
  /** The open design, as the batch leaves it. */
  #design: Design;
  #selectedId: number | undefined;
  /** The first of these is opened. */
  readonly #newDesigns: Snapshot[] = [];
  readonly #changedIds = new Set<number>();
  readonly #store: Store;
  readonly #report: Report;

  constructor(store: Store, report: Report) {
    this.#store = store;
    this.#report = report;
    this.#design = store.state.design;
    this.#selectedId = store.state.selectedId;
  }

  apply({ projects, artworks, photos, pictures, photoRemarks }: Batch, target?: Target): void {
    const host = this.#store.layer(target?.layerId);
    for (const project of projects) {
      this.#newDesigns.push(project);
      this.#report.remark(`Opened the project “${project.name}”.`);
    }
    for (const artwork of artworks) this.#takeArtwork(artwork);
    for (const photo of photos) this.#takePhoto(photo, host);

    const before = this.#design;
    const unplaced = pictures.filter((picture) => !this.#takeForLayer(picture, host));
    if (this.#report.updated.length > 0 && pictures.length > unplaced.length) this.#offerToKeepBoth(before, pictures);
    this.#addLayers(unplaced);
    if (unplaced.length > 0) for (const remark of photoRemarks) this.#report.remark(remark);
    this.#commit(host ? 'swap image' : 'add files');
  }

  #takeArtwork(reading: ReadArtwork): void {
    const { name, artwork } = reading;
    const fresh = withImportNoted(designOfArtwork(reading));
    const report = this.#report;
    if (hasLayersFrom(this.#design, name)) {
      const wasMissing = missingNames(this.#design).some((other) => other.normalize() === name.normalize());
      const { design, addedNames, removedNames } = withNewerCopy(this.#design, fresh, name);
      this.#design = design;
      (wasMissing ? report.added : report.updated).push(name);
      if (addedNames.length > 0) report.remark(`New in the file: ${listOf(addedNames)}.`);
      if (removedNames.length > 0) report.remark(`No longer in the file: ${listOf(removedNames)}.`);
    } else {
      const count = fresh.layers.length;
      this.#newDesigns.push({ name: titleOf(name), design: fresh });
      report.remark(`Opened “${name}” as ${count} ${count === 1 ? 'layer' : 'layers'}.`);
    }
    if (artwork.emptyNames.length > 0) report.remark(`Empty, and left out: ${listOf(artwork.emptyNames)}.`);
    report.noteLosses(artwork.losses);
  }

  #takePhoto({ picture, map, message, isProblem, layerId }: Batch['photos'][number], host?: Layer): void {
    const layer = this.#design.layers.find(({ id }) => id === layerId) ?? host ?? this.#layerFor(picture);
    if (!layer) {
      const design = designOfPhoto(picture, map);
      this.#newDesigns.push({ name: titleOf(picture.name), design, selectedId: design.layers[0]?.id });
      this.#report.remark(message, isProblem);
      return;
    }
    const isFlatAmongOthers = !layer.map && layerId === undefined && map.from && this.#design.layers.length > 1;
    if (isFlatAmongOthers) {
      this.#takeForLayer(picture, layer === host ? host : undefined);
      return;
    }
    this.#change(layer, withPhoto(this.#design, layer, picture, map));
    const isNewerCopy =
      !host && layer.map && !isMissing(layer.map) && !isProblem && isFileOf(layer.picture, picture.name);
    if (isNewerCopy && picture !== layer.picture) this.#report.updated.push(picture.name);
    else this.#report.remark(message, isProblem);
  }

  /** The layer that waits for this file, or else the one that has an older copy of it. */
  #layerFor({ name }: Picture): Layer | undefined {
    const matches = this.#design.layers.filter(
      ({ id, picture }) => !this.#changedIds.has(id) && isFileOf(picture, name),
    );
    return matches.find(({ picture }) => isMissing(picture)) ?? matches[0];
  }

  /** False if the picture belongs to no layer yet. */
  #takeForLayer(picture: Picture, host?: Layer): boolean {
    const layer = host ?? this.#layerFor(picture);
    if (!layer) return false;
    (host || isMissing(layer.picture) ? this.#report.added : this.#report.updated).push(picture.name);
    if (layer.map && !host && keepsMap(layer, picture)) {
      this.#change(layer, withPhoto(this.#design, layer, picture, layer.map));
      return true;
    }
    this.#change(layer, withFlatPicture(this.#design, layer, picture));
    if (layer.map)
      this.#report.remark('It has no depth map yet, so it is flat. Choose “Make it 3D”, or drop its map here.');
    return true;
  }

  #change({ id }: Layer, design: Design): void {
    this.#design = design;
    this.#selectedId = id;
    this.#changedIds.add(id);
  }

  /** Two different pictures can have one name. */
  #offerToKeepBoth(before: Design, pictures: readonly Picture[]): void {
    if (before.layers.length + pictures.length > MOST_LAYERS) return;
    const { design, frontId: selectedId } = withNewLayers(before, pictures);
    const notice = { text: `Added ${listOf(pictures.map(({ name }) => name))}.` };
    this.#report.action = {
      label: 'Keep both',
      run: () => this.#store.edit(design, { label: 'keep both', selectedId, notice }),
    };
  }

  #addLayers(pictures: readonly Picture[]): void {
    const [first] = pictures;
    if (!first) return;
    const open = this.#design;
    const isOwn = this.#store.workspace.usersWork().has(this.#store.state.designId);
    const isSample = !hasOwnPictures(open) && (open.layers.length > 0 || !isOwn);
    if (isSample && this.#newDesigns.length === 0) {
      this.#newDesigns.push({ name: titleOf(first.name), design: EMPTY_DESIGN });
      if (open.layers.length > 0) this.#offerSampleLayers(open, pictures);
    }

    const [started] = this.#newDesigns;
    const base = started?.design ?? open;
    const room = MOST_LAYERS - base.layers.length;
    for (const { name } of pictures.slice(room))
      this.#report.refuse(name, `the playground holds at most ${MOST_LAYERS} layers`);
    if (room === 0) return;
    const { design, frontId: selectedId } = withNewLayers(base, pictures.slice(0, room));
    this.#report.added.push(...pictures.slice(0, room).map(({ name }) => name));
    if (started) this.#newDesigns[0] = { ...started, design, selectedId };
    else [this.#design, this.#selectedId] = [design, selectedId];
  }

  #offerSampleLayers(sample: Design, pictures: readonly Picture[]): void {
    if (sample.layers.length + pictures.length > MOST_LAYERS) return;
    const { design, frontId: selectedId } = withNewLayers(sample, pictures);
    const run = (): void => this.#store.edit(design, { label: 'keep the sample', selectedId });
    this.#report.action = { label: 'Keep the sample behind', run };
  }

  #commit(label: string): void {
    const store = this.#store;
    const [first, ...others] = this.#newDesigns;
    if (others.length > 0)
      this.#report.remark(
        `Each is a design of its own: find ${listOf(others.map(({ name }) => name))} under “Designs”.`,
      );
    store.edit(this.#design, { label, selectedId: this.#selectedId });
    for (const { name, design, selectedId } of first ? [...others, first] : []) {
      store.openNew(name, design, { isUsersWork: true, selectedId });
    }
    store.update({ notice: this.#report.notice, showsMap: false });
  }
}
