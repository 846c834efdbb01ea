import { createApp, createSSRApp } from 'vue';
import App from './App.vue';

const target = document.querySelector('#app')!;
// Hydrates what server.ts rendered, if anything.
(target.hasChildNodes() ? createSSRApp : createApp)(App).mount(target);
