import { untrack } from 'svelte';
import { describeSize } from '../../../src-core/controller/machine/controller';
import type { Result } from '../../../src-core/engine/result';
import type { Objective } from '../../../src-core/specification/specification';
import type { Editor } from '../editor/editor.svelte';
import { gradesOf, type Grade } from './comparison';
import type { Synthesis } from './synthesis.svelte';

const MOST_RUNS = 20;

export interface PastRun {
  /** From 1. */
  readonly number: number;
  readonly objective: Objective['name'];
  readonly optimal?: Result['optimal'];
  /** In words. */
  readonly size: string;
  readonly chatter: number;
  /** Under `steady`, the demand that each tier is served. */
  readonly served?: readonly number[];
  readonly grades: readonly Grade[];
}

/** The verified controllers of the open project, oldest first. They are not saved with it. */
export class RunLog {
  runs: readonly PastRun[] = $state.raw([]);
  private latest?: Result;

  /** Run in an effect, it notes each new result while that still fits the rules. */
  follow(editor: Editor, synthesis: Synthesis): void {
    const result = synthesis.answer?.result;
    if (!result?.controller || !result.levels || result === this.latest) return;
    this.latest = result;
    const { controller, levels, optimal, chatter = 0, value } = result;
    untrack(() => {
      const run = {
        number: (this.runs.at(-1)?.number ?? 0) + 1,
        objective: editor.specification.objective.name,
        // A file's claim to be the best is not checked.
        optimal: synthesis.answer?.isFromFile ? undefined : optimal,
        size: describeSize(controller),
        chatter,
        served: editor.specification.objective.steady && value,
        grades: gradesOf(editor.specification, levels),
      };
      this.runs = [...this.runs, run].slice(-MOST_RUNS);
    });
  }
}
