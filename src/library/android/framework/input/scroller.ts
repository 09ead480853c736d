import { type Declaration, libraryClass, typeAlias } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import type { Value } from '../../../../interpreter/values';
import { DEVICE } from '../../../device';
import { cubicBezier, type Curve } from '../animation/curves';
import { interpolate } from '../animation/interpolators';
import { gettersOf } from '../member-tables';
import { LOOPER } from '../time/looper';
import { clamp } from '../util/arithmetic';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    Scroller: Scroller;
    OverScroller: Scroller;
  }
}

const INFLEXION = 0.35;
const DECELERATION_RATE = Math.log(0.78) / Math.log(0.9);
/** Gravity in inches a second squared, tuned by Android's "look and feel" factor. */
const DECELERATION_PER_DPI = 9.80665 * 39.37 * 0.84;
const FLING_CURVE = cubicBezier(0.5 * INFLEXION, 0.5, INFLEXION, 1);

function viscousFluid(t: number): number {
  const x = t * 8;
  return x < 1 ? x - 1 + Math.exp(-x) : 1 - Math.exp(1 - x) * (1 - 1 / Math.E);
}

const SCROLL_CURVE: Curve = (t) => viscousFluid(t) / viscousFluid(1);

/** Serves OverScroller too, whose flings stop at the edge here instead of passing it and coming back. */
class Scroller {
  startX = 0;
  startY = 0;
  currX = 0;
  currY = 0;
  finalX = 0;
  finalY = 0;
  duration = 0;
  isFinished = true;
  friction = 0.015;
  private startTime = 0;
  private curve = SCROLL_CURVE;

  constructor(
    readonly javaClass: string,
    private readonly interpolator: Value,
    private readonly run: Run,
  ) {}

  get timePassed(): number {
    return this.run.state(LOOPER).now - this.startTime;
  }

  get currVelocity(): number {
    if (this.isFinished || this.timePassed >= this.duration) return 0;
    const distance = Math.hypot(this.finalX - this.startX, this.finalY - this.startY);
    const shareAt = (time: number): number => this.curve(time / this.duration);
    return (shareAt(this.timePassed + 1) - shareAt(this.timePassed)) * distance * 1000;
  }

  startScroll(startX: number, startY: number, dx: number, dy: number, duration: number): void {
    const { interpolator, run } = this;
    const looper = run.state(LOOPER);
    Object.assign(this, {
      startX,
      startY,
      currX: startX,
      currY: startY,
      finalX: startX + dx,
      finalY: startY + dy,
      duration,
    });
    this.curve = interpolator === null ? SCROLL_CURVE : (t) => interpolate(interpolator, t, run);
    this.isFinished = false;
    this.startTime = looper.now;
    looper.expectAnimation(looper.now, duration, duration);
  }

  fling(x: number, y: number, velocity: readonly [number, number], [minX, maxX, minY, maxY]: readonly number[]): void {
    const speed = Math.hypot(...velocity);
    const braking = this.friction * DECELERATION_PER_DPI * this.run.state(DEVICE).density * 160;
    const seconds = ((INFLEXION * speed) / braking) ** (1 / (DECELERATION_RATE - 1));
    const [dx, dy] = velocity.map((part) => Math.round((braking * seconds ** DECELERATION_RATE * part) / (speed || 1)));
    this.startScroll(x, y, clamp(x + dx, minX, maxX) - x, clamp(y + dy, minY, maxY) - y, Math.trunc(1000 * seconds));
    this.curve = FLING_CURVE;
  }

  springBack(x: number, y: number, [minX, maxX, minY, maxY]: readonly number[]): boolean {
    const [dx, dy] = [clamp(x, minX, maxX) - x, clamp(y, minY, maxY) - y];
    this.startScroll(x, y, dx, dy, Math.trunc(Math.sqrt(1000 * Math.max(Math.abs(dx), Math.abs(dy)))));
    this.curve = (t) => t * t * (3 - 2 * t);
    this.isFinished = dx === 0 && dy === 0;
    return !this.isFinished;
  }

  computeScrollOffset(): boolean {
    if (this.isFinished) return false;
    if (this.timePassed < this.duration) this.moveTo(this.curve(this.timePassed / this.duration));
    else this.abortAnimation();
    return true;
  }

  abortAnimation(): void {
    this.moveTo(1);
    this.isFinished = true;
  }

  private moveTo(share: number): void {
    this.currX = this.startX + Math.round(share * (this.finalX - this.startX));
    this.currY = this.startY + Math.round(share * (this.finalY - this.startY));
  }
}

function scrollerClass(key: 'Scroller' | 'OverScroller'): Declaration[] {
  return [
    libraryClass(
      'android.widget',
      key,
      { host: Scroller },
      {
        'new(Object context, Interpolator? interpolator = null, boolean flywheel = true)': (
          _context,
          interpolator,
          _flywheel,
          run,
        ) => new Scroller(`android.widget.${key}`, interpolator, run),
        'void startScroll(int startX, int startY, int dx, int dy, int duration = 250)': (
          scroller,
          x,
          y,
          dx,
          dy,
          duration,
        ) => scroller.startScroll(x, y, dx, dy, duration),
        'void fling(int startX, int startY, int velocityX, int velocityY, int minX, int maxX, int minY, int maxY, int overX = 0, int overY = 0)':
          (scroller, x, y, vx, vy, minX, maxX, minY, maxY) => scroller.fling(x, y, [vx, vy], [minX, maxX, minY, maxY]),
        'boolean springBack(int startX, int startY, int minX, int maxX, int minY, int maxY)': (
          scroller,
          x,
          y,
          minX,
          maxX,
          minY,
          maxY,
        ) => scroller.springBack(x, y, [minX, maxX, minY, maxY]),
        'boolean computeScrollOffset()': (scroller) => scroller.computeScrollOffset(),
        'void abortAnimation()': (scroller) => scroller.abortAnimation(),
        'void forceFinished(boolean finished)': (scroller, isFinished) => (scroller.isFinished = isFinished),
        'void setFriction(float friction)': (scroller, friction) => (scroller.friction = friction),
        'void setFinalX(int newX)': (scroller, finalX) => Object.assign(scroller, { finalX, isFinished: false }),
        'void setFinalY(int newY)': (scroller, finalY) => Object.assign(scroller, { finalY, isFinished: false }),
        'int timePassed()': (scroller) => scroller.timePassed,
      },
    ),
    gettersOf(key, ['int startX', 'int startY', 'int currX', 'int currY', 'int finalX', 'int finalY']),
    gettersOf(key, ['int duration', 'boolean isFinished', 'float currVelocity']),
  ];
}

export const scrollerDeclarations: readonly Declaration[] = [
  ...scrollerClass('Scroller'),
  ...scrollerClass('OverScroller'),
  libraryClass(
    'androidx.core.widget',
    'ScrollerCompat',
    { extends: 'OverScroller' },
    {
      'static ScrollerCompat create(Object context, Interpolator? interpolator = null)': (
        _context,
        interpolator,
        run,
      ) => new Scroller('androidx.core.widget.ScrollerCompat', interpolator, run),
    },
  ),
  typeAlias('android.support.v4.widget', 'ScrollerCompat', 'ScrollerCompat'),
];
