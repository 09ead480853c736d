import type { Site } from './values';

/** The run reached text that did not parse, or code that no compiler would take. */
export class InvalidCode extends Error {
  constructor(
    readonly site: Site,
    message = 'This code has a syntax error.',
  ) {
    super(message);
  }
}
