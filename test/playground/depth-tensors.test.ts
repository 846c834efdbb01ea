// The model's published preprocessing, step by step, and the map that is made of its output.
import { expect } from '@open-wc/testing';
import { depthMapOf, inputSizeFor, inputValuesOf } from '../../demo/playground/depth-estimation/tensors.js';
import { fc, forAll } from '../support/property.js';

const side = fc.integer({ min: 1, max: 2048 });

function greyRow(greys) {
  return new ImageData(new Uint8ClampedArray(greys.flatMap((grey) => [grey, grey, grey, 255])), greys.length);
}

/** Undoes the normalisation of the red plane. */
function resizedRow(greys, width) {
  const reds = inputValuesOf(greyRow(greys), { width, height: 1 }).subarray(0, width);
  return [...reds].map((value) => Math.round(255 * (value * 0.229 + 0.485)));
}

describe('the depth model’s input', () => {
  it('has the size that DPTImageProcessor gives', () => {
    for (const [width, height, expected] of [
      [2048, 1536, [686, 518]],
      [1152, 2048, [518, 924]],
      [1000, 1000, [518, 518]],
      // A small picture is enlarged as little as possible, so its longer side gets the 518 px.
      [300, 200, [518, 350]],
      // 18.5 patches round to the even number.
      [259, 518, [252, 518]],
    ]) {
      expect(Object.values(inputSizeFor({ width, height }))).to.deep.equal(expected);
    }
  });

  it('is whole patches, keeps the shape, and stays small for a panorama', () => {
    forAll(side, side, (width, height) => {
      const size = inputSizeFor({ width, height });
      expect([size.width % 14, size.height % 14]).to.deep.equal([0, 0]);
      expect(Math.min(size.width, size.height)).to.be.at.least(14);
      expect((size.width / 14) * (size.height / 14)).to.be.below(3000);
      expect(Math.abs(size.width * height - size.height * width)).to.be.at.most(14 * (width + height));
    });
  });

  it('is a plane for each channel, less ImageNet’s mean and over its deviation', () => {
    const picture = new ImageData(Uint8ClampedArray.of(255, 0, 51, 255, 0, 255, 102, 255), 1, 2);
    const expected = [2.2489, -2.1179, -2.0357, 2.4286, -0.9156, -0.0267];
    const values = inputValuesOf(picture, { width: 1, height: 2 });
    expect(values).to.have.length(6);
    expected.forEach((value, at) => expect(values[at]).to.be.closeTo(value, 0.0001));
  });

  it('is resized as Pillow’s bicubic filter does it', () => {
    expect(resizedRow([50, 50, 200, 200], 8)).to.deep.equal([50, 47, 40, 80, 170, 210, 203, 200]);
    expect(resizedRow([0, 255, 0, 255, 40, 40, 40, 200, 200], 3)).to.deep.equal([121, 87, 137]);
  });
});

describe('the depth model’s output', () => {
  it('runs from black for the least disparity to white for the most, whatever its scale', () => {
    forAll(fc.integer({ min: 1, max: 500 }), fc.integer({ min: -500, max: 500 }), (scale, offset) => {
      const disparities = Float32Array.of(1, 0, 5, 3).map((value) => value * scale + offset);
      expect([...depthMapOf(disparities, { width: 4, height: 1 }).data]).to.deep.equal([
        ...greyRow([51, 0, 255, 153]).data,
      ]);
    });
  });

  it('is no map if it is flat, or has overflowed', () => {
    for (const last of [2, NaN, Infinity]) {
      expect(depthMapOf(Float32Array.of(2, 2, last), { width: 3, height: 1 })).to.equal(undefined);
    }
  });
});
