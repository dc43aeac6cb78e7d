import { expect, test, type StudioWindow } from './window';

async function drawTwoRooms(ui: StudioWindow) {
  await ui.start('New map');
  await ui.press('r');
  await ui.click([-200, 0], [100, 0]);
  await ui.press('d');
  await ui.drag([-200, 0], [100, 0]);
  await ui.press('Escape', 'Escape');
}

test('each drag is one undo step, snaps to the grid and can be called off', async ({ ui }) => {
  await drawTwoRooms(ui);
  const drawn = await ui.saved();
  await ui.drag([-200, 0], [-163, 97]);
  await ui.drag([-100, 140], [-20, 180]);
  const changed = await ui.saved();
  expect(changed.rooms[0]).toEqual({ id: 'room1', x: -120, y: 120, width: 200, height: 120 });

  await ui.hover([100, 0]);
  await ui.page.mouse.down();
  await ui.hover([200, -100]);
  await ui.press('Escape');
  await ui.page.mouse.up();

  await ui.press('ControlOrMeta+Z', 'ControlOrMeta+Z');
  expect(await ui.saved()).toEqual(drawn);
  await ui.press('ControlOrMeta+Shift+Z', 'ControlOrMeta+Shift+Z');
  expect(await ui.saved()).toEqual(changed);
});

test('the view pans, zooms and fits', async ({ ui }) => {
  await drawTwoRooms(ui);
  const view = ui.page.getByRole('toolbar', { name: 'View' });
  await ui.page.keyboard.down('Space');
  await ui.drag([0, 200], [0, 100]);
  await ui.page.keyboard.up('Space');
  await ui.click([100, -100]);
  await expect(ui.field('Id in formulas')).toHaveValue('room2');
  await ui.press('-');
  await expect(view).toContainText('80%');
  await ui.press('f');
  await expect(view).toContainText('125%');
});

test('copies keep the doors among them, and the context menu acts on them', async ({ ui }) => {
  await drawTwoRooms(ui);
  await ui.press('ControlOrMeta+A', 'ControlOrMeta+C');
  await ui.rightClick([-50, 200]);
  await ui.page.getByRole('menuitem', { name: 'Paste' }).click();
  await ui.rightClick([100, 200]);
  await ui.page.getByRole('menuitemcheckbox', { name: 'Patrol' }).click();
  await ui.click([-50, 0]);
  await ui.field('One-way door').check();
  await ui.button('Reverse direction').click();
  await ui.click([100, 0]);
  await ui.press('ControlOrMeta+D');

  const { rooms, doors } = await ui.saved();
  const patrolled = rooms.map((room: { patrol?: boolean }) => room.patrol ?? false);
  expect(patrolled).toEqual([false, false, true, true, false]);
  expect(doors).toEqual([
    { from: 'room2', to: 'room1', oneWay: true },
    { from: 'room3', to: 'room4' },
  ]);
});

test('the handle of a selected room makes a door', async ({ ui }) => {
  await drawTwoRooms(ui);
  await ui.press('ControlOrMeta+Z');
  await ui.click([-200, 0]);
  await ui.drag([-118, 0], [100, 0]);
  expect((await ui.saved()).doors).toEqual([{ from: 'room1', to: 'room2' }]);
});

test('several elements are edited at once, and bad values are refused in place', async ({ ui }) => {
  await ui.openCase('aircraft-lines');
  await expect(ui.panel).toContainText('Worst-case capacity 80 of 130');
  await ui.select('Left generator', 'Auxiliary unit');
  await expect(ui.field('Capacity')).toHaveAttribute('placeholder', 'Mixed');
  await ui.set('Capacity', '-4');
  await expect(ui.panel.getByRole('alert')).toHaveText('Must be at least 0, but it is -4');
  await ui.set('Capacity', '60.5');
  await expect(ui.panel).toContainText('Worst-case capacity 110.5 of 171');

  await ui.press('ControlOrMeta+Z');
  await expect(ui.panel).toContainText('Worst-case capacity 80 of 130');
  await ui.set('Capacity', 'lots');
  await ui.press('Tab');
  await expect(ui.page.getByRole('alert')).toContainText('Capacity was not changed.');
  await expect(ui.field('Capacity')).toHaveValue('');

  await ui.select('Cabin lights', 'Seat screens');
  await ui.set('Group', 'cabin');
  await expect(ui.panel).toContainText(
    'Cabin lights and Seat screens should stay powered together',
  );
  await ui.select('Galley ovens');
  await ui.set('Id in formulas', 'AVIONICS');
  await expect(ui.panel.getByRole('alert')).toHaveText('The id "AVIONICS" is already in use.');
});

test('what is typed goes to the element that it was typed for', async ({ ui }) => {
  await drawTwoRooms(ui);
  await ui.click([-200, 0]);
  await ui.field('Label').fill('Hall');
  await ui.click([100, 0]);
  await ui.field('Width').fill('200');
  const { rooms } = await ui.saved();
  expect(rooms).toMatchObject([
    { id: 'hall', label: 'Hall', width: 120 },
    { id: 'room2', width: 200 },
  ]);
});

test('a problem names the element and the fix, and selects it', async ({ ui }) => {
  await ui.openCase('aircraft-lines');
  await ui.select('Left generator to Avionics', 'Right generator to Avionics');
  await ui.press('Delete');
  await ui.problems.getByText('a fault of Auxiliary unit would cut it off').click();
  await expect(ui.problems).toContainText('Connect it to 1 more supply');
  await expect(ui.field('Label')).toHaveValue('Avionics');
});

test('a floor plan is kept in the project', async ({ ui, studio }) => {
  await drawTwoRooms(ui);
  const choose = (file: string) => ui.page.locator('input[type=file]').setInputFiles(file);
  await choose(await studio.writeFile('plan.png', 'no picture'));
  await expect(ui.page.getByRole('alert')).toContainText('"plan.png" is not a PNG');
  const clip = { x: 0, y: 0, width: 400, height: 300 };
  await choose(
    await studio.writeFile('plan.png', await ui.page.screenshot({ clip, scale: 'css' })),
  );
  await ui.set('Scale', '2');
  await ui.field('Opacity').press('ArrowRight');
  const { floorPlan } = await ui.saved();
  expect(floorPlan).toMatchObject({ width: 400, height: 300, scale: 2, opacity: 0.55 });

  await ui.restart('saved.leeway');
  await expect(ui.page.getByAltText('Floor plan')).toHaveAttribute('src', floorPlan.image);
});

test('a stop is dragged to another place in the tour', async ({ ui }) => {
  await ui.start('Museum guide');
  const stops = ui.page.getByRole('list', { name: 'Tour' }).getByRole('listitem');
  await stops.last().dragTo(stops.first(), { sourcePosition: { x: 60, y: 15 } });
  await expect(stops).toHaveText([/1\s*Exhibition 2/, /2\s*Entrance/, /3\s*Exhibition 1/]);
});
