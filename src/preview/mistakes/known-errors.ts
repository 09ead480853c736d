import type { JvmException } from '../../jvm/exception';

export interface KnownError {
  readonly code: string;
  /** What to do about it. */
  readonly wayOut: string;
}

const KNOWN_ERRORS: readonly (KnownError & { readonly detail: string })[] = [
  {
    detail: 'Underflow in restore',
    code: 'restore-underflow',
    wayOut: 'Remove this restore, or add the `save()` that it belongs to.',
  },
  {
    detail: 'Invalid Region.Op',
    code: 'forbidden-clip-op',
    wayOut:
      'Since API 28 a clip can only shrink. Combine the shapes with `Path.op` and clip to the result, or use `save()` ' +
      'and `restore()` to get a wider clip back. To see what this once did, set the input `api` to 25.',
  },
];

/** The exceptions of android.graphics whose own message does not say what to do. */
export function knownErrorOf({ detail }: JvmException): KnownError | undefined {
  return KNOWN_ERRORS.find((known) => detail?.startsWith(known.detail));
}
