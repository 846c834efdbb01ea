import type { ThemeElement } from './keys.js';

/** Gives the file of a variation's frame, both counted from 0. */
export type Naming = (variation: number, frame: number) => string;

/** What the numbers in files' names may start at. */
const FIRST_NUMBERS = [0, 1];

/** Every way that a line's files may be named, likeliest first. Built from the name, which may itself end in digits. */
export function namings(element: ThemeElement): Naming[] {
  const { name, variations, frames } = element;
  const unnumbered: Naming = () => stillFile(element);
  const oneNumber = FIRST_NUMBERS.map((first): Naming => {
    return (variation, frame) => `${name}_${first + variation + frame}.png`;
  });
  const twoNumbers = FIRST_NUMBERS.flatMap((firstVariation) =>
    FIRST_NUMBERS.map((firstFrame): Naming => {
      return (variation, frame) => `${name}_${firstVariation + variation}_${firstFrame + frame}.png`;
    }),
  );
  if (variations > 1 && frames > 1) return twoNumbers;
  if (variations > 1) return [...twoNumbers, ...oneNumber];
  if (frames > 1) return [...oneNumber, ...twoNumbers];
  return [unnumbered, ...oneNumber, ...twoNumbers];
}

/** The file of a line with one picture. It also stands in when a line's numbered files are missing. */
export function stillFile({ name }: ThemeElement): string {
  return `${name}.png`;
}

/** If none of these is there, the line has no picture. */
export function possibleFirstFiles(element: ThemeElement): string[] {
  return [...namings(element).map((naming) => naming(0, 0)), stillFile(element)];
}

/** What the manual would have a line's first file called. */
export function usualFirstFile({ name, variations, frames }: ThemeElement): string {
  if (variations > 1) return `${name}_1_1.png`;
  if (frames > 1) return `${name}_1.png`;
  return `${name}.png`;
}
