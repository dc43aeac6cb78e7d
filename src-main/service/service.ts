import type { Environment, Outcome } from '../../src-core/api/api';
import type { PayloadOf, RequestName, ValueOf } from '../../src-core/api/requests';
import { InputError } from '../../src-core/base/errors';
import type { Progress } from '../../src-core/engine/host';
import { causeOf, messageOf } from '../errors';
import { filesInTheWay, writeAtomically, writeIntoFolder } from '../files/write';
import { runExplanation } from '../jobs/explanation';
import type { TaskPool } from '../jobs/pool';
import { runSynthesis } from '../jobs/synthesis';
import { Documents } from './documents';
import { readPayload } from './payloads';

/** Ways to ask the user for a path. Undefined means that they cancelled. */
export interface Dialogs {
  chooseProject(): Promise<string | undefined>;
  chooseDestination(suggestedName: string): Promise<string | undefined>;
  chooseFolder(): Promise<string | undefined>;
  mayReplace(folder: string, names: readonly string[]): Promise<boolean>;
}

export interface ServiceOptions {
  readonly host: Environment['host'];
  readonly version: string;
  readonly pool: TaskPool;
  readonly dataDirectory: string;
  readonly initialPath?: string;
  /** Absent where the window uploads and downloads instead. */
  readonly dialogs?: Dialogs;
}

/** The window that a request came from. */
export interface Caller {
  readonly window: number;
  /** Aborts when the page is gone, which ends its jobs. */
  readonly signal: AbortSignal;
  onProgress(job: string, progress: Progress): void;
}

type Handlers = {
  [N in RequestName]: (payload: PayloadOf<N>, caller: Caller) => Promise<ValueOf<N>>;
};

/** What stands behind `StudioApi`, for every host. */
export class StudioService {
  private readonly documents: Documents;
  private readonly jobs = new Map<string, AbortController>();

  constructor(private readonly options: ServiceOptions) {
    this.documents = new Documents(options.dataDirectory);
  }

  /** Never rejects. */
  async handle<N extends RequestName>(
    name: N,
    payload: unknown,
    caller: Caller,
  ): Promise<Outcome<ValueOf<N>>> {
    try {
      return { ok: true, value: await this.handlers[name](readPayload(name, payload), caller) };
    } catch (error) {
      return { ok: false, cause: causeOf(error), message: messageOf(error) };
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.options.pool.close(), this.documents.settled()]);
  }

  private readonly handlers: Handlers = {
    environment: async () => {
      const { host, version, pool } = this.options;
      return { host, version, solver: pool.solver.name, notice: pool.solver.notice };
    },
    synthesize: (request, caller) =>
      this.stoppable(request.job, caller, (signal) =>
        runSynthesis(this.options.pool, request, {
          signal,
          onProgress: (progress) => caller.onProgress(request.job, progress),
        }),
      ),
    explain: (request, caller) =>
      this.stoppable(request.job, caller, (signal) =>
        runExplanation(this.options.pool, request, signal),
      ),
    stop: async (job, { window }) => {
      this.jobs.get(jobKey(window, job))?.abort();
      return null;
    },
    check: async ({ project, result: { controller } }, { signal }) => {
      if (!controller) throw InputError.at([], 'This result has no controller to check.');
      return this.options.pool.run({ kind: 'check', project, controller }, { signal });
    },
    assess: ({ job, project, result: { controller } }, caller) =>
      this.stoppable(job, caller, async (signal) => {
        if (!controller) throw InputError.at([], 'This result has no controller to sequence.');
        const task = { kind: 'assess', project, controller } as const;
        return (await this.options.pool.run(task, { signal })) ?? null;
      }),
    initialFile: async (_, { window }) => {
      const path = this.options.initialPath;
      return path === undefined ? null : this.documents.open(path, window);
    },
    chooseFile: async (_, { window }) => {
      const path = await this.dialogs().chooseProject();
      return path === undefined ? null : this.documents.open(path, window);
    },
    recentFiles: (_, { window }) => this.documents.recentFiles(window),
    openRecent: (handle, { window }) => this.documents.open(this.documents.pathOf(handle), window),
    save: ({ handle, text }) => this.documents.save(this.documents.pathOf(handle), text),
    saveAs: async ({ name, text }, { window }) => {
      const path = await this.dialogs().chooseDestination(name);
      return path === undefined ? null : { file: await this.documents.save(path, text, window) };
    },
    exportFile: async ({ name, base64 }) => {
      const path = await this.dialogs().chooseDestination(name);
      if (path !== undefined) await writeAtomically(path, Buffer.from(base64, 'base64'));
      return path !== undefined;
    },
    exportFolder: async ({ files }) => {
      const folder = await this.dialogs().chooseFolder();
      if (folder === undefined) return false;
      const names = await filesInTheWay(folder, files);
      if (names.length > 0 && !(await this.dialogs().mayReplace(folder, names))) return false;
      await writeIntoFolder(folder, files);
      return true;
    },
    keepDraft: async (draft, { window }) => {
      await this.documents.keepDraft(window, draft);
      return null;
    },
    recoverDraft: (_, { window }) => this.documents.recoverDraft(window),
  };

  private async stoppable<T>(
    job: string,
    caller: Caller,
    run: (signal: AbortSignal) => Promise<T>,
  ): Promise<T> {
    const key = jobKey(caller.window, job);
    if (this.jobs.has(key)) throw InputError.at(['job'], 'this job is already running');
    const stopper = new AbortController();
    this.jobs.set(key, stopper);
    try {
      return await run(AbortSignal.any([stopper.signal, caller.signal]));
    } finally {
      this.jobs.delete(key);
    }
  }

  private dialogs(): Dialogs {
    if (!this.options.dialogs) throw InputError.at([], 'This host has no file dialogs.');
    return this.options.dialogs;
  }
}

/** Windows name their jobs without knowing of each other. */
function jobKey(window: number, job: string): string {
  return `${window}:${job}`;
}
