import { readFileSync } from 'node:fs';
import { expectAccessible } from './audit';
import { casePath, expect, test, type StudioWindow } from './window';

const SITE = JSON.parse(readFileSync(casePath('sites/transfer-switch'), 'utf8'));
const HEADER = 'time,signal,value\n';

const playhead = (ui: StudioWindow) => ui.page.getByRole('slider', { name: 'Playhead' });
const log = (ui: StudioWindow) => ui.page.getByRole('list', { name: 'Log' });
const expectTime = (ui: StudioWindow, seconds: number) =>
  expect(playhead(ui)).toHaveAttribute('aria-valuenow', String(seconds));

async function goTo(ui: StudioWindow, seconds: number) {
  await ui.field('Time in seconds').focus();
  await ui.set('Time in seconds', String(seconds));
  await playhead(ui).focus();
}

async function putIn(ui: StudioWindow, element: string, action: string) {
  await ui.page.getByTitle(`Put in an event for ${element}`, { exact: true }).click();
  await ui.page.getByRole('menuitem', { name: action }).click();
}

test('events are put in, moved, undone, saved and dropped', async ({ ui, studio }) => {
  await ui.openProject(SITE);
  await ui.synthesize();
  await ui.button('Run it in real time').click();
  await expect(ui.page.getByText(/not protection.*not certified/)).toBeVisible();

  await goTo(ui, 5);
  await putIn(ui, 'utility', 'Fail at 5 s');
  await expect(ui.lane('lifeSafety dark 0 s of 10 s')).toBeVisible();
  await ui.press('ArrowRight');
  await expectTime(ui, 6);
  await expect(ui.lane('utility to board opening')).toBeVisible();
  await expect(ui.lane('diesel starting')).toBeVisible();
  await expect(ui.lane('board to servers')).toBeHidden();
  await expect(ui.page.locator('[data-flow]')).toHaveCount(0);
  await ui.press('ArrowRight', 'ArrowRight', 'ArrowRight');
  await expectTime(ui, 14.1);
  await expect(ui.page.locator('[data-flow]')).toHaveAttribute('data-flow', 'series-2');
  await expect(log(ui)).toContainText('lifeSafety, servers and lifts are live after 9.1 s');

  await ui.press('Home');
  await putIn(ui, 'diesel', 'Fail to start');
  await ui.press('End');
  await expect(log(ui)).toContainText('diesel has not started within 30 s, and is locked out.');
  await expect(ui.group('Sequencer')).toContainText('Alarm');
  await expect(ui.page.getByRole('note')).toContainText('the fallback chooses');
  await expectAccessible(ui);
  await ui.press('ControlOrMeta+Z');
  await expect(ui.group('Sequencer')).toContainText('No alarm');

  // The fault's handle lies under the playhead, and is dragged to the start.
  await goTo(ui, 5);
  const { x } = (await playhead(ui).locator('div').boundingBox())!;
  const row = (await ui.lane('utility: faulty').boundingBox())!;
  await ui.page.mouse.move(x + 5, row.y + 10);
  await ui.page.mouse.down();
  await ui.page.mouse.move(row.x + row.width + 2, row.y + 10, { steps: 3 });
  await ui.page.mouse.up();
  await ui.tab('Events');
  await expect(ui.field('Time at which utility fails')).toHaveValue('0');
  await ui.set('Time at which utility fails', '2.5');
  await goTo(ui, 60);
  await ui.press('1', 'm', 'Delete');
  await studio.saveAs('events.csv', () => ui.button('Save events…').click());
  expect(await studio.readFile('events.csv')).toBe(
    `${HEADER}2.5,fault_utility,1\n60,fault_utility,0\n`,
  );
  await studio.saveAs('trace.csv', () => ui.button('Save trace…').click());
  const trace = await studio.readFile('trace.csv');
  expect(trace).toContain('\n11.6,live_lifeSafety,1\n');

  await ui.button('Design').click();
  await ui.drop({ 'bad.csv': `${HEADER}1,fault_utilty,1\n` });
  await expect(ui.dialog).toContainText(/2.*Did you mean fault_utility/);
  await ui.press('Escape');
  await ui.drop({ 'trace.csv': trace });
  await expect(ui.notices).toContainText('give that same trace');

  // At 1×, only a shortened wait lets the run get past the five minutes.
  await goTo(ui, 350);
  await ui.press('Space');
  await expect(ui.lane('diesel cooling down')).toBeVisible();
  await ui.press('s');
  await ui.expectStep(0);
});

test('timing is edited, and the outages follow without a new synthesis', async ({ ui }) => {
  await ui.openProject({ ...SITE, timing: { deadTime: 'long' } });
  await expect(ui.field('Dead time')).toHaveAttribute('aria-invalid', 'true');
  await ui.synthesize();
  await expect(ui.panel).toContainText('no sequencer while its timing has an error');
  await ui.tab('Inspector');
  await ui.set('Dead time', '');
  await ui.tab('Result');
  await expect(ui.group('Longest outages')).toContainText(/lifeSafety\s+9.1 s.*within\s+10 s/s);
  await expect(ui.panel).toContainText('exhaustive search');

  await ui.tab('Inspector');
  await ui.select('diesel');
  await ui.set('Start time', '40');
  await expect(ui.panel.getByRole('alert')).toContainText(
    'The start timeout (30 s) must be longer than the start time (40 s)',
  );
  await ui.set('Start time', '12');
  await expect(ui.status).toContainText('Verified');
  await ui.tab('Result');
  const breaches = ui.group('Outages that are too long');
  await expect(breaches).toContainText('lifeSafety is dark for 13.1 s when utility fails');
  await expectAccessible(ui);
  await ui.button('Undo').click();
  await expect(ui.group('Longest outages')).toContainText('9.1 s');
  await expect(breaches).toBeHidden();
  await ui.button('Redo').click();

  await breaches.getByRole('button').click();
  await expect(ui.button('Pause')).toBeVisible();
  await expect(log(ui)).toContainText('lifeSafety stays dark for longer than the 10 s allowed.');
  await ui.tab('Outages');
  await expect(ui.group('Outages in this run')).toContainText(/13.1 s.*over\s+10 s/s);

  // The saved result holds the figures for the first timing.
  const saved = await ui.saved();
  expect([saved.timing, saved.supplies[1].startTime]).toEqual([undefined, 12]);
  await ui.menu('Close project');
  await ui.open('saved.leeway');
  await expect(breaches).toContainText('13.1 s');
});
