import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import App from './App.vue';

/** The HTML that goes inside `#app`. */
export const render = (): Promise<string> => renderToString(createSSRApp(App));
