export { runCompose, runComposeSnippet } from './runner';
export { composeSubstitute } from './substitute';
