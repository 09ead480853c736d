import { loadRunner } from './compiled-runner';

loadRunner(__dirname).runner.serve();
