import type { Site, Unknown, Value } from './values';

/** The run reached text that did not parse, or code that no compiler would take. */
export class InvalidCode extends Error {
  constructor(
    readonly site: Site,
    message = 'This code has a syntax error.',
  ) {
    super(message);
  }
}

/** A library superclass could not be made from an unknown argument, so the object under construction is unknown. */
export class UnknownObject extends InvalidCode {
  constructor(
    site: Site,
    className: string,
    readonly unknown: Unknown,
  ) {
    super(site, `\`${className}\` cannot be made. ${unknown.reason}.`);
  }
}

/** Gives the object that `construct` makes, or the Unknown that kept it from being made. */
export function objectOrUnknown(construct: () => Value): Value {
  try {
    return construct();
  } catch (error) {
    if (error instanceof UnknownObject) return error.unknown;
    throw error;
  }
}
