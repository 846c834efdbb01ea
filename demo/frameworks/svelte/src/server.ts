import { render as renderComponent } from 'svelte/server';
import App from './App.svelte';

/** The HTML that goes inside `#app`. */
export const render = (): string => renderComponent(App).body;
