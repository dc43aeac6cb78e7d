import type { Palette } from '../../../canvas/palette';
import type { Lane } from './lanes';
import { blocksOf, type Block, type Frame, type Stretch } from './stretches';

export const ROW_HEIGHT = 20;
export const RULER_HEIGHT = 22;
export const ZOOM_PER_WHEEL_PIXEL = 0.005;

/** In pixels. */
const LEAST_TICK_GAP = 46;
const LEAST_CELL = 9;
const LEAST_TEXT_ROOM = 12;
const INSET = 3;
const LONGEST_TEXT = 40;

export interface Picture {
  readonly frame: Frame;
  readonly height: number;
  readonly length: number;
  /** The rows in view, each with the place of its top edge. A heading has no lane. */
  readonly rows: readonly { readonly top: number; readonly lane?: Lane }[];
  /** The steps in which the fallback ran. */
  readonly fallback: readonly Stretch[];
  readonly loop?: { readonly from: number; readonly period: number };
}

/** Paints the waves in view. Its cost follows the pixels, not the length of the run. */
export class WavePainter {
  private readonly end: number;

  constructor(
    private readonly pen: CanvasRenderingContext2D,
    private readonly palette: Palette,
    private readonly picture: Picture,
  ) {
    this.end = Math.min(this.xOf(picture.length), picture.frame.width);
  }

  paint(): void {
    const { pen, palette } = this;
    const { frame, height, rows, fallback } = this.picture;
    pen.font = `11px ${palette.font}`;
    pen.textBaseline = 'middle';
    this.fill(palette.surface, 0, 0, frame.width, height);
    for (const { left, right } of this.blocks(fallback)) {
      this.fill(palette['warn-soft'], left, 0, right - left, height);
    }
    const gridGap = frame.pitch >= LEAST_CELL ? 1 : this.tickGap();
    for (const step of this.multiplesOf(gridGap)) {
      this.fill(palette.raised, Math.round(this.xOf(step)), 0, 1, height);
    }
    for (const { top, lane } of rows) {
      if (lane) this[lane.form](lane, top + INSET, ROW_HEIGHT - 2 * INSET);
      else this.fill(palette.paper, 0, top, frame.width, ROW_HEIGHT);
    }
    this.ruler();
  }

  private bit(lane: Lane, top: number, height: number): void {
    const ink = this.palette[lane.ink];
    let low = 0;
    for (const { left, right, value } of this.blocks(lane.stretches())) {
      if (left > low) this.fill(ink, low, top + height - 1, left - low, 1);
      this.fill(value ? this.palette[`${lane.ink}-soft`] : ink, left, top, right - left, height);
      this.fill(ink, left, top, right - left, 2);
      this.fill(ink, left, top, 1, height);
      this.fill(ink, right - 1, top, 1, height);
      low = right;
    }
    if (this.end > low) this.fill(ink, low, top + height - 1, this.end - low, 1);
  }

  private bus(lane: Lane, top: number, height: number): void {
    const { palette } = this;
    this.fill(palette['control-border'], 0, top + height / 2, this.end, 1);
    for (const { left, right, value } of this.blocks(lane.stretches())) {
      this.fill(palette[lane.ink], left, top, right - left, height);
      if (value === undefined || right - left < 3) continue;
      this.fill(palette[`${lane.ink}-soft`], left + 1, top + 1, right - left - 1, height - 2);
      const [start, stop] = [Math.max(left, 0) + 4, Math.min(right, this.end) - 1];
      if (stop - start >= LEAST_TEXT_ROOM) this.write(value, start, top + height / 2, stop - start);
    }
  }

  /** Each violation is a cell of its own while there is room to count them. */
  private marks(lane: Lane, top: number, height: number): void {
    const { pen, palette } = this;
    const { pitch } = this.picture.frame;
    this.fill(palette.border, 0, top + height / 2, this.end, 1);
    if (pitch < 2 * LEAST_CELL) {
      for (const { left, right } of this.blocks(lane.stretches())) {
        this.fill(palette[lane.ink], left, top + 2, right - left, height - 4);
      }
      return;
    }
    pen.beginPath();
    for (const block of blocksOf(lane.stretches(), this.picture.frame)) {
      const first = block.left < 0 ? block.left % pitch : block.left;
      for (let left = first; left < Math.min(block.right, this.end) - 1; left += pitch) {
        this.fill(palette[`${lane.ink}-soft`], Math.round(left) + 2, top, pitch - 3, height);
        const [x, y] = [left + pitch / 2, top + height / 2];
        for (const slope of [-3, 3]) {
          pen.moveTo(x - 3, y - slope);
          pen.lineTo(x + 3, y + slope);
        }
      }
    }
    pen.strokeStyle = palette[lane.ink];
    pen.lineWidth = 1.6;
    pen.stroke();
  }

