// The parts that load when they are needed. They lie beside the page or, in the build that is one file, inside it.
export const WORKER = 'worker.js';
export const EDITOR = 'editor.js';
export const MANUAL = 'manual.html';

const urls = new Map<string, string>();

export const isOneFile = () => document.getElementById(WORKER) !== null;

export function urlOf(name: string): string {
  const embedded = document.getElementById(name);
  if (embedded && !urls.has(name)) {
    const blob = new Blob([JSON.parse(embedded.textContent) as string], { type: embedded.dataset.type });
    urls.set(name, URL.createObjectURL(blob));
  }
  return urls.get(name) ?? name;
}

/** Runs a classic script, and gives the global that it defines. */
export function loadScript(name: string, global: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    if (global in window) return resolve(Reflect.get(window, global));
    const script = Object.assign(document.createElement('script'), { src: urlOf(name) });
    script.onload = () => resolve(Reflect.get(window, global));
    script.onerror = () => reject(new Error(`${name} did not load. It must lie beside this page.`));
    document.head.append(script);
  });
}
