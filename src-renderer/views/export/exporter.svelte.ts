import type { StudioApi } from '../../../src-core/api/api';
import { DEFAULT_TIME_LIMIT_SECONDS } from '../../../src-core/base/limits';
import { sentence } from '../../../src-core/base/words';
import type { Result } from '../../../src-core/engine/result';
import { compromisesOf, type Design } from '../../../src-core/formats/export/design';
import type { Target } from '../../../src-core/formats/export/targets';
import { designOf } from '../../../src-core/operations/export/design';
import { withReasons, withVacuity, type Ask } from '../../../src-core/operations/export/questions';
import { timingOf } from '../../../src-core/operations/sequencer';
import type { Assessment } from '../../../src-core/sequencer/assessment';
import type { Editor } from '../../workspace/editor/editor.svelte';

/** The language that was picked last, in any project of this window. */
export const choice: { target: Target } = $state({ target: 'c' });

/** What is known about one result beyond its code. None of it depends on labels. */
type Findings = Pick<Design, 'value' | 'levels' | 'waits' | 'vacuity' | 'reasons'> & {
  readonly assessment?: Assessment;
};

/** Checks one result once more, and finds what an export says about it. */
export class Exporter {
  /** Why nothing can be exported. */
  refusal: readonly string[] | undefined = $state.raw();
  /** While reasons are being looked for. */
  progress: { readonly done: number; readonly total: number } | undefined = $state.raw();
  private findings: Findings | undefined = $state.raw();
  private job: string | undefined;
  private isStopped = false;

  /** Undefined until the controller has passed its check. */
  readonly design: Design | undefined = $derived.by(
    () =>
      this.findings && { ...designOf(this.editor, this.result, this.findings), ...this.findings },
  );

  constructor(
    private readonly editor: Editor,
    private readonly api: StudioApi,
    private readonly result: Result & Pick<Design, 'controller'>,
  ) {}

  get needsReasons(): boolean {
    const { design } = this;
    return design !== undefined && !design.reasons && compromisesOf(design).length > 0;
  }

  async check(): Promise<void> {
    const outcome = await this.api.check({ project: this.editor.project, result: this.result });
    if (!outcome.ok) return this.refuse([outcome.message]);
    const verdict = outcome.value;
    if (!verdict.verified) return this.refuse(verdict.failures.map(({ message }) => message));
    const design = designOf(this.editor, this.result, verdict);
    const { value, levels, waits, vacuity } = await withVacuity(design, this.questioner());
    this.findings = { value, levels, waits, vacuity, assessment: await this.assessment() };
  }

  async findReasons(): Promise<void> {
    const { design, findings } = this;
    if (!design || !findings || this.progress) return;
    this.isStopped = false;
    const { reasons } = await withReasons(design, this.questioner(), (done, total) => {
      this.progress = { done, total };
    });
    this.findings = { ...findings, reasons };
    this.progress = undefined;
  }

  /** Keeps the reasons that have been found. */
  stop(): void {
    this.isStopped = true;
    if (this.job) void this.api.stop(this.job);
  }

  /** By the host, since it would block the window for seconds on a large network. */
  private async assessment(): Promise<Assessment | undefined> {
    const { project } = this.editor;
    if (timingOf(project) === undefined) return undefined;
    const outcome = await this.api.assess({
      job: crypto.randomUUID(),
      project,
      result: this.result,
    });
    return (outcome.ok && outcome.value) || undefined;
  }

  private refuse(reasons: readonly string[]): void {
    this.refusal = reasons.map(sentence);
  }

  /** Each question has the project's time limit. */
  private questioner(): Ask {
    const { project, notices } = this.editor;
    const timeLimit = project.settings?.timeLimit ?? DEFAULT_TIME_LIMIT_SECONDS;
    return async (question) => {
      const stopped = { kind: 'stopped', reason: 'cancelled' } as const;
      if (this.isStopped) return stopped;
      const job = (this.job = crypto.randomUUID());
      const outcome = await this.api.explain({
        job,
        project,
        result: this.result,
        question,
        timeLimit,
      });
      this.job = undefined;
      if (outcome.ok) return outcome.value;
      notices.fail(`A question about the result failed. ${sentence(outcome.message)}`);
      return stopped;
    };
  }
}
