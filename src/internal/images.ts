// With which the playground checks an image's size before it decodes the image.
export { imageSize } from '../formats/image/image-size.js';
