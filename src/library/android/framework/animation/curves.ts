/** The standard easing curves, each from a fraction of the time to a fraction of the way. */
export type Curve = (fraction: number) => number;

export const linear: Curve = (t) => t;

export const accelerateDecelerate: Curve = (t) => Math.cos(Math.fround(t + 1) * Math.PI) / 2 + 0.5;

export function accelerate(factor: number): Curve {
  return (t) => t ** (2 * factor);
}

export function decelerate(factor: number): Curve {
  return (t) => 1 - Math.fround(Math.fround(1 - t) ** (2 * factor));
}

export function anticipate(tension: number): Curve {
  return (t) => t * t * ((tension + 1) * t - tension);
}

export function overshoot(tension: number): Curve {
  return (t) => 1 - anticipate(tension)(1 - t);
}

export function anticipateOvershoot(tension: number): Curve {
  return (t) => (t < 0.5 ? anticipate(tension)(2 * t) : 1 + overshoot(tension)(2 * t - 1)) / 2;
}

export function cycle(cycles: number): Curve {
  return (t) => Math.sin(2 * cycles * Math.PI * t);
}

const BOUNCES = [
  { until: 0.3535, centre: 0, floor: 0 },
  { until: 0.7408, centre: 0.54719, floor: 0.7 },
  { until: 0.9644, centre: 0.8526, floor: 0.9 },
  { until: Infinity, centre: 1.0435, floor: 0.95 },
];

export const bounce: Curve = (fraction) => {
  const t = fraction * 1.1226;
  const { centre, floor } = BOUNCES.find(({ until }) => t < until) ?? BOUNCES[0];
  return 8 * (t - centre) ** 2 + floor;
};

/** The curve through the points that `pointAt` gives for 0 to 1, whose x must never fall. */
export function parametric(pointAt: (parameter: number) => readonly [x: number, y: number]): Curve {
  return (t) => {
    if (t <= 0 || t >= 1) return t <= 0 ? 0 : 1;
    let [low, high] = [0, 1];
    while (high - low > 1e-7) {
      const middle = (low + high) / 2;
      if (pointAt(middle)[0] < t) low = middle;
      else high = middle;
    }
    return pointAt(low)[1];
  };
}

export function cubicBezier(x1: number, y1: number, x2: number, y2: number): Curve {
  const along = (a: number, b: number, s: number): number => 3 * (1 - s) * s * ((1 - s) * a + s * b) + s ** 3;
  return parametric((s) => [along(x1, x2, s), along(y1, y2, s)]);
}

export function quadraticBezier(x: number, y: number): Curve {
  return cubicBezier((2 * x) / 3, (2 * y) / 3, (2 * x + 1) / 3, (2 * y + 1) / 3);
}
