// The states of a robot in one room read the same lines, each from its own turn on. So they share
// one list, a common supersequence of theirs, in which each line says which states it is for.
import { groupBy, obtain } from '../../../base/collections';
import type { Transition } from '../../../controller/machine/controller';
import type { Design } from '../design';
import type { Reaction } from './guards';
import { inputIs, junction, type Expression } from './program';

/** Inputs that must be true, and then what happens: a reaction, or a list whose last line matches. */
export interface Line {
  readonly when: readonly string[];
  readonly then: Reaction | readonly Line[];
}

export interface SharedLine extends Line {
  /** In order. */
  readonly states: readonly number[];
}

/** The states from `first` to `last`. Each takes the first line that is for it and matches. */
export interface SharedList {
  readonly first: number;
  readonly last: number;
  readonly lines: readonly SharedLine[];
}

interface Entry {
  readonly line: Line;
  readonly states: number[];
}

/** Whether the controller is a mission's, and its transitions only ask for inputs to be true. */
export function hasLists({ specification, controller }: Design): boolean {
  const isPositive = ({ when }: Transition): boolean => Object.values(when).every(Boolean);
  return specification.mission !== undefined && controller.transitions.every(isPositive);
}

export function sharedListsOf({ specification, controller }: Design): SharedList[] {
  const positions = new Map(specification.outputs.map((name, index) => [name, index]));
  const lineOf = ({ when, set, to }: Transition): Line => ({
    when: Object.keys(when),
    then: { set: [...new Set(set)].sort((a, b) => positions.get(a)! - positions.get(b)!), to },
  });
  const known = new Map<string, Line>();
  const byState = [...groupBy(controller.transitions, ({ from }) => from)].sort(
    ([a], [b]) => a - b,
  );
  const lists: { first: number; last: number; entries: Entry[] }[] = [];
  for (const [state, transitions] of byState) {
    const lines = nested(transitions.map(lineOf)).map((line) =>
      obtain(known, JSON.stringify(line), () => line),
    );
    const list = lists.at(-1);
    if (list?.last === state - 1 && list.entries.some(({ line }) => lines.includes(line))) {
      list.entries = merged(list.entries, lines, state);
      list.last = state;
    } else lists.push({ first: state, last: state, entries: merged([], lines, state) });
  }
  return lists.map(({ entries, ...ends }) => ({
    ...ends,
    lines: entries.map(({ line, states }) => ({ ...line, states })),
  }));
}

/** Gathers the lines that begin with one input, if the last of them asks for nothing else. */
function nested(lines: readonly Line[]): Line[] {
  const gathered: Line[] = [];
  for (let at = 0; at < lines.length;) {
    const input = lines[at].when.at(0);
    if (input === undefined) return [...gathered, lines[at]];
    let end = at;
    while (lines[end].when.length > 1 && lines[end + 1]?.when[0] === input) end++;
    const run = lines.slice(at, end + 1);
    if (run.length > 1 && lines[end].when.length === 1) {
      const inner = run.map(({ when, then }) => ({ when: when.slice(1), then }));
      gathered.push({ when: [input], then: nested(inner) });
    } else gathered.push(...run);
    at = end + 1;
  }
  return gathered;
}

/** Adds a state's lines in their order, and reuses a longest common subsequence of the entries. */
function merged(entries: readonly Entry[], lines: readonly Line[], state: number): Entry[] {
  const common = [...entries, undefined].map(() => new Int32Array(lines.length + 1));
  for (let e = entries.length - 1; e >= 0; e--) {
    for (let l = lines.length - 1; l >= 0; l--) {
      const isSame = entries[e].line === lines[l];
      common[e][l] = isSame
        ? common[e + 1][l + 1] + 1
        : Math.max(common[e + 1][l], common[e][l + 1]);
    }
  }
  const result: Entry[] = [];
  for (let [e, l] = [0, 0]; e < entries.length || l < lines.length;) {
    if (e < entries.length && entries[e].line === lines[l]) {
      entries[e].states.push(state);
      result.push(entries[e++]);
      l++;
    } else if (e < entries.length && common[e + 1][l] === common[e][l]) result.push(entries[e++]);
    else result.push({ line: lines[l++], states: [state] });
  }
  return result;
}

/** The stretches of consecutive numbers. */
export function rangesOf(states: readonly number[]): [first: number, last: number][] {
  const ranges: [number, number][] = [];
  for (const state of states) {
    const range = ranges.at(-1);
    if (range?.[1] === state - 1) range[1] = state;
    else ranges.push([state, state]);
  }
  return ranges;
}

/** What a line asks of the state, beyond being in the list, and of the inputs. */
export function conditionsOf({ states, when }: SharedLine, list: SharedList): Expression[] {
  const ranges = rangesOf(states).map(([first, last]): Expression[] => [
    ...(first > list.first ? [{ kind: 'state', comparison: '>=', bound: first } as const] : []),
    ...(last < list.last ? [{ kind: 'state', comparison: '<=', bound: last } as const] : []),
  ]);
  const inState =
    ranges.length === 1
      ? ranges[0]
      : [
          junction(
            'or',
            ranges.map((ends) => junction('and', ends)),
          ),
        ];
  return [...inState, ...when.map((input) => inputIs(input, true))];
}
