// What the four apps show.
import desertCacti from '../../public/art/desert-cacti.svg';
import desertDunes from '../../public/art/desert-dunes.svg';
import desertMesas from '../../public/art/desert-mesas.svg';
import desertSky from '../../public/art/desert-sky.svg';
import planet from '../../public/art/planet.svg';
import saucer from '../../public/art/saucer.svg';
import seaBoat from '../../public/art/sea-boat.svg';
import seaSky from '../../public/art/sea-sky.svg';
import seaWaves from '../../public/art/sea-waves.svg';
import starsFar from '../../public/art/stars-far.svg';
import starsMid from '../../public/art/stars-mid.svg';
import valleyBalloons from '../../public/art/valley-balloons.svg';
import valleyLake from '../../public/art/valley-lake.svg';
import valleyPeaks from '../../public/art/valley-peaks.svg';
import valleyPines from '../../public/art/valley-pines.svg';
import valleyShore from '../../public/art/valley-shore.svg';
import valleySky from '../../public/art/valley-sky.svg';

export interface Layer {
  name: string;
  picture: string;
}

export interface Postcard {
  name: string;
  pictures: string[];
}

const BALLOONS: Layer = { name: 'Balloons', picture: valleyBalloons };

/** From back to front. */
export const LAYERS: Layer[] = [
  { name: 'Sky', picture: valleySky },
  { name: 'Peaks', picture: valleyPeaks },
  { name: 'Lake', picture: valleyLake },
  { name: 'Shore', picture: valleyShore },
  { name: 'Pines', picture: valleyPines },
];

export const POSTCARDS: Postcard[] = [
  { name: 'Night drive', pictures: [desertSky, desertMesas, desertDunes, desertCacti] },
  { name: 'Open water', pictures: [seaSky, seaWaves, seaBoat] },
  { name: 'Far orbit', pictures: [starsFar, planet] },
  { name: 'Visitors', pictures: [starsFar, starsMid, saucer] },
];

export const hasBalloons = (layers: Layer[]): boolean => layers.some(({ name }) => name === BALLOONS.name);

/** Adds the balloons just in front of the sky. From then on it brings them forward by one, and round again. */
export function moveBalloons(layers: Layer[]): Layer[] {
  const others = layers.filter(({ name }) => name !== BALLOONS.name);
  const from = layers.findIndex(({ name }) => name === BALLOONS.name);
  const to = from < 0 ? 1 : (from % others.length) + 1;
  return [...others.slice(0, to), BALLOONS, ...others.slice(to)];
}

/** Adds the next postcard that is not yet in the album. */
export const addPostcard = (album: Postcard[]): Postcard[] => [
  ...album,
  ...POSTCARDS.slice(album.length, album.length + 1),
];
