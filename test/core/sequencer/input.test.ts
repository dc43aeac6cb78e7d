import { expect, test } from 'vitest';
import { formatChanges, parseEvents } from '../../../src-core/formats/scenarios/events';
import { kindOf } from '../../../src-core/kinds/kinds';
import { validateProject } from '../../../src-core/operations/load';
import { readTiming } from '../../../src-core/sequencer/timing';
import { siteProject } from './support';

const project = siteProject('transfer-switch');
const signals = kindOf(project).sequencing.signals(project);
const HEADER = 'time,signal,value\n';

test.each([
  `${HEADER}1.5,fault_utility,1\n2,reset,0\n`,
  '\uFEFFSignal;Value;Time;Note\r\nfault_utility;true;1,5;storm\r\n\r\nreset;off;2\r\n',
])('events are read from %j', (text) => {
  expect(formatChanges(parseEvents(text, signals))).toBe(
    `${HEADER}1.5,fault_utility,1\n2,reset,0\n`,
  );
});

test.each([
  ['', 'the file is empty'],
  ['10,fault_utility,1\n', 'row 1, column 1: the header must be time,signal,value'],
  ['time,signal\n', 'row 1, column 3: the header must be time,signal,value, but it lacks value'],
  [`${HEADER}-1,reset,1`, 'row 2, column 1: the time must be a number of seconds from 0'],
  [`${HEADER}1e99,reset,1`, 'row 2, column 1: the time must be at most'],
  [`${HEADER}5,reset,1\n4,reset,0`, 'row 3, column 1: the time goes back from 5 to 4'],
  [`${HEADER}5,reset,1\n5,reset,0`, 'row 3, column 1: row 2 sets reset otherwise'],
  [`${HEADER}1,5,reset,1`, 'row 2, column 4: "1" stands in a column that has no name'],
  [
    `${HEADER}1,fault_utilty,1`,
    'row 2, column 2: unknown signal "fault_utilty". Did you mean fault_utility?',
  ],
  [`${HEADER}1,stuck_dieselToBoard,1`, 'Did you mean stuck_closed_dieselToBoard?'],
  [`${HEADER}1,nostart_utility,1`, 'row 2, column 2: unknown signal'],
  [`${HEADER}1,run_diesel,1`, 'row 2, column 2: run_diesel comes from the sequencer'],
  [`${HEADER}1,reset,2`, 'row 2, column 3: the value must be 0 or 1, but it is "2"'],
  [HEADER + '1,reset,1\n'.repeat(100_001), 'more than 100,000 rows'],
])('bad events %# are refused', (text, message) => {
  expect(() => parseEvents(text, signals)).toThrow(message);
});

test.each([
  [{ timing: 'ask the site' }, 'timing: must be an object'],
  [{ timing: { deadTime: -1 } }, 'timing.deadTime: must be at least 0, but it is -1'],
  [{ timing: { DeadTime: 3 } }, 'timing.DeadTime: this field is spelled "deadTime"'],
  [{ timing: { deadTime: 0.0004 } }, 'timing.deadTime: must be whole milliseconds'],
  [{ timing: { switchTime: 2 } }, 'timing.switchTime: switchTimeout (2 s) must be longer'],
  [{ timing: { turnTime: 0 } }, 'timing.turnTime: must be above 0'],
  [{ loads: project.loads.map((load) => ({ ...load, maxOutage: '10 s' })) }, 'loads[0].maxOutage'],
  [
    { supplies: project.supplies.map((one) => ({ ...one, startTime: 40 })) },
    'supplies[1].startTime',
  ],
])('a network with bad timing %# still opens, and says what is wrong', (fields, message) => {
  const opened = validateProject({ ...project, ...fields });
  expect(opened).toEqual({ ...project, ...fields });
  expect(() => readTiming(opened)).toThrow(message);
  expect(kindOf(opened).notices(opened).join()).toContain(message);
});

test('a misspelt setting gets a notice', () => {
  const misspelt = { ...project, timing: { dedTime: 5 } };
  expect(kindOf(misspelt).notices(misspelt).join()).toContain('Did you mean "deadTime"?');
});
