import { z } from 'zod';
import { InputError, type Diagnostic, type JsonPath } from '../base/errors';
import { BeyondLimit } from './checks';
import { checkJsonSize, checkSyntax, offsetsOf } from './json-syntax';
import { positionFinder, quote } from './text';

// The window's content security policy forbids the `eval` with which zod compiles its schemas.
z.config({ jitless: true });

const MOST_DIAGNOSTICS_SHOWN = 20;
/** Beyond these, the first fault ends the check, since all faults together could fill the memory. */
const VALUES_CHECKED_IN_FULL = 20_000;

/** Parses JSON and hands it to `read`. Faults that `read` finds gain their line and column. */
export function readJson<T>(text: string, read: (value: unknown) => T): T {
  const source = text.replace(/^\uFEFF+/, '');
  checkJsonSize(source);
  let result: T;
  try {
    result = read(JSON.parse(source));
  } catch (error) {
    if (!(error instanceof BeyondLimit)) checkSyntax(source);
    throw error instanceof InputError ? located(error, source) : error;
  }
  checkSyntax(source);
  return result;
}

function located({ diagnostics }: InputError, source: string): InputError {
  const shown = diagnostics.slice(0, MOST_DIAGNOSTICS_SHOWN);
  const offsets = offsetsOf(
    source,
    shown.map(({ path }) => path),
  );
  const positionAt = positionFinder(source);
  return new InputError(
    shown.map((diagnostic, index) => ({ ...diagnostic, ...positionAt(offsets[index]) })),
  );
}

/** Returns the value itself, not the schema's copy, so unknown fields and their order survive. */
export function conform<T>(schema: z.ZodType<T>, value: unknown): T {
  const diagnostics = [...miscasedFields(schema, value), ...schemaDiagnostics(schema, value, [])];
  if (diagnostics.length > 0) throw new InputError(diagnostics);
  return value as T;
}

function schemaDiagnostics(schema: z.core.$ZodType, value: unknown, base: JsonPath): Diagnostic[] {
  const { error } = z.safeParse(schema, value, { error: describeIssue });
  return (error?.issues ?? []).map(({ path, message }) => ({
    path: [...base, ...(path as JsonPath)],
    message,
  }));
}

/**
 * Kept as an unknown field, `"Role": "critical"` would silently drop a hard rule. Far into a large
 * document, this walk also throws the first fault of any kind that it meets.
 */
function miscasedFields(rootSchema: z.core.$ZodType, root: unknown): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const path: (string | number)[] = [];
  let visited = 0;
  const descend = (schema: z.core.$ZodType, value: unknown, key: string | number): void => {
    path.push(key);
    visit(schema, value);
    path.pop();
  };
  const visitFields = ({ shape }: z.ZodObject, fields: Record<string, unknown>): void => {
    const known = Object.keys(shape);
    for (const key of known) descend(shape[key], fields[key], key);
    for (const key of Object.keys(fields).filter((name) => !known.includes(name))) {
      const meant = known.find((name) => name.toLowerCase() === key.trim().toLowerCase());
      if (meant)
        diagnostics.push({ path: [...path, key], message: `this field is spelled "${meant}"` });
    }
  };
  const visit = (schema: z.core.$ZodType, value: unknown): void => {
    const isFar = ++visited > VALUES_CHECKED_IN_FULL;
    if (schema instanceof z.ZodOptional) {
      if (value !== undefined) visit(schema.unwrap(), value);
    } else if (schema instanceof z.ZodArray && Array.isArray(value)) {
      value.forEach((item, index) => descend(schema.element, item, index));
    } else if (schema instanceof z.ZodRecord && isRecord(value)) {
      for (const key of Object.keys(value)) descend(schema.valueType, value[key], key);
    } else if (schema instanceof z.ZodObject && isRecord(value)) visitFields(schema, value);
    else if (isFar && !z.validate(schema, value))
      diagnostics.push(...schemaDiagnostics(schema, value, path));
    if (isFar && diagnostics.length > 0) throw new InputError(diagnostics);
  };
  visit(rootSchema, root);
  return diagnostics;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Tells a file of another format, or from a newer Leeway, apart from a damaged one. */
export function checkHeader(value: unknown, format: string, newestVersion: number): void {
  const header = (value ?? {}) as { format?: unknown; version?: unknown };
  if (header.format !== format) {
    throw InputError.at(['format'], `must be "${format}", ${found(header.format)}`);
  }
  if (typeof header.version === 'number' && header.version > newestVersion) {
    throw InputError.at(
      ['version'],
      `version ${header.version} is newer than this Leeway, which reads up to version ${newestVersion}; update Leeway to open the file`,
    );
  }
}

export function found(value: unknown): string {
  if (value === undefined) return 'but it is missing';
  if (Array.isArray(value)) return 'but it is a list';
  if (typeof value === 'object' && value !== null) return 'but it is an object';
  return `but it is ${typeof value === 'string' ? quote(value) : String(value)}`;
}

const TYPE_NAMES: Record<string, string> = {
  string: 'text in double quotes',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
  record: 'an object',
};

function describeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  const mustBe = (wanted: string): string => `must be ${wanted}, ${found(issue.input)}`;
  switch (issue.code) {
    case 'invalid_type':
      return mustBe(TYPE_NAMES[issue.expected] ?? issue.expected);
    case 'invalid_value':
      return mustBe(issue.values.map((value) => JSON.stringify(value)).join(' or '));
    case 'too_small':
      if (issue.origin === 'string' || issue.origin === 'array') return 'must not be empty';
      return mustBe(`${issue.inclusive ? 'at least' : 'above'} ${issue.minimum}`);
    case 'too_big':
      return mustBe(`at most ${issue.maximum}`);
    default:
      return undefined;
  }
}
