import type { Change } from '../../../../src-core/sequencer/simulation';
import { formatSeconds } from '../../../../src-core/sequencer/timing';
import type { Palette } from '../../../canvas/palette';
import { describeDuration } from '../../../workspace/timed/durations';
import type { TimeScale } from '../../../workspace/timed/time-scale';
import { ROW_HEIGHT } from '../timeline/waves';
import type { Span, TimedLane } from './lanes';

/** A line of times, and under it one of the gaps between them. */
export const SECONDS_RULER_HEIGHT = 34;

/** In pixels. */
const INSET = 3;
const PADDING = 4;
const LEAST_TICK_GAP = 70;
const LEAST_LINE_GAP = 4;
const HANDLE = 5;
const [TIMES_Y, GAPS_Y] = [10, 25];

export interface TimedPicture {
  readonly width: number;
  readonly height: number;
  readonly scale: TimeScale;
  readonly xOf: (time: number) => number;
  /** The times at the two edges. */
  readonly from: number;
  readonly to: number;
  /** The rows in view, each with the place of its top edge. A heading has no lane. */
  readonly rows: readonly { readonly top: number; readonly lane?: TimedLane }[];
  readonly chosen: Change | undefined;
}

export class TimedPainter {
  constructor(
    private readonly pen: CanvasRenderingContext2D,
    private readonly palette: Palette,
    private readonly picture: TimedPicture,
  ) {}

  paint(): void {
    const { pen, palette } = this;
    const { width, height, rows, xOf } = this.picture;
    pen.font = `11px ${palette.font}`;
    pen.textBaseline = 'middle';
    this.fill('surface', 0, 0, width, height);
    const ticks = this.ticks();
    for (const time of ticks) this.fill('raised', Math.round(xOf(time)), 0, 1, height);
    for (const { top, lane } of rows) {
      if (lane) this.lane(lane, top + INSET, ROW_HEIGHT - 2 * INSET);
      else this.fill('paper', 0, top, width, ROW_HEIGHT);
    }
    this.ruler(ticks);
  }

  private lane({ spans, events = [], most }: TimedLane, top: number, height: number): void {
    const { xOf, width, scale } = this.picture;
    this.fill(
      'control-border',
      xOf(0),
      top + height / 2,
      Math.min(xOf(scale.stops.at(-1)!), width) - xOf(0),
      1,
    );
    for (const span of spans) this.span(span, top, height, events.length > 0 ? HANDLE : 0);
    // A notch under a dark spell marks where it passes the limit.
    for (const { from, to } of most === undefined ? [] : spans) {
      if (from + most! < to) this.fill('bad', xOf(from + most!), top + height - 1, 2, 5);
    }
    const isClear = (event: Change, index: number): boolean =>
      [events[index - 1], events[index + 1]].some(
        (other) => !other || Math.abs(xOf(other.time) - xOf(event.time)) >= HANDLE,
      );
    // Handles that crowd each other would only blot out the row.
    for (const event of events.filter(isClear)) this.handle(event, top + height / 2);
  }

  private span({ from, to, texts, ink }: Span, top: number, height: number, indent: number): void {
    const { xOf, width } = this.picture;
    const left = Math.max(-2, Math.round(xOf(from)));
    const right = Math.min(width + 2, Math.round(xOf(to)));
    if (right < 0 || left > width) return;
    this.fill(ink, left, top, Math.max(1, right - left), height);
    if (right - left < 3) return;
    this.fill(
      ink === 'wire' ? 'raised' : `${ink}-soft`,
      left + 1,
      top + 1,
      right - left - 2,
      height - 2,
    );
    const start = Math.max(left, 0) + PADDING + indent;
    const text = texts.find((one) => start + this.widthOf(one) < right - 2 - indent);
    if (text) this.write(text, 'ink', start, top + height / 2 + 0.5);
  }

  private handle(event: Change, y: number): void {
    const { pen, palette, picture } = this;
    if (event.time < picture.from || event.time > picture.to) return;
    const x = picture.xOf(event.time);
    const isChosen = event === picture.chosen;
    const reach = HANDLE + (isChosen ? 2 : 0);
    pen.beginPath();
    pen.moveTo(x - reach, y);
    pen.lineTo(x, y - reach);
    pen.lineTo(x + reach, y);
    pen.lineTo(x, y + reach);
    pen.closePath();
    pen.fillStyle = isChosen ? palette.accent : palette.surface;
    pen.strokeStyle = isChosen ? palette.accent : palette.ink;
    pen.lineWidth = 1.5;
    pen.fill();
    pen.stroke();
  }

  /** On an elastic scale the times at which something happens, and else round ones. */
  private ticks(): number[] {
    const { scale, xOf, from, to, width } = this.picture;
    if (scale.isElastic) {
      const first = Math.max(
        0,
        scale.stops.findLastIndex((time) => time <= from),
      );
      const last = scale.stops.findIndex((time) => time >= to);
      let before = -Infinity;
      return scale.stops.slice(first, last < 0 ? undefined : last + 1).filter((time) => {
        const isApart = xOf(time) - before >= LEAST_LINE_GAP;
        if (isApart) before = xOf(time);
        return isApart;
      });
    }
    const least = Math.max(1, LEAST_TICK_GAP / (xOf(1) - xOf(0)));
    const power = 10 ** Math.floor(Math.log10(least));
    const gap = [1, 2, 5, 10].find((factor) => factor * power >= least)! * power;
    const ticks = [];
    for (let time = Math.floor(from / gap) * gap; xOf(time) < width; time += gap) ticks.push(time);
    return ticks.filter((time) => time <= scale.stops.at(-1)!);
  }

  private ruler(ticks: readonly number[]): void {
    const { xOf, width, scale } = this.picture;
    this.fill('surface', 0, 0, width, SECONDS_RULER_HEIGHT);
    this.fill('border', 0, SECONDS_RULER_HEIGHT - 1, width, 1);
    let taken = 0;
    ticks.forEach((time, index) => {
      const [x, text] = [Math.round(xOf(time)), formatSeconds(time)];
      const isLabelled = x >= taken && x + PADDING + this.widthOf(text) <= width;
      const top = isLabelled ? 3 : GAPS_Y - 6;
      this.fill('control-border', x, top, 1, SECONDS_RULER_HEIGHT - top);
      if (isLabelled) this.write(text, 'ink', x + PADDING, TIMES_Y);
      if (isLabelled) taken = x + this.widthOf(text) + 2 * PADDING;
      if (scale.isElastic && index > 0) this.gap(ticks[index - 1], time);
    });
  }

  private gap(from: number, to: number): void {
    const { xOf, width } = this.picture;
    const [left, right] = [Math.max(0, xOf(from)), Math.min(width, xOf(to))];
    const text = describeDuration(to - from);
    const spare = right - left - this.widthOf(text);
    if (spare >= PADDING) this.write(text, 'muted', left + spare / 2, GAPS_Y);
  }

  private widthOf(text: string): number {
    return this.pen.measureText(text).width;
  }

  private write(text: string, ink: keyof Palette, x: number, y: number): void {
    this.pen.fillStyle = this.palette[ink];
    this.pen.fillText(text, x, y);
  }

  private fill(ink: keyof Palette, x: number, y: number, width: number, height: number): void {
    this.pen.fillStyle = this.palette[ink];
    this.pen.fillRect(x, y, width, height);
  }
}
