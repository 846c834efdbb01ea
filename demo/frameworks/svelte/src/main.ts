import { hydrate, mount } from 'svelte';
import App from './App.svelte';

const target = document.querySelector('#app')!;
// Hydrates what server.ts rendered, if anything.
(target.hasChildNodes() ? hydrate : mount)(App, { target });
