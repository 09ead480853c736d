import { render } from 'preact';
import type { ToPanel } from '../src/panel/protocol';
import { robotoRegular } from '../src/render/skia';
import { Panel } from './frame/Panel';
import { reportFault, send } from './host';
import { onKeyDown } from './keys';
import { provideAssets } from './painting/assets';
import { FILES } from './painting/files';
import { keepStateSaved } from './state/persistence';
import { receive } from './state/receive';
import './styles/index.css';

window.addEventListener('error', (event) => reportFault(event.error ?? event.message));
window.addEventListener('unhandledrejection', (event) => reportFault(event.reason));
window.addEventListener('message', (event: MessageEvent<ToPanel>) => receive(event.data));
window.addEventListener('keydown', onKeyDown);

provideAssets(FILES);
void robotoRegular.load().then(async (file) => document.fonts.add(await new FontFace('Roboto', file.slice()).load()));
keepStateSaved();
render(<Panel />, document.getElementById('root') ?? document.body);
send({ type: 'ready' });
