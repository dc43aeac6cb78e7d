import { clamp } from '../../../src-core/base/geometry';
import { countUpTo } from './recording';

/** In milliseconds. Gaps much longer than this grow only with their logarithm. */
const BRIEF = 100;

/** Maps a run's times to places from 0 to 1, evenly between any two of its `stops`. */
export class TimeScale {
  private readonly places = [0];

  /** The stops ascend from 0 to the end. Without `isElastic`, every second is as wide as any other. */
  constructor(
    readonly stops: readonly number[],
    readonly isElastic: boolean,
  ) {
    let total = 0;
    for (let index = 1; index < stops.length; index++) {
      const gap = stops[index] - stops[index - 1];
      this.places.push((total += isElastic ? Math.log1p(gap / BRIEF) : gap));
    }
    this.places = this.places.map((place) => place / total);
  }

  placeOf(time: number): number {
    return interpolate(this.stops, this.places, time);
  }

  timeAt(place: number): number {
    return interpolate(this.places, this.stops, clamp(place, 0, 1));
  }

  /** The nearest stop if it is within `reach` of the place, and else the roundest time that is. */
  snappedAt(place: number, reach: number): number {
    const after = countUpTo(this.places, place);
    const distanceTo = (time: number): number => Math.abs(this.placeOf(time) - clamp(place, 0, 1));
    const [nearest] = this.stops
      .slice(Math.max(0, after - 1), after + 1)
      .sort((one, other) => distanceTo(one) - distanceTo(other));
    if (distanceTo(nearest) <= reach) return nearest;
    const time = this.timeAt(place);
    for (let unit = 1e9; unit > 1; unit /= 10) {
      const round = Math.round(time / unit) * unit;
      if (distanceTo(round) <= reach) return round;
    }
    return Math.round(time);
  }
}

function interpolate(from: readonly number[], to: readonly number[], value: number): number {
  const index = clamp(countUpTo(from, value) - 1, 0, from.length - 2);
  const share = (value - from[index]) / (from[index + 1] - from[index]);
  return to[index] + share * (to[index + 1] - to[index]);
}