  private ruler(): void {
    const { palette } = this;
    const { frame, fallback } = this.picture;
    this.fill(palette.surface, 0, 0, frame.width, RULER_HEIGHT);
    this.fill(palette.border, 0, RULER_HEIGHT - 1, frame.width, 1);
    for (const { left, right } of this.blocks(fallback)) {
      this.fill(palette.warn, left, RULER_HEIGHT - 3, right - left, 3);
    }
    this.markLoop();
    this.pen.fillStyle = palette.muted;
    for (const step of this.multiplesOf(this.tickGap())) {
      if (step < this.picture.length) this.pen.fillText(String(step), this.xOf(step) + 4, 11);
    }
  }

  /** A band in the ruler from where the loop begins, and a dashed line where each round does. */
  private markLoop(): void {
    const { palette } = this;
    const { loop, frame, height, length } = this.picture;
    if (!loop) return;
    const start = Math.max(0, this.xOf(loop.from));
    if (start >= this.end) return;
    this.fill(palette['accent-soft'], start, 0, this.end - start, RULER_HEIGHT - 1);
    this.fill(palette.accent, start, 0, this.end - start, 2);
    const gap = loop.period > 1 && loop.period * frame.pitch >= LEAST_CELL ? loop.period : length;
    for (let step = loop.from; this.xOf(step) < this.end; step += gap) {
      const x = Math.round(this.xOf(step));
      for (let y = 0; x >= 0 && y < height; y += 7) this.fill(palette.accent, x, y, 1, 4);
    }
  }

  /** On whole pixels, and never too thin to see. */
  private blocks(stretches: readonly Stretch[]): Block[] {
    const { frame } = this.picture;
    return blocksOf(stretches, frame).map(({ left, right, value }) => {
      const start = Math.max(-2, Math.round(left));
      const stop = Math.min(frame.width + 2, Math.round(right));
      return { left: start, right: Math.max(start + 1, stop), value };
    });
  }

  /** 1, 2, 5, 10 and so on: the first that leaves room for the numbers. */
  private tickGap(): number {
    const { frame, length } = this.picture;
    const room = Math.min(LEAST_TICK_GAP, 12 + 7 * String(length).length);
    for (let power = 1; ; power *= 10) {
      const gap = [power, 2 * power, 5 * power].find((steps) => steps * frame.pitch >= room);
      if (gap) return gap;
    }
  }

  private multiplesOf(gap: number): number[] {
    const { offset, pitch } = this.picture.frame;
    const steps = [];
    const first = Math.floor(offset / pitch / gap) * gap;
    for (let step = first; this.xOf(step) <= this.end; step += gap) steps.push(step);
    return steps;
  }

  private write(text: string, x: number, y: number, room: number): void {
    const { pen } = this;
    pen.fillStyle = this.palette.ink;
    pen.fillText(
      shortened(text, (part) => pen.measureText(part).width <= room),
      x,
      y + 0.5,
    );
  }

  private fill(colour: string, x: number, y: number, width: number, height: number): void {
    this.pen.fillStyle = colour;
    this.pen.fillRect(x, y, width, height);
  }

  private xOf(step: number): number {
    return step * this.picture.frame.pitch - this.picture.frame.offset;
  }
}

/** A number at the end stays whole, since it is what tells "Corridor 1" from "Corridor 2". */
export function shortened(text: string, fits: (part: string) => boolean): string {
  if (fits(text)) return text;
  const tail = /\d*$/.exec(text)![0];
  const head = [...text.slice(0, Math.min(text.length - tail.length, LONGEST_TEXT)).trimEnd()];
  const spell = (): string => `${head.join('')}${tail ? '.' : '…'}${tail}`;
  while (head.length > 0 && !fits(spell())) head.pop();
  return head.length > 0 ? spell() : '';
}
