import type { Picture } from '../design/design.js';
import type { Store } from '../state/store.js';
import { withPhoto } from './place-picture.js';

/** Makes a layer a 3D photo, in one undo step. False if the layer is gone. */
export function giveDepthMap(store: Store, layerId: number, map: Picture, message: string): boolean {
  const layer = store.layer(layerId);
  if (!layer) return false;
  const design = withPhoto(store.state.design, layer, layer.picture, map);
  store.edit(design, { label: 'add depth map', selectedId: layerId, notice: { text: message } });
  return true;
}
