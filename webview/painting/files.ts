const scriptUrl = (document.currentScript as HTMLScriptElement).src;
const beside = (name: string): string => new URL(name, scriptUrl).href;

/** What the page loads besides its script. */
export const FILES = {
  skia: beside('canvaskit.wasm'),
  font: beside('fonts/Roboto_400Regular.ttf'),
  worker: beside('webview-worker.js'),
};
