/** A ViewModel is made by its constructor without arguments. Factories and injection are not supported. */
import { type Declaration, extensions, libraryClass, topLevel } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import { Lazy } from '../../kotlin/delegates';
import { COMPOSER } from './composer';
import { CoroutineScope } from './coroutines';
import { Job } from './scheduler';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    ViewModel: ViewModel;
  }
}

class ViewModel {
  readonly scope = new CoroutineScope(new Job());
}

/** Makes a model of the class that the current call asks for. */
function factoryForCall(run: Run): () => Value {
  const receiving = run.receivingType();
  const type = run.typeArguments().at(0) ?? (receiving?.kind === 'class' ? receiving.type : undefined);
  return () => (type ? run.construct(type, []) : run.unknown("A ViewModel's type must be written out"));
}

export const viewModelDeclarations: readonly Declaration[] = [
  libraryClass(
    'androidx.lifecycle',
    'ViewModel',
    { host: ViewModel },
    { 'new()': () => new ViewModel(), 'CoroutineScope viewModelScope': ({ scope }) => scope },
  ),
  topLevel('androidx.lifecycle.viewmodel.compose', {
    'Object viewModel()': (run) => run.state(COMPOSER).remember([], factoryForCall(run)),
  }),
  extensions('androidx.activity', 'ComponentActivity', {
    'Lazy viewModels()': (_, run) => new Lazy(factoryForCall(run)),
  }),
];
