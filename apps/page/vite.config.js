// Classic scripts, not modules: a browser refuses modules to a page that is opened from disk.
import { defaultClientConditions, defineConfig } from 'vite';

const shared = {
  base: './',
  resolve: { conditions: ['ubi-source', ...defaultClientConditions] },
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
};

const page = {
  plugins: [
    {
      name: 'classic-script',
      transformIndexHtml: {
        order: 'post',
        handler: (html) => html.replace('type="module"', 'defer').replaceAll(' crossorigin', ''),
      },
    },
  ],
  build: {
    license: { fileName: 'page-third-party.txt' },
    cssCodeSplit: false,
    modulePreload: false,
    rolldownOptions: {
      output: { format: 'iife', entryFileNames: 'page.js', assetFileNames: 'page[extname]' },
    },
  },
};

// From disk, no worker may be started by URL either. The page then loads this as a script, and starts the
// function's text: see src/data/connection.ts.
const worker = {
  publicDir: false,
  build: {
    license: { fileName: 'worker-third-party.txt' },
    emptyOutDir: false,
    rolldownOptions: {
      input: 'src/worker/main.ts',
      // Vite's helper for import() mentions it, though in this one file there is nothing to fetch.
      transform: { define: { 'import.meta': '{}' } },
      output: {
        format: 'iife',
        entryFileNames: 'worker.js',
        postBanner: 'function ubiWorker() {',
        postFooter: "}\nif (typeof document === 'undefined') ubiWorker();",
      },
    },
  },
};

export default defineConfig(({ mode }) => ({ ...shared, ...(mode === 'worker' ? worker : page) }));
