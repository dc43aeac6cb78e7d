// The parts of an IEC 61131-3 library, which are written as Structured Text or as PLCopen XML.
import { filled, LINE_WIDTH, prefixed, textOf, type Lines } from '../text';

const INDENT = '    ';

export interface Variable {
  readonly identifier: string;
  /** For an array, the type of its elements. */
  readonly type: string;
  readonly length?: number;
  readonly initial?: string | readonly string[];
  /** Fit for a comment. */
  readonly remark?: string;
}

export type Section = 'VAR_INPUT' | 'VAR_OUTPUT' | 'VAR_IN_OUT' | 'VAR CONSTANT' | 'VAR';

export type DataType =
  | { readonly name: string; readonly values: readonly Pick<Variable, 'identifier' | 'remark'>[] }
  | { readonly name: string; readonly fields: readonly Variable[] };

/** A program organization unit: a function if it has a result, and else a function block. */
export interface Unit {
  readonly name: string;
  readonly result?: string;
  /** In the order of a call's arguments. */
  readonly sections: Partial<Record<Section, readonly Variable[]>>;
  readonly body: Lines;
}

/** Each type and unit comes after those that it uses. */
export interface Library {
  /** The lines of the opening comment. */
  readonly header: readonly string[];
  readonly types: readonly DataType[];
  readonly units: readonly Unit[];
}

export function libraryText({ header, types, units }: Library): string {
  return textOf(
    ['(*', prefixed('   ', header), '*)'],
    ...types.map(typeLines),
    ...units.flatMap(unitBlocks),
  );
}

/** Those that have any variables. */
export function sectionsOf({ sections }: Unit): [Section, readonly Variable[]][] {
  const all = Object.entries(sections) as [Section, readonly Variable[]][];
  return all.filter(([, variables]) => variables.length > 0);
}

function typeLines(type: DataType): Lines {
  if ('fields' in type) {
    return [`TYPE ${type.name} : STRUCT`, type.fields.map(declaration), 'END_STRUCT;', 'END_TYPE'];
  }
  const values = type.values.map(({ identifier, remark }, index) =>
    remarked(identifier + (index + 1 < type.values.length ? ',' : ''), remark),
  );
  return [`TYPE ${type.name} : (`, values, ');', 'END_TYPE'];
}

function unitBlocks(unit: Unit): Lines[] {
  const { name, result, body } = unit;
  const declarations = sectionsOf(unit).map(([section, variables]) => [
    section,
    variables.map(declaration),
    'END_VAR',
  ]);
  if (result) return [[`FUNCTION ${name} : ${result}`, declarations, body, 'END_FUNCTION']];
  return [[`FUNCTION_BLOCK ${name}`, declarations], body, 'END_FUNCTION_BLOCK'];
}

function declaration({ identifier, type, length, initial, remark }: Variable): Lines {
  const declared = `${identifier} : ${length ? `ARRAY[0..${length - 1}] OF ${type}` : type}`;
  if (typeof initial !== 'object') {
    return remarked(`${declared}${initial ? ` := ${initial}` : ''};`, remark);
  }
  return [
    remark && `${INDENT}(* ${remark} *)`,
    filled(
      [`${INDENT}${declared} :=`, ...`[${initial.join(', ')}];`.split(' ')],
      LINE_WIDTH,
      INDENT.repeat(2),
    ),
  ];
}

function remarked(text: string, remark: string | undefined): string {
  return `${INDENT}${text}${remark ? ` (* ${remark} *)` : ''}`;
}
