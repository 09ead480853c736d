export interface PageOptions {
  /** The address of the built `dist` folder as the page sees it, without a closing slash. */
  readonly distUrl: string;
  /** The origin that serves it: the webview's `cspSource`. */
  readonly source: string;
  /** Random for each load. */
  readonly nonce: string;
}

/** The panel's HTML. The script finds Skia, the font and its worker beside its own address. */
export function panelPage({ distUrl, source, nonce }: PageOptions): string {
  const policy = [
    "default-src 'none'",
    `connect-src ${source} blob:`,
    'worker-src blob:',
    `font-src ${source}`,
    `style-src ${source}`,
    `script-src 'nonce-${nonce}' 'wasm-unsafe-eval'`,
  ].join('; ');
  const dist = distUrl.replace(/["&<]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="UTF-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>DrawLens preview</title>
    <link rel="stylesheet" href="${dist}/webview.css">
  </head>
  <body>
    <div id="root"></div>
    <script nonce="${nonce}" src="${dist}/webview.js"></script>
  </body>
</html>`;
}
