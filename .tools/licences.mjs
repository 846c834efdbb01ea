// The built scripts hold other people's code, whose licences ask that their notices go with it.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** @param {string} folder */
const licenceIn = (folder) => readFileSync(resolve(import.meta.dirname, '..', folder, 'LICENSE'), 'utf8');

const WORKS = [
  { name: 'xl-stack', licence: 'MIT', text: licenceIn('.') },
  { name: 'Lit', licence: 'BSD-3-Clause', text: licenceIn('node_modules/lit') },
  { name: 'fflate', licence: 'MIT', text: licenceIn('node_modules/fflate') },
];

const notices = WORKS.map(({ name, licence, text }) => {
  const copyright = text.split('\n').find((line) => line.startsWith('Copyright'));
  return ` * ${name}: ${copyright?.trim()} (${licence})`;
});

/** The comment that opens every built script. */
export const LICENCE_NOTICE = ['/*! @license', ...notices, ' */'].join('\n');

/** The licences in full, for dist/cdn/LICENSES.txt. */
export const LICENCE_TEXTS = WORKS.map(({ name, text }) => `======== ${name} ========\n\n${text.trim()}\n`).join('\n');
