import { JvmException } from '../jvm/exception';

export function illegalArgument(message: string | null = null): JvmException {
  return new JvmException('IllegalArgumentException', message);
}

export function illegalState(message: string | null = null): JvmException {
  return new JvmException('IllegalStateException', message);
}

export function indexOutOfBounds(message: string | null = null): JvmException {
  return new JvmException('IndexOutOfBoundsException', message);
}

export function arrayIndexOutOfBounds(message: string | null = null): JvmException {
  return new JvmException('ArrayIndexOutOfBoundsException', message);
}
