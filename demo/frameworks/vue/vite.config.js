import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => /^xl-|^(x|p|accelerax|parallax)-(layer|stack)$/.test(tag);

export default {
  plugins: [vue({ template: { compilerOptions: { isCustomElement } } })],
};
