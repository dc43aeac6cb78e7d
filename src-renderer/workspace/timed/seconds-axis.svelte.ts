import { clamp } from '../../../src-core/base/geometry';
import type { TimeScale } from './time-scale';

/** In pixels. */
const MARGIN = 10;
const SNAP = 4;
/** Browsers lay out nothing much wider. */
const MOST_EXTENT = 4_000_000;

/** Maps times to the timeline's pixels. */
export class SecondsAxis {
  /** Of the part in which the lanes are drawn. */
  width = $state(0);
  /** 1 shows the whole run. */
  private zoom = $state(1);
  private wantedOffset = $state(0);

  constructor(private readonly scale: () => TimeScale) {}

  get extent(): number {
    return this.width * this.zoom;
  }

  get offset(): number {
    return clamp(this.wantedOffset, 0, this.extent - this.width);
  }

  set offset(pixels: number) {
    this.wantedOffset = pixels;
  }

  /** The mapping as it is now. It reads no state, so a painter may call it often. */
  get xOf(): (time: number) => number {
    const [scale, { span, offset }] = [this.scale(), this];
    return (time) => MARGIN + scale.placeOf(time) * span - offset;
  }

  /** A time that is easy to read, and no more than a few pixels off. */
  timeAt(x: number): number {
    return this.scale().snappedAt((x + this.offset - MARGIN) / this.span, SNAP / this.span);
  }

  /** Keeps what is at `x` there. */
  zoomBy(factor: number, x: number): void {
    const place = (x + this.offset - MARGIN) / this.span;
    this.zoom = clamp(this.zoom * factor, 1, MOST_EXTENT / this.width);
    this.offset = MARGIN + place * this.span - clamp(x, 0, this.width);
  }

  fit(): void {
    this.zoom = 1;
  }

  /** Scrolls no further than it takes to show a time. */
  reveal(time: number, margin: number): void {
    const x = this.xOf(time) + this.offset;
    this.offset = clamp(this.offset, x + margin - this.width, x - margin);
  }

  private get span(): number {
    return Math.max(1, this.extent - 2 * MARGIN);
  }
}
