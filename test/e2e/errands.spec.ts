// Jobs, doors that close and poses. The first test follows docs/first-delivery.md.
import { expectAccessible } from './audit';
import { expect, test, type Spot, type StudioWindow } from './window';

const pose = (x: number, y: number) => ({ x, y, map: 'ground' });

/** A ring, whose short way from a to c leads through b. */
const RING = {
  format: 'leeway',
  version: 2,
  kind: 'map',
  name: 'Ring',
  start: 'a',
  home: 'a',
  rooms: [
    { id: 'a', x: 0, y: 0, pose: pose(0, 0) },
    { id: 'b', x: 200, y: 0, pose: pose(10, 0) },
    { id: 'c', x: 400, y: 0, pose: pose(20, 0) },
    { id: 'd', x: 400, y: 160, pose: pose(20, -8) },
    { id: 'e', x: 0, y: 160, pose: pose(0, -8) },
  ],
  doors: [
    { from: 'a', to: 'b' },
    { from: 'b', to: 'c', id: 'gate', closes: 'briefly' },
    { from: 'c', to: 'd' },
    { from: 'd', to: 'e' },
    { from: 'e', to: 'a' },
  ],
  jobs: [{ id: 'post', label: '<b>Post</b>', from: 'c', to: 'a' }],
};

const clickOn = (ui: StudioWindow, title: string) => ui.page.getByTitle(title).first().click();

test('a first delivery', async ({ ui }) => {
  const rooms = {
    Dock: [-260, -80],
    Store: [-40, -80],
    Lab: [180, -80],
    Yard: [60, 100],
  } satisfies Record<string, Spot>;
  await ui.start('New map');
  await ui.button('Room').click();
  for (const [name, spot] of Object.entries(rooms)) {
    await ui.click(spot);
    await ui.name(name);
  }
  await ui.button('Door').click();
  for (const other of [rooms.Dock, rooms.Lab, rooms.Yard]) await ui.drag(rooms.Store, other);
  await ui.press('Escape');
  await ui.click(rooms.Dock);
  await ui.field('Start here').check();
  await ui.field('Home').check();

  await ui.button('Delivery').click();
  await ui.click(rooms.Store, rooms.Lab);
  await ui.name('Parts');
  await expect(ui.field('Id in formulas')).toHaveValue('parts');
  await ui.drag(rooms.Lab, rooms.Dock);
  await expect(ui.field('Pick up in')).toHaveValue('lab');
  await ui.press('Delete');
  await ui.button('Call').click();
  await ui.click(rooms.Yard);
  await ui.name('Bell');

  await ui.press('Escape');
  await ui.click([70, -80]);
  await ui.field('Closes').selectOption('lasting');
  await expect(ui.problems).toContainText(
    'If the door between Store and Lab stays shut, the robot cannot get from Dock to Lab',
  );
  await ui.button('Door').click();
  await ui.drag(rooms.Yard, rooms.Lab);
  await expect(ui.problems).toContainText('No problems found');

  await ui.synthesize();
  await expect(ui.group('Longest waits')).toContainText(
    /Parts Store to Lab at most 2 steps.*Bell Call to Yard at most 3 steps/,
  );

  const [robot, jobs] = [ui.group('Robot'), ui.group('Jobs')];
  await ui.button('Simulate').click();
  await ui.press('ArrowRight');
  await clickOn(ui, 'Call Parts');
  await expect(robot).toContainText(/Is in Store.*Lab, to deliver Parts.*Carries Parts/);
  await ui.press('ArrowRight');
  await expect(jobs).toContainText('Parts (A) delivered');
  await expect(ui.page.getByRole('switch', { name: 'Parts calls' })).not.toBeChecked();
  await clickOn(ui, 'Shut the door');
  await expect(robot).toContainText(/Is in Yard.*Route Lab.*Carries Parts/);
  await clickOn(ui, 'Call Bell');
  await expect(jobs).toContainText('Bell (B) answered');
  await expectAccessible(ui);
  await ui.press('End');
  await expect(robot).toContainText(/Is in Dock.*Carries nothing/);
  await expect(jobs).toContainText(/Parts \(A\) no call.*Bell \(B\) no call/);
});

test('a call lasts until it is served, whatever delays the robot afterwards', async ({ ui }) => {
  await ui.openProject(RING);
  await ui.synthesize();
  await ui.button('Simulate').click();
  const [robot, jobs] = [ui.group('Robot'), ui.group('Jobs')];
  await clickOn(ui, 'Call <b>Post</b>');
  await expect(robot).toContainText('Route b → c');
  await clickOn(ui, 'Shut the door');
  await ui.press(...Array(4).fill('ArrowRight'));
  await expect(robot).toContainText(/Is in b.*the door to c is shut/);
  await expect(jobs).toContainText('<b>Post</b> (A) has waited 5 steps');

  await clickOn(ui, 'Withdraw <b>Post</b>');
  await expect(jobs).toContainText('no call');
  await ui.press('ControlOrMeta+Z');
  await clickOn(ui, 'Open the door');
  await expect(jobs).toHaveText('<b>Post</b> (A) picked up');
  await ui.press('ArrowRight');
  await expect(jobs).toHaveText('<b>Post</b> (A) on board');
});

test('jobs and poses are edited by keyboard, and go with their rooms', async ({ ui }) => {
  await ui.openProject(RING);
  await ui.select('e');
  await ui.select('e', 'b');
  await ui.press('Shift+J');
  await expect(ui.field('Pick up in')).toHaveValue('e');
  await ui.field('Deliver to').selectOption('d');

  await ui.select('b', 'c');
  await ui.press('ControlOrMeta+D');
  await expect(ui.problems).toContainText('have no pose');
  await ui.button('Estimate from the drawing').click();
  await expect(ui.problems).not.toContainText('no pose');
  await ui.select('c');
  await ui.set('x (m)', '');
  await expect(ui.field('x (m)')).toHaveAttribute('aria-invalid', 'true');
  await ui.set('x (m)', '-2.5');
  await expectAccessible(ui);
  await ui.button('Delete <b>Post</b>').click();
  await ui.press('ControlOrMeta+Z');
  await ui.select('d', 'e');
  await ui.press('ControlOrMeta+D');
  await ui.select('d');
  await ui.press('Delete');

  const { rooms, doors, jobs } = await ui.saved();
  expect(jobs).toEqual([RING.jobs[0], { id: 'job2', from: 'e2', to: 'd2' }]);
  expect(doors).toContainEqual({ from: 'b2', to: 'c2', id: 'gate2', closes: 'briefly' });
  expect(rooms).toContainEqual(expect.objectContaining({ id: 'c', pose: pose(-2.5, 0) }));
  expect(rooms).toContainEqual(expect.objectContaining({ id: 'c2', pose: pose(22, -2) }));
});
