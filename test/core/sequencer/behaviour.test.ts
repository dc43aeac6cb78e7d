import { expect, test } from 'vitest';
import { scan } from '../../../src-core/sequencer/definition/scan';
import { copy, sequencerOf } from '../../../src-core/sequencer/sequencing';
import { readCase } from '../support/engine';
import { changesIn, sequenced, siteProject } from './support';

const transfer = sequenced(siteProject('transfer-switch'));
const tied = sequenced(siteProject('main-tie-main'));
const commandsIn = (changes) =>
  Object.fromEntries(
    Object.entries(changes).filter(([name]) => /^(closed|run|lock|al)/.test(name)),
  );

test('a lost utility starts the generator, and its return waits', () => {
  const changes = changesIn(transfer, '10,fault_utility,1 60,fault_utility,0');
  expect(commandsIn(changes)).toEqual({
    closed_utilityToBoard: '11 0, 361.1 1',
    closed_boardToChiller: '11 0, 361.1 1',
    closed_dieselToBoard: '19 1, 360 0',
    run_diesel: '11 1, 660.1 0',
  });
  expect(changes.live_lifeSafety).toBe('10 0, 19.1 1, 360.1 0, 361.2 1');
});

test('a dip moves nothing, and starts the wait for a return afresh', () => {
  expect(commandsIn(changesIn(transfer, '10,fault_utility,1 10.999,fault_utility,0'))).toEqual({});
  const dips = '100,fault_diesel,1 100.9,fault_diesel,0 200,fault_utility,1 200.5,fault_utility,0';
  const changes = changesIn(transfer, `10,fault_utility,1 60,fault_utility,0 ${dips}`);
  expect(changes.closed_dieselToBoard).toBe('19 1, 500.5 0');
});

test.each([
  ['the generator fails', '60,fault_utility,0 100,fault_diesel,1', '11 0, 102.1 1'],
  ['the generator has not started yet', '15,fault_utility,0', '11 0, 15 1'],
])('the wait ends early if %s', (_, events, utility) => {
  expect(changesIn(transfer, `10,fault_utility,1 ${events}`).closed_utilityToBoard).toBe(utility);
});

test('only the wait that keeps a critical load dark ends early', () => {
  const lost = '10,fault_utilityA,1 10,fault_utilityB,1 50,fault_utilityA,0 50,fault_utilityB,0';
  const changes = changesIn(tied, `${lost} 100,fault_diesel,1`);
  const returns = [changes.closed_utilityAToBusA, changes.closed_utilityBToBusB].sort();
  expect(returns[0]).toBe('11 0, 102.1 1');
  expect(returns[1]).toMatch(/^11 0, 35\d\.\d 1$/);
});

test('a test keeps the loads on the utility until the generator is ready', () => {
  const changes = changesIn(transfer, '10,test_utility,1 100,test_utility,0');
  expect(changes.run_diesel).toBe('11 1, 700.1 0');
  expect(changes.live_lifeSafety).toBe('19.1 0, 20.2 1, 400.1 0, 401.2 1');
  expect(changes.live_chiller).toBe('19.1 0, 401.2 1');
});

test('a test whose generator does not start is given up, and drops nothing', () => {
  const changes = changesIn(transfer, '5,nostart_diesel,1 10,test_utility,1 50,reset,1');
  expect(commandsIn(changes)).toEqual({
    run_diesel: '11 1, 41 0',
    lockout_diesel: '41 1, 50 0',
    alarm: '41 1, 50 0',
  });
});

test('a stuck utility breaker keeps the generator off the board until a reset', () => {
  const stuck = '5,stuck_closed_utilityToBoard,1 10,fault_utility,1';
  const changes = changesIn(transfer, `${stuck} 50,stuck_closed_utilityToBoard,0 70,reset,1`);
  expect(changes.lockout_closed_utilityToBoard).toBe('13 1, 70 0');
  expect(changes.alarm).toBe('13 1, 70 0');
  expect(changes.position_closed_utilityToBoard).toBe('50.1 0');
  expect(changes.closed_dieselToBoard).toBe('51.1 1');
});

