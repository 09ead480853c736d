/** Where the engine could not do quite what a device does, in words for the user. */
export interface Remark {
  readonly code: 'font-substituted' | 'glyph-missing' | 'path-effect-limit' | 'approximated';
  readonly message: string;
  readonly severity: 'warning' | 'info';
}
