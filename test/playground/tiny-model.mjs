// ONNX models of a few hundred bytes, with the input and output of Depth Anything. Field numbers are onnx.proto's.

function varint(value) {
  const rest = Math.floor(value / 128);
  return rest > 0 ? [128 + (value % 128), ...varint(rest)] : [value];
}

/** A protobuf message from [field number, value] pairs. A value is a whole number, text or a message. */
function message(...fields) {
  const parts = fields.flatMap(([number, value]) => {
    if (typeof value === 'number') return [varint(8 * number), varint(value)];
    const bytes = Buffer.from(value);
    return [varint(8 * number + 2), varint(bytes.length), bytes];
  });
  return Buffer.concat(parts.map((part) => Buffer.from(part)));
}

const [FLOAT, INT64] = [1, 7];
const each = (number, values) => values.map((value) => [number, value]);

const node = (operator, inputs, outputs) => [1, message(...each(1, inputs), ...each(2, outputs), [4, operator])];
const constant = (name, type, dims, { buffer }) => [5, message(...each(1, dims), [2, type], [8, name], [9, buffer])];
const floats = (name, dims, values) => constant(name, FLOAT, dims, Float32Array.from(values));
const integers = (name, values) => constant(name, INT64, [values.length], BigInt64Array.from(values, BigInt));

/** A dimension is a size, or a name for any size. */
function tensorInfo(name, dims) {
  const shape = message(...dims.map((dim) => [1, message([typeof dim === 'number' ? 1 : 2, dim])]));
  return message([1, name], [2, message([1, message([1, FLOAT], [2, shape])])]);
}

function model(
  parts,
  { inputSize = ['height', 'width'], outputDims = ['batch_size', 'rows', 'columns'], paddingBytes = 0 } = {},
) {
  const graph = message(
    ...parts,
    [2, 'tiny'],
    [11, tensorInfo('pixel_values', ['batch_size', 3, ...inputSize])],
    [12, tensorInfo('predicted_depth', outputDims)],
  );
  return message([1, 8], [7, graph], [8, message([2, 14])], [6, ' '.repeat(paddingBytes)]);
}

const redMinusBlue = (input, output) => [
  floats('weights', [1, 3, 1, 1], [1, 0, -1]),
  integers('channel_axis', [1]),
  node('Conv', [input, 'weights'], ['difference']),
  node('Squeeze', ['difference', 'channel_axis'], [output]),
];

/** What is red is near, and what is blue is far. */
export const redIsNearModel = (options) => model(redMinusBlue('pixel_values', 'predicted_depth'), options);

/** The same, through the operator that marks an 8-bit model. */
export const quantizedModel = () =>
  model([
    node('DynamicQuantizeLinear', ['pixel_values'], ['bytes', 'scale', 'zero']),
    node('DequantizeLinear', ['bytes', 'scale', 'zero'], ['rounded']),
    ...redMinusBlue('rounded', 'predicted_depth'),
  ]);

/** Gives a colour picture, as an upscaler would. */
export const pictureModel = () =>
  model([node('Relu', ['pixel_values'], ['predicted_depth'])], { outputDims: ['batch_size', 3, 'rows', 'columns'] });

/** Asks for copies of a plane. At 518 × 98 px they come to just under the 4 GiB that WebAssembly can address. */
export const hungryModel = () =>
  model([
    ...redMinusBlue('pixel_values', 'plane'),
    integers('copies', [21100, 1, 1]),
    node('Expand', ['plane', 'copies'], ['predicted_depth']),
  ]);