test('a load that cannot be shed displaces those of lower rank', () => {
  const changes = changesIn(transfer, '5,stuck_closed_boardToChiller,1 10,fault_utility,1');
  expect([changes.closed_boardToServers, changes.closed_boardToLifts]).toEqual(['13 0', '13 0']);
  expect(changes.live_lifeSafety).toBe('10 0, 19.1 1');
});

test('a critical load is fed round a switch that does not close', () => {
  const changes = changesIn(tied, '5,stuck_closed_dieselToEssential,1 10,fault_utilityA,1');
  expect(changes.closed_dieselToEssential).toBe('19 1, 21 0');
  expect(changes.live_theatres).toMatch(/^10 0, 22.\d 1$/);
  expect(changes.run_diesel).toBe('11 1, 321 0');
});

test('the way round a switch that does not open keeps a written interlock', () => {
  const events = '5,stuck_closed_utilityAToBusA,1 10,fault_utilityA,1';
  expect(changesIn(tied, events).closed_dieselToEssential).toBe('19 1');
  const hard = [{ id: 'one', formula: 'G !(closed_dieselToEssential & closed_utilityAToBusA)' }];
  const changes = changesIn(sequenced(siteProject('main-tie-main', { hard })), events);
  expect(changes.closed_dieselToEssential).toBeUndefined();
  expect(changes.closed_busBToEssential).toMatch(/^14.\d 1$/);
});

test('loads are picked up by rank, a delay apart', () => {
  const base = siteProject('transfer-switch', { timing: { pickupDelay: 5 } });
  base.supplies[1].capacity = 40;
  const changes = changesIn(sequenced(base), '10,fault_utility,1 60,fault_utility,0');
  const returns = ['lifeSafety', 'servers', 'lifts', 'chiller'].map((load) =>
    changes[`live_${load}`].split(', ').at(-1),
  );
  expect(returns).toEqual(['361.2 1', '366.3 1', '371.4 1', '376.5 1']);
});

test('under manual the commands follow, and leaving it moves only what is out of place', () => {
  const hands = '20,hand_closed_boardToLifts,0 30,fault_utility,1 40,fault_utility,0';
  const changes = changesIn(transfer, `10,manual,1 ${hands} 50,manual,0`);
  expect(changes.closed_boardToLifts).toMatch(/^20 0, /);
  expect(commandsIn(changesIn(transfer, `10,manual,1 ${hands}`))).toEqual({
    closed_boardToLifts: '20 0',
  });
  const quiet = changesIn(transfer, '10,manual,1 20,hand_closed_boardToLifts,0 50,manual,0');
  expect(commandsIn(quiet)).toEqual({ closed_boardToLifts: '20 0, 50 1' });
});

test('a restart on the generator drops no load', () => {
  const s = sequencerOf(transfer.sequencing);
  const onGenerator = [false, true, true, true, true, false];
  copy(onGenerator, s.position);
  s.raised[0] = s.ready[1] = true;
  for (let scans = 0; scans < 500; scans++) {
    scan(s, 10);
    expect([s.command, s.run[1]]).toEqual([onGenerator, true]);
  }
});

test('a controller that feeds loads in turn takes a step in each turnTime', () => {
  const rotating = sequenced({ ...readCase('power-02.leeway'), timing: { turnTime: 100 } });
  const changes = changesIn(rotating, '10,fault_P1,1', 450);
  const opened = Object.entries(changes)
    .filter(([name]) => name.startsWith('feed_'))
    .flatMap(([, own]) => own.split(', ').filter((change) => change.endsWith(' 0')));
  expect(new Set(opened)).toEqual(new Set(['11 0', '111 0', '211 0', '311 0', '411 0']));
});

test('time goes on past what 32 bits of milliseconds hold', () => {
  const changes = changesIn(transfer, '4294967,fault_utility,1', 5_000_000);
  expect(changes.live_lifeSafety).toBe('4294967 0, 4294976.1 1');
});
