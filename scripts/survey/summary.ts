import { type FileResult, OUTCOMES } from './surveyor';

const CAUSES_LISTED = 25;

export function summaryOf(results: readonly FileResult[]): string {
  const row = (label: string, files: readonly FileResult[]): string =>
    `  ${label.padEnd(30)}${String(files.length).padStart(5)}${`${((100 * files.length) / results.length).toFixed(1)}%`.padStart(8)}`;
  const complete = results.filter(({ status }) => status === 'complete');
  const times = results.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b);
  return [
    `${results.length} files, ${results.flatMap(({ runs }) => runs).length} runs. A file has the status of its worst run.`,
    ...OUTCOMES.map((outcome) =>
      row(
        outcome,
        results.filter(({ status }) => status === outcome),
      ),
    ),
    '',
    row(
      'with a picture',
      results.filter(({ runs }) => runs.some((run) => run.shows)),
    ),
    row(
      'complete, with a picture',
      complete.filter(({ runs }) => runs.some((run) => run.shows)),
    ),
    row(
      'complete, with a draw call',
      complete.filter(({ runs }) => runs.some((run) => run.draws > 0)),
    ),
    '',
    `Time for a file: median ${times[times.length >> 1]} ms, longest ${times.at(-1)} ms.`,
    ...causeLines(results),
  ].join('\n');
}

function causeLines(results: readonly FileResult[]): string[] {
  const counts = new Map<string, number>();
  for (const { runs } of results) {
    for (const cause of new Set(runs.flatMap(({ causes }) => causes))) counts.set(cause, (counts.get(cause) ?? 0) + 1);
  }
  const commonest = [...counts].sort(([, a], [, b]) => b - a).slice(0, CAUSES_LISTED);
  const lines = commonest.map(([cause, count]) => `${String(count).padStart(5)}  ${cause}`);
  return lines.length > 0 ? ['', 'The commonest causes of runs that are not complete, by files:', ...lines] : [];
}
