import { effectSegmentCount } from '../../render/effects/effect-cost';
import type { PathEffectData, Shape } from '../../trace/drawing';
import type { Remark } from '../remark';

const SEGMENTS_PER_DRAW = 10_000;
const SEGMENTS_PER_CANVAS = 100_000;

/** Keeps path effects from cutting shapes into more pieces than Skia can draw in a moment. */
export class EffectBudget {
  private spent = 0;

  /** Undefined if the effect can be afforded. Otherwise, why not. */
  refusal(shape: Shape, effect: PathEffectData): Remark | undefined {
    const count = Math.round(effectSegmentCount(shape, effect));
    if (count <= SEGMENTS_PER_DRAW && this.spent + count <= SEGMENTS_PER_CANVAS) {
      this.spent += count;
      return undefined;
    }
    const [wanted, perDraw, perCanvas] = [count, SEGMENTS_PER_DRAW, SEGMENTS_PER_CANVAS].map((n) =>
      n.toLocaleString('en-US'),
    );
    const cause =
      count <= SEGMENTS_PER_DRAW
        ? `Path effects on this canvas have passed the limit of ${perCanvas} pieces in all`
        : `This path effect would cut the shape into about ${wanted} pieces, past the limit of ${perDraw}`;
    const message = `${cause}, so it is refused. Use longer intervals or a shorter path.`;
    return { code: 'path-effect-limit', severity: 'warning', message };
  }
}
