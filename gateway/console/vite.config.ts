import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';

const GATEWAY = 'http://127.0.0.1:4000';

export default defineConfig({
  plugins: [vue()],
  resolve: { alias: { '@': `${import.meta.dirname}/src` } },
  build: {
    assetsDir: 'console/assets',
    reportCompressedSize: false,
    license: true,
    chunkSizeWarningLimit: 800,
  },
  // While developing, what is not the app's own source comes from a running `serve`.
  server: { proxy: { '^/(?!$|\\?|src/|@|node_modules/)': GATEWAY } },
});
