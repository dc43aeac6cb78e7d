import { untrack } from 'svelte';
import type { Outcome, StudioApi } from '../../../src-core/api/api';
import type { Result } from '../../../src-core/engine/result';
import { isAssessmentOf, timingOf } from '../../../src-core/operations/sequencer';
import type { Assessment } from '../../../src-core/sequencer/assessment';
import type { Editor } from '../editor/editor.svelte';
import type { Synthesis } from './synthesis.svelte';

interface Reply {
  readonly result: Result;
  readonly timing: string;
  readonly outcome: Outcome<Assessment | null>;
}

/** Keeps the assessment of the sequencer in step with the controller and the timing. */
export class Assessor {
  private reply: Reply | undefined = $state.raw();

  /** Undefined if the project has no sequencer, or its timing is bad. */
  readonly timing = $derived.by(() => timingOf(this.editor.project));

  /** A file's own figures are never believed, since they take little time to find again. */
  private readonly outcome: Reply['outcome'] | undefined = $derived.by(() => {
    const { answer } = this.synthesis;
    if (!answer) return undefined;
    const { result, isFromFile } = answer;
    if (!isFromFile && isAssessmentOf(this.editor.project, result))
      return { ok: true, value: result };
    const { reply, timing } = this;
    return reply?.result === result && reply.timing === timing ? reply.outcome : undefined;
  });

  /** Always for the present timing. */
  readonly assessment = $derived(this.outcome?.ok ? (this.outcome.value ?? undefined) : undefined);
  readonly failure = $derived(this.outcome?.ok === false ? this.outcome.message : undefined);

  constructor(
    private readonly editor: Editor,
    private readonly synthesis: Synthesis,
    private readonly api: StudioApi,
  ) {}

  /** Run in an effect, it asks the host whenever there is no assessment. Returns the clean-up. */
  follow(): (() => void) | undefined {
    const result = this.synthesis.answer?.result;
    const { timing } = this;
    if (!result?.controller || timing === undefined || this.outcome) return undefined;
    const job = crypto.randomUUID();
    let isAwaited = true;
    const project = untrack(() => this.editor.project);
    void this.api.assess({ job, project, result }).then((outcome) => {
      if (isAwaited) this.reply = { result, timing, outcome };
      isAwaited = false;
    });
    return () => {
      if (isAwaited) void this.api.stop(job);
      isAwaited = false;
    };
  }

  retry(): void {
    this.reply = undefined;
  }
}
