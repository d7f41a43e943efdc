// Classic scripts, not modules: a browser refuses modules to a page that is opened from disk.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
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

/**
 * Two compressors would fetch their WebAssembly, which neither a page on disk nor the server's policy allows.
 * Both also take bytes. By module: where it gives the address, and how to get the bytes as base64.
 */
const FETCHED = {
  '/zstd-wasm/dist/web/index.web.js': [
    /new URL\(`.\/zstd.wasm`, import.meta.url\).href/,
    (_, id) => readFileSync(join(dirname(id), 'zstd.wasm'), 'base64'),
  ],
  '/foras.wasm.mjs': [/"data:application\/wasm;base64,(.*)"/, (match) => match[1]],
};

const inlineWebAssembly = {
  name: 'inline-webassembly',
  enforce: 'pre',
  transform(code, id) {
    const [address, base64Of] = Object.entries(FETCHED).find(([name]) => id.endsWith(name))?.[1] ?? [];
    if (!address) return undefined;
    const match = address.exec(code);
    if (!match) throw new Error(`${id} no longer finds its WebAssembly by ${address}.`);
    return code.replace(
      address,
      `Uint8Array.from(atob('${base64Of(match, id)}'), (letter) => letter.charCodeAt(0))`,
    );
  },
};

// From disk, no worker may be started by URL either. The page then loads this as a script, and starts the
// function's text: see src/data/connection.ts.
const worker = {
  plugins: [inlineWebAssembly],
  publicDir: false,
  build: {
    license: { fileName: 'worker-third-party.txt' },
    chunkSizeWarningLimit: 2048,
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

const editor = {
  publicDir: false,
  build: {
    license: { fileName: 'editor-third-party.txt' },
    emptyOutDir: false,
    rolldownOptions: {
      input: 'src/editor/main.ts',
      preserveEntrySignatures: 'strict',
      output: { format: 'iife', name: 'ubiEditor', entryFileNames: 'editor.js' },
    },
  },
};

export default defineConfig(({ mode }) => ({ ...shared, ...{ page, worker, editor }[mode] }));
