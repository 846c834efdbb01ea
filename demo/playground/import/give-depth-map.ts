import { shaped, withLayer, type Picture } from '../design/design.js';
import type { Store } from '../state/store.js';

/** Makes a layer a 3D photo, in one undo step. False if the layer is gone. */
export function giveDepthMap(store: Store, layerId: number, map: Picture, message: string): boolean {
  const layer = store.layer(layerId);
  if (!layer) return false;
  const { design } = store.state;
  const size = layer.picture.raster?.stored;
  const attributes = layer.map ? layer.attributes : {};
  const photo = withLayer({ ...design, ...(size && shaped(size)) }, layerId, { tag: 'xl-photo', map, attributes });
  store.edit(photo, { label: 'add depth map', selectedId: layerId, notice: { text: message } });
  return true;
}
