import type { PrimitiveName } from '../types';
import { UNIT } from '../values';
import { Label, type Assembler } from './assembler';
import { Op } from './instruction';
import { convert } from './numbers';
import { Register } from './register';

/** A value that is `kept` must have one shape on all paths. That of the whole program is `returned`. */
export type JoinedValue = 'ignored' | 'kept' | 'returned';

/** Where paths meet: after a choice, at the end of a function, at the end of a pass. Each brings a value. */
export class Join {
  private readonly label = new Label();
  private result: Register | undefined = undefined;

  constructor(
    private readonly assembler: Assembler,
    private readonly value: JoinedValue,
    private readonly type?: PrimitiveName,
  ) {}

  arrive(given: Register): never {
    const { assembler, value } = this;
    if (value === 'returned') assembler.add(Op.Result, undefined, given);
    else if (value === 'kept') this.keep(convert(assembler, given, this.type));
    return assembler.jump(this.label);
  }

  /** Goes on here, once every path is translated. */
  land(): Register {
    this.assembler.land(this.label);
    return this.result ?? this.assembler.constant(UNIT);
  }

  private keep(value: Register): void {
    if (value.sample !== UNIT) this.assembler.copy(value, (this.result ??= new Register(value.sample, 'temporary')));
    else if ((this.result ??= value).sample !== UNIT) this.assembler.miss();
  }
}
