import { writeFileSync } from 'node:fs';
import { library } from '../src/library';
import { apiPage } from './api-page';

writeFileSync(new URL('../docs/api.md', import.meta.url), apiPage(library.declarations));
