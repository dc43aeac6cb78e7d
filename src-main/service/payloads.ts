import { z } from 'zod';
import type { PayloadOf, RequestName } from '../../src-core/api/requests';
import { LARGEST_FILE_BYTES, TOO_LARGE_FILE } from '../../src-core/base/limits';
import { validateResult } from '../../src-core/engine/result';
import { conform } from '../../src-core/input/json';
import { validateProject } from '../../src-core/operations/load';

const key = z.string().min(1).max(200);
const name = z.string();
// What could not be opened again must not replace a file that can.
const text = z.string().refine((content) => Buffer.byteLength(content) <= LARGEST_FILE_BYTES, {
  error: `cannot be saved: ${TOO_LARGE_FILE}`,
});

const synthesisSchema = z.object({
  job: key,
  project: z.unknown(),
  states: z.int().min(1).optional(),
  timeLimit: z.number().positive().optional(),
});
const explanationSchema = synthesisSchema.omit({ states: true }).extend({
  result: z.unknown(),
  question: z.discriminatedUnion('kind', [
    z.object({ kind: z.enum(['show', 'why']), rule: z.string() }),
    z.object({ kind: z.enum(['defeat', 'vacuity']) }),
  ]),
});
const checkSchema = z.object({ project: z.unknown(), result: z.unknown() });
const draftSchema = z.object({ file: z.object({ handle: key, name }).optional(), text });
// The user picks the folder, and no name may lead out of it or hide in it.
const exportedFileSchema = z
  .object({
    name: key.regex(/^\w+\.\w+$/, 'must be the name of a file, without a folder'),
    text: z.string(),
    encoding: z.literal('base64').optional(),
  })
  .refine((file) => !file.encoding || z.base64().safeParse(file.text).success, {
    path: ['text'],
    error: 'must be base64',
  });
const MOST_EXPORTED_FILES = 200;

const nothing = (): undefined => undefined;
const shaped =
  <T>(schema: z.ZodType<T>) =>
  (value: unknown): T =>
    conform(schema, value);

const READERS: { [N in RequestName]: (value: unknown) => PayloadOf<N> } = {
  environment: nothing,
  synthesize(value) {
    const request = conform(synthesisSchema, value);
    return { ...request, project: validateProject(request.project) };
  },
  explain(value) {
    const { project, result, ...request } = conform(explanationSchema, value);
    return { ...request, project: validateProject(project), result: validateResult(result) };
  },
  stop: shaped(key),
  check(value) {
    const { project, result } = conform(checkSchema, value);
    return { project: validateProject(project), result: validateResult(result) };
  },
  assess(value) {
    const { job } = conform(z.object({ job: key }), value);
    return { job, ...READERS.check(value) };
  },
  initialFile: nothing,
  chooseFile: nothing,
  recentFiles: nothing,
  openRecent: shaped(key),
  save: shaped(z.object({ handle: key, text })),
  saveAs: shaped(z.object({ name, text })),
  exportFile: shaped(z.object({ name, base64: z.base64() })),
  exportFolder: shaped(
    z.object({ name, files: z.array(exportedFileSchema).min(1).max(MOST_EXPORTED_FILES) }),
  ),
  keepDraft: shaped(draftSchema.nullable()),
  recoverDraft: nothing,
};

export function isRequestName(name: unknown): name is RequestName {
  return typeof name === 'string' && Object.hasOwn(READERS, name);
}

/** A window is not trusted: whatever it sends passes through here. */
export function readPayload<N extends RequestName>(name: N, value: unknown): PayloadOf<N> {
  return READERS[name](value);
}
