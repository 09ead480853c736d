import { castNumber } from '../../../interpreter/numbers';
import { Unknown, type Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { mapped, type Values } from '../collections/pipeline';
import { Optional } from '../util/optional';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    BaseStream: Stream;
  }
}

export type StreamElement = 'int' | 'long' | 'double' | 'Object';

export const STREAM_PREFIXES = { int: 'Int', long: 'Long', double: 'Double', Object: '' } as const;

/** The host of Stream, IntStream, LongStream and DoubleStream. */
export class Stream {
  private isUsed = false;

  constructor(
    private readonly source: Values,
    readonly element: StreamElement = 'Object',
  ) {}

  get javaClass(): string {
    return `java.util.stream.${STREAM_PREFIXES[this.element]}Stream`;
  }

  /** The elements, which can be had only once. */
  consume(): Values {
    if (this.isUsed) throw new JvmException('IllegalStateException', 'stream has already been operated upon or closed');
    this.isUsed = true;
    return mapped(this.source, (value) => this.asElement(value));
  }

  through(step: (values: Values) => Values, element: StreamElement = this.element): Stream {
    return new Stream(step(this.consume()), element);
  }

  asElement(value: Value): Value {
    return this.element === 'Object' || value instanceof Unknown ? value : castNumber(value, this.element);
  }

  optional(value: Value | undefined): Optional {
    return new Optional(value ?? null, `Optional${STREAM_PREFIXES[this.element]}`);
  }
}
