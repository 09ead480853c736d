import { render } from 'preact';
import type { ToPanel } from '../src/panel/protocol';
import { provideAssets } from './assets';
import { Panel } from './frame/Panel';
import { reportFault, send } from './host';
import { onKeyDown } from './keys';
import { keepStateSaved } from './state/persistence';
import { receive } from './state/receive';
import './styles/index.css';

window.addEventListener('error', (event) =>
  reportFault(event.error ?? event.message, event.error instanceof WebAssembly.RuntimeError),
);
window.addEventListener('unhandledrejection', (event) => reportFault(event.reason, false));
window.addEventListener('message', (event: MessageEvent<ToPanel>) => receive(event.data));
window.addEventListener('keydown', onKeyDown);

void provideAssets((document.currentScript as HTMLScriptElement).src);
keepStateSaved();
render(<Panel />, document.getElementById('root') ?? document.body);
send({ type: 'ready' });
