// vite.config.ts
export default { define: { __VUE_OPTIONS_API__: false } }
