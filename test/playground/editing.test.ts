import { expect } from '@open-wc/testing';
import { atDepth, depthOf } from '../../demo/playground/design/depth.js';
import { newLayer, shaped } from '../../demo/playground/design/design.js';
import { fileNamesOf } from '../../demo/playground/design/names.js';
import { EMPTY_DESIGN, SAMPLES } from '../../demo/playground/design/samples.js';
import { withImportNoted, withNewerCopy } from '../../demo/playground/import/layered-file.js';
import { designOfPhoto, withFlatPicture, withNewLayers } from '../../demo/playground/import/place-picture.js';
import { Store } from '../../demo/playground/state/store.js';
import { fromSavedJson, toSavedJson } from '../../demo/playground/storage/saved-design.js';
import { fc, forAll } from '../support/property.js';

function picture(name, width, height, isOpaque = false) {
  const size = { width, height };
  const raster = { natural: size, stored: size, content: { x: 0, y: 0, ...size }, isOpaque, isGrey: false };
  return { source: 'file', name, blob: new Blob([name], { type: 'image/png' }), raster };
}

const designOf = (...pictures) => withNewLayers(EMPTY_DESIGN, pictures).design;
const names = ({ layers }) => layers.map((layer) => layer.picture.name);
const saved = ({ name, design }) => toSavedJson({ name, design }, () => 'key', Boolean);

const EDITS = {
  add: (store, _, amount) =>
    store.edit(withNewLayers(store.state.design, [picture('a.png', 10 + 90 * amount, 700, amount % 2 === 0)]).design),
  remove: (store, layer) => layer && store.removeLayer(layer),
  move: (store, layer, amount) => layer && store.moveLayer(layer, amount % 4),
  rename: (store, _, amount) => store.rename(`Name ${amount}`),
  drag(store, layer, amount) {
    for (const depth of layer ? [amount, amount + 1, amount + 200] : []) {
      store.editLayer(layer.id, atDepth(layer, depth), { mergeKey: 'drag' });
    }
    store.endStep();
  },
};

describe('the playground’s history', () => {
  it('follows a list of states with a cursor, through any edits, undos and redos', () => {
    const step = fc.tuple(fc.constantFrom(...Object.keys(EDITS), 'undo', 'undo', 'redo'), fc.nat(), fc.nat(100));
    forAll(fc.array(step, { maxLength: 25 }), (steps) => {
      const store = new Store();
      const states = [saved(store.state)];
      let at = 0;
      for (const [kind, index, amount] of steps) {
        const before = store.state;
        if (kind === 'undo' || kind === 'redo') {
          store[kind]();
          at = kind === 'undo' ? Math.max(at - 1, 0) : Math.min(at + 1, states.length - 1);
        } else {
          EDITS[kind](store, before.design.layers[index % before.design.layers.length], amount);
          const hasChanged = store.state.design !== before.design || store.state.name !== before.name;
          if (hasChanged) states.splice(++at, Infinity, saved(store.state));
        }
        expect(saved(store.state)).to.deep.equal(states[at]);
        expect([!!store.workspace.undoLabel, !!store.workspace.redoLabel]).to.deep.equal([
          at > 0,
          at < states.length - 1,
        ]);
      }
      expect(saved(fromSavedJson(states[at], () => new Blob()))).to.deep.equal(states[at]);
    });
  });

  it('goes back through samples to the user’s design', () => {
    const store = new Store();
    store.rename('Mine');
    for (const { title, design } of SAMPLES.slice(1, 3)) store.openNew(title, design);
    store.undo();
    store.undo();
    expect(store.state.name).to.equal('Mine');
  });
});

describe('pictures that nobody has tuned', () => {
  it('of one size shape the stack and are aligned, with the backdrop behind and depth in order', () => {
    const store = new Store();
    store.edit(designOf(picture('hills', 1600, 900), picture('sky', 1600, 900, true), picture('title', 1600, 900)));
    const { design } = store.state;
    expect([design.shape, design.attributes.aligned]).to.deep.equal([{ width: 1600, height: 900 }, '']);
    expect(names(design)).to.deep.equal(['sky', 'hills', 'title']);
    store.moveLayer(design.layers[2], 1);
    expect(store.state.design.layers.map(depthOf)).to.deep.equal([10, 33, 75]);
    store.editLayer(design.layers[1].id, atDepth(design.layers[1], 90));
    store.moveLayer(store.layer(design.layers[1].id), 0);
    expect(store.state.design.layers.map(depthOf)).to.deep.equal([90, 33, 75]);
  });

  it('keep the head of a cut-out, alone or in front of scenery', () => {
    for (const scenery of [[], [picture('sky', 1600, 900, true)]]) {
      const { attributes, placement } = designOf(...scenery, picture('person', 700, 1000)).layers.at(-1);
      expect(attributes).not.to.have.property('cover');
      expect(placement.top).to.be.within(3, 20);
    }
  });

  it('lose the map of the photo that they replace', () => {
    const design = designOfPhoto(picture('a', 400, 300, true), picture('map', 400, 300, true));
    const [{ tag, map }] = withFlatPicture(design, design.layers[0], picture('b', 400, 300, true)).layers;
    expect([tag, map]).to.deep.equal(['x-layer', undefined]);
  });

  it('are exported under distinct ASCII names', () => {
    const design = designOf(...['雲.png', 'été.png', 'ete.png', 'Лес.png'].map((name) => picture(name, 9, 9)));
    expect([...fileNamesOf(design).values()]).to.deep.equal(['image-1.png', 'ete.png', 'ete-2.png', 'image-4.png']);
  });
});

describe('a newer copy of a layered file', () => {
  it('keeps what the user changed, and takes the rest from the file', () => {
    const layer = (name, left, opacity) =>
      newLayer({
        picture: { ...picture(name, 9, 9), from: 'a.psd', path: [name] },
        placement: { left, top: 0, width: 10 },
        opacity,
      });
    const fileOf = (...layers) => withImportNoted({ ...shaped({ width: 99, height: 99 }), attributes: {}, layers });
    const old = fileOf(layer('a', 0), layer('b', 0), layer('removed', 0), layer('gone', 0));
    const [a, b, , gone] = old.layers;
    const tuned = { ...old, layers: [b, { ...a, opacity: 0.2, placement: { left: 5, top: 0, width: 10 } }, gone] };
    const fresh = fileOf(layer('a', 20, 0.9), layer('new', 0), layer('b', 30, 0.9), layer('removed', 0));
    const { layers } = withNewerCopy(tuned, fresh, 'a.psd').design;
    expect(layers.map(({ picture, placement, opacity }) => [picture.name, placement.left, opacity])).to.deep.equal([
      ['b', 30, 0.9],
      ['a', 25, 0.2],
      ['new', 0, undefined],
    ]);
  });
});
