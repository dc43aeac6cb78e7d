// Unknown fields are kept, and most known ones may be absent. So "capacty" would lift a limit unseen.
import leven from 'leven';
import { isRecord } from '../../input/json';
import { problem, type Problem } from '../../project/editing/model';
import { fieldsSetAside } from '../../project/set-aside';
import { TIMING_FIELDS } from '../../sequencer/timing';
import type { ElementKey } from '../../specification/elements';
import { branchKey, busKey, loadKey, supplyKey } from './keys';
import { powerSchema, type PowerProject } from './schema';

/** These change no rule. */
const HARMLESS = ['label', 'x', 'y', 'symbol', 'tap', 'width', 'settings', 'scenarios', 'result'];
/** Up to this length, a name with two other letters is simply another word. */
const SHORT_NAME = 5;

export function misspeltFields(project: PowerProject): Problem[] {
  const { shape } = powerSchema;
  const { timing, supply, load } = TIMING_FIELDS;
  const among = (
    elements: readonly { id: string }[],
    known: object,
    keyOf: (id: string) => ElementKey,
  ): Problem[] => elements.flatMap((one) => misspeltIn(one, known, one.id, [keyOf(one.id)]));
  return [
    ...misspeltIn(project, { ...shape, timing: true }, 'the project', []),
    ...(isRecord(project.timing) ? misspeltIn(project.timing, timing, 'the timing', []) : []),
    ...among(project.supplies, { ...shape.supplies.element.shape, ...supply }, supplyKey),
    ...among(project.buses ?? [], shape.buses.unwrap().element.shape, busKey),
    ...among(project.loads, { ...shape.loads.element.shape, ...load }, loadKey),
    ...among(project.branches ?? [], shape.branches.unwrap().element.shape, branchKey),
  ];
}

function misspeltIn(record: object, known: object, owner: string, keys: ElementKey[]): Problem[] {
  const unknown = Object.keys(record).filter((key) => !Object.hasOwn(known, key));
  if (unknown.length === 0) return [];
  const setAside = new Set(fieldsSetAside(record));
  const absent = Object.keys(known).filter((name) => !(name in record) && !HARMLESS.includes(name));
  return unknown.flatMap((key) => {
    const meant = setAside.has(key) ? undefined : absent.find((name) => resembles(key, name));
    if (!meant) return [];
    const message = `The field ${JSON.stringify(key)} of ${owner} has no effect. Did you mean "${meant}"?`;
    return problem('warning', message, `Set "${meant}", or correct the file.`, keys);
  });
}

/** As "capacty", "can_fail" and "ratingKva" do. */
function resembles(key: string, name: string): boolean {
  const [given, known] = [key, name].map((text) => text.toLowerCase().replace(/[\s_-]/g, ''));
  const mostEdits = known.length > SHORT_NAME ? 2 : 1;
  return (
    given.startsWith(known) || leven(given, known, { maxDistance: mostEdits + 1 }) <= mostEdits
  );
}
