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

/** ONNX Runtime's package has no licence file. Its terms are the MIT License, as ours are. */
function onnxRuntimeLicence() {
  const ours = licenceIn('.');
  const terms = ours.slice(ours.indexOf('Permission is hereby granted'));
  return `MIT License\n\nCopyright (c) Microsoft Corporation. All rights reserved.\n\n${terms}`;
}

/**
 * @param {string} source
 * @param {string} licence
 */
const withSource = (source, licence) => `Source code: ${source}\n\n${licence}`;

/** What the playground alone loads, on demand: how to make each notice, by its name in the site's `licences/`. */
export const DEMO_LICENCES = {
  'onnxruntime.txt': () =>
    withSource(
      'https://github.com/microsoft/onnxruntime, where ThirdPartyNotices.txt covers the libraries inside it',
      onnxRuntimeLicence(),
    ),
  'mediabunny.txt': () => withSource('https://github.com/Vanilagy/mediabunny', licenceIn('node_modules/mediabunny')),
};
