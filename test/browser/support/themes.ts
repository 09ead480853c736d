/** The colours that VS Code hands a webview, as in its default themes. Columns: light, dark, high contrast. */
const COLORS: Record<string, (string | undefined)[]> = {
  'editor-background': ['#ffffff', '#1f1f1f', '#000000'],
  foreground: ['#3b3b3b', '#cccccc', '#ffffff'],
  'icon-foreground': ['#3b3b3b', '#cccccc', '#ffffff'],
  focusBorder: ['#005fb8', '#0078d4', '#f38518'],
  contrastBorder: [undefined, undefined, '#6fc3df'],
  contrastActiveBorder: [undefined, undefined, '#f38518'],
  'panel-border': ['#e5e5e5', '#2b2b2b', '#6fc3df'],
  'widget-border': ['#e5e5e5', '#313131', '#6fc3df'],
  'editorWidget-background': ['#f8f8f8', '#202020', '#0c141f'],
  'editorWarning-foreground': ['#bf8803', '#cca700', '#ffd370'],
  'editorError-foreground': ['#e51400', '#f14c4c', '#f48771'],
  'editorInfo-foreground': ['#1a85ff', '#3794ff', '#3794ff'],
  'textLink-foreground': ['#005fb8', '#4daafc', '#21a6ff'],
  'button-background': ['#005fb8', '#0078d4', undefined],
  'button-foreground': ['#ffffff', '#ffffff', '#ffffff'],
  'button-border': ['#0000001a', '#ffffff12', '#6fc3df'],
  'input-background': ['#ffffff', '#313131', '#000000'],
  'input-foreground': ['#3b3b3b', '#cccccc', '#ffffff'],
  'input-border': ['#cecece', '#3c3c3c', '#6fc3df'],
  'input-placeholderForeground': ['#767676', '#989898', '#ffffffb3'],
  'dropdown-background': ['#ffffff', '#313131', '#000000'],
  'dropdown-foreground': ['#3b3b3b', '#cccccc', '#ffffff'],
  'dropdown-border': ['#cecece', '#3c3c3c', '#6fc3df'],
  'list-hoverBackground': ['#f2f2f2', '#2a2d2e', '#ffffff1a'],
  'list-activeSelectionBackground': ['#e8e8e8', '#04395e', undefined],
  'list-activeSelectionForeground': ['#000000', '#ffffff', undefined],
  'list-inactiveSelectionBackground': ['#e4e6f1', '#37373d', undefined],
  'progressBar-background': ['#005fb8', '#0078d4', '#6fc3df'],
};

export const THEMES = ['light', 'dark', 'high-contrast'] as const;
export type ThemeName = (typeof THEMES)[number];

export function themeVariables(theme: ThemeName): [name: string, value: string][] {
  const colors = Object.entries(COLORS).map(([name, values]) => [name, values[THEMES.indexOf(theme)]]);
  const fonts = [
    ['font-family', 'Roboto, sans-serif'],
    ['editor-font-family', 'monospace'],
  ];
  return [...colors, ...fonts].flatMap(([name, value]) =>
    value ? [[`--vscode-${name}`, value] as [string, string]] : [],
  );
}
