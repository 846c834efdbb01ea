import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => /^(xl-|[xp]-layer$)/.test(tag);

export default {
  plugins: [vue({ template: { compilerOptions: { isCustomElement } } })],
};
