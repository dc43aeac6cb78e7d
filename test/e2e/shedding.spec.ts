import { range } from '../../src-core/base/collections';
import { sampleProject } from '../support/projects';
import { expectAccessible } from './audit';
import { expect, test, type StudioWindow } from './window';

const SITE = sampleProject('sites/main-tie-main');

const why = (ui: StudioWindow) => ui.page.getByRole('note', { name: 'Why' });
const rowsOf = (ui: StudioWindow) => ui.page.getByRole('rowgroup').getByRole('row');

test('loads are ranked by dragging, and the result shows what each tier is served', async ({
  ui,
}) => {
  await ui.openProject({ ...SITE, ranking: undefined });
  await ui.tab('Priorities');
  await expect(ui.group('Critical loads')).toContainText('theatres');
  for (const load of ['imaging', 'wards']) {
    await ui.panel.locator(`[data-rule=powered_${load}]`).dragTo(ui.panel.locator('.gap').first());
  }
  await ui.synthesize();
  await expect(ui.group('Demand served').getByRole('listitem')).toHaveText([
    /Tier 1: wards 2,420 of 3,520/,
    /Tier 2: imaging 2,500 of 4,000/,
    /Tier 3: kitchen and chillers 3,840 of 9,280/,
  ]);
  await expect(ui.panel.getByRole('list', { name: 'Remarks' })).toContainText('no voltages');
  await expect(ui.button(/^Single point of failure/)).toContainText('2 marked');

  const kitchen = ui.group('Not guaranteed').getByRole('listitem').filter({ hasText: 'kitchen' });
  await kitchen.getByRole('button', { name: 'Why?' }).click();
  await expect(why(ui)).toContainText('while utilityA is faulty');
  await ui.button('Show on the drawing').click();
  await expect(ui.page.getByRole('row', { selected: true })).toHaveText(
    /^\s*utilityA\s*180\s*kitchen/,
  );

  await ui.button('Design').click();
  const chillers = ui
    .group('Not guaranteed')
    .getByRole('listitem')
    .filter({ hasText: /^\s*chillers/ });
  await chillers.getByRole('button', { name: 'Insist on this' }).click();
  await expect(ui.status).toContainText('No controller exists');
  await expect(ui.button(/^The rules clash/)).toContainText(
    'while utilityA and utilityB are faulty',
  );
});

test('a result that chatters says so, and one click makes it steady', async ({ ui }) => {
  await ui.start('Power network 2');
  await ui.synthesize();
  const chatter = ui.page.getByRole('note', { name: 'Chatter' });
  await expect(chatter).toContainText(/up to \d switches in a step/);
  await ui.button('Shed by priority instead').click();
  await expect(ui.group('Demand served')).toContainText('10 of 16');
  await expect(chatter).toBeHidden();
  await ui.tab('Priorities');
  await ui.button('Compare runs…').click();
  await expect(ui.dialog).toContainText(/chatters with up to.*serves 10 by tier/s);
});

test('a click faults a supply or a bus, and a dark load says why it is dark', async ({ ui }) => {
  await ui.openProject(SITE);
  await ui.button('Simulate').click();
  await ui.button('Synthesize now').click();
  await ui.page.getByTitle('Fail utilityA').click();
  await expect(ui.group('Supplies')).toContainText('diesel 450 of 450 used');
  // Two supplies feed, each in its own colour.
  await expect(ui.page.locator('[data-flow]')).toHaveCount(2);
  await ui.button('Why? kitchen').click();
  await expect(why(ui)).toContainText('50 more on utilityB (1050 in all)');

  await ui.page.getByTitle('Repair utilityA').click();
  await expect(why(ui)).toBeHidden();
  await ui.page.getByTitle('Fail utilityB').click();
  await expect(ui.group('Rated branches')).toHaveText(/busA to busB\s*[1-9]\d* of 500 used/);
  await ui.page.getByTitle('Fail busA').click({ position: { x: 6, y: 1 } });
  await expect(why(ui)).toContainText('Cut off by the fault of busA.');
  await expectAccessible(ui);
});

test('contingencies come worst first, sort and filter, and show on the drawing', async ({ ui }) => {
  const supplies = range(13).map((index) => ({ id: `P${index + 1}` }));
  const lines = supplies.slice(0, 2).map(({ id }) => ({ supply: id, load: 'pump' }));
  const loads = [{ id: 'pump', label: '<b>Pump</b>', demand: 7 }];
  const bare = { buses: undefined, branches: undefined, ranking: undefined };
  await ui.openProject({ ...SITE, ...bare, supplies, loads, lines, maxFaults: 5 });
  await ui.synthesize();
  await ui.button('Contingencies').click();
  await expect(ui.page.getByText('2,380 of 2,380 sets')).toBeVisible();
  await expect(rowsOf(ui).first()).toHaveText(/^\s*P1 \+ P2\s*7\s*<b>Pump<\/b>/);
  expect(await rowsOf(ui).count()).toBeLessThan(50);

  await rowsOf(ui).first().click();
  await expect(ui.group('Loads')).toContainText('dark, cut off');
  await ui.press('End');
  const chosen = ui.page.getByRole('row', { selected: true });
  await expect(chosen).toHaveAttribute('aria-rowindex', '2381');
  await expect(chosen).toBeInViewport();
  await expect(ui.group('Loads')).toContainText('fed by');

  await ui.button('Faults').click();
  await expect(rowsOf(ui).nth(1)).toHaveText(/^\s*P1\s+0/);
  await ui.field('Sets to show').selectOption('With dark loads');
  await ui.field('Filter by name').fill('p13 p12 p11');
  await expect(rowsOf(ui)).toHaveText([/P1 \+ P2 \+ P11 \+ P12 \+ P13/]);
  await rowsOf(ui).click();
  await expectAccessible(ui);

  // The scenario has waited as it was.
  await ui.button('Steps').click();
  await expect(ui.page.getByRole('switch', { checked: true })).toHaveCount(0);
});
