// The steps of docs/first-network.md and docs/first-map.md, with what those pages say will happen.
import { expectMainTieMain } from './main-tie-main';
import { expect, test, type Spot, type StudioWindow } from './window';

const ask = (ui: StudioWindow, rule: string, question: string) =>
  ui.panel
    .getByRole('listitem')
    .filter({ hasText: rule })
    .getByRole('button', { name: question })
    .click();

test('a first network', async ({ ui }) => {
  const place = async (tool: string, spots: Record<string, Spot>) => {
    await ui.button(tool).click();
    for (const [name, spot] of Object.entries(spots)) {
      await ui.click(spot);
      await ui.name(name);
    }
  };
  const bars = {
    'Bus A': [
      [-420, -100],
      [-60, -100],
    ],
    'Bus B': [
      [60, -100],
      [420, -100],
    ],
    Essential: [
      [-140, 160],
      [140, 160],
    ],
  } satisfies Record<string, [Spot, Spot]>;
  await ui.start('New network');
  await ui.button('Bus').click();
  for (const [name, [from, to]] of Object.entries(bars)) {
    await ui.drag(from, to);
    await ui.name(name);
  }
  await place('Supply', { 'Utility A': [-300, -100], 'Utility B': [300, -100] });
  await place('Generator', { Diesel: [0, 160] });
  await place('Load', {
    Theatres: [0, 160],
    Imaging: [-380, -100],
    Kitchen: [-240, -100],
    Wards: [240, -100],
    Chillers: [380, -100],
  });
  await ui.button('Breaker').click();
  await ui.drag([-80, -100], [80, -100]);
  await ui.set('Rating', '500');
  await ui.drag([-120, -100], [-120, 160]);
  await ui.drag([120, -100], [120, 160]);
  await ui.press('Escape');

  await ui.drag([-420, -300], [420, -180]);
  await ui.set('Capacity', '1000');
  await ui.click([0, 40]);
  await ui.set('Capacity', '450');
  for (const bus of [
    [-180, -100],
    [180, -100],
  ] satisfies Spot[]) {
    await ui.click(bus);
    await ui.field('Can fail').check();
  }
  await ui.click([0, 205]);
  await ui.field('Switch').selectOption('None (fixed)');
  await ui.click([-300, 260]);
  await ui.set('Fault limit', '2');
  await ui.button('Table of loads').click();
  const demands = { Theatres: 200, Imaging: 250, Kitchen: 180, Wards: 220, Chillers: 400 };
  for (const [load, demand] of Object.entries(demands))
    await ui.set(`Demand of ${load}`, `${demand}`);
  await ui.field('Role of Theatres').selectOption('Critical');
  await ui.button('Done').click();
  await ui.tab('Priorities');
  for (const load of ['imaging', 'wards']) {
    await ui.panel.locator(`[data-rule=powered_${load}]`).dragTo(ui.panel.locator('.gap').first());
  }

  await ui.synthesize();
  await expectMainTieMain(ui);
  await expect(ui.panel).toContainText(/Single points of failure.*: Bus A and Bus B/);

  await ui.button('Simulate').click();
  await ui.page.getByTitle('Fail Utility A').click();
  await expect(ui.group('Loads')).toContainText(/Imaging\s*fed by Diesel/);
  await ui.button('Why? Kitchen').click();
  await expect(ui.page.getByRole('note', { name: 'Why' })).toContainText('50 more on Utility B');
  await ui.button('Contingencies').click();
  await expect(ui.page.getByText('16 of 16 sets')).toBeVisible();
  await ui.button('Real time').click();
  await ui.button('Utility A fails and returns').click();
  await expect(ui.panel).toContainText(/Theatres.* live after 9.1\ss in the dark/);
  await ui.button('Export').click();
  await expect(ui.panel.locator('code')).toContainText('closed_dieselToEssential');
});

test('a first map', async ({ ui }) => {
  const rooms = {
    Dock: [-200, 0],
    Hall: [0, -140],
    Lab: [200, 0],
    Store: [0, 140],
  } satisfies Record<string, Spot>;
  const ring = Object.values(rooms);
  await ui.start('New map');
  await ui.button('Room').click();
  for (const [name, [x, y]] of Object.entries(rooms)) {
    await ui.drag([x - 60, y - 40], [x + 60, y + 40]);
    await ui.rename([x, y], name);
  }
  await ui.button('Door').click();
  for (const [index, spot] of ring.entries()) await ui.drag(spot, ring[(index + 1) % ring.length]);
  await ui.button('Start').click();
  await ui.click(rooms.Dock);
  await ui.button('Tour').click();
  await ui.click(rooms.Dock, rooms.Lab);
  await ui.press('Escape');
  await ui.click(rooms.Hall);
  await ui.field('Occupancy sensor').selectOption('Should not enter while occupied');
  await ui.click(rooms.Store);
  await ui.field('Avoid').check();

  await ui.synthesize();
  await expect(ui.group('Always')).toContainText('Hall');
  await expect(ui.group('Again and again')).toContainText('Store');
  await ask(ui, 'Store', 'Show me');
  await expect(ui.group('Robot')).toContainText('Is in Store');
  await ui.press('Shift+R', 'ArrowRight');
  await expect(ui.group('Robot')).toContainText('Is in Hall');

  await ui.button('Design').click();
  await ui.select('Hall');
  await ui.tab('Inspector');
  await ui.page.getByLabel('Always clears again').check();
  await expect(ui.status).toContainText('Out of date');
  await ui.synthesize();
  await expect(ui.group('Always').getByRole('listitem')).toHaveCount(2);
});
