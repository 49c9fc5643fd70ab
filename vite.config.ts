import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  build: { outDir: 'dist/site', target: 'es2023' },
  // A module worker cannot start from a blob in a sandboxed frame, whose origin is "null".
  worker: { format: 'iife' },
});
