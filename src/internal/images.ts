// With these the playground checks an image's size before decoding it, and keeps the page responding meanwhile.
export { imageSize } from '../formats/image/image-size.js';
export { nextTask } from '../formats/short-tasks.js';
