import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findOnPath } from '../../scripts/commands.js';
import { controllerOf, TOPICS, WARD } from '../core/driving/support';
import { PATIENTLY, scratchFolder } from '../support/system';
import { drive, startVehicle, TestBroker } from './support';

const DELIVERY = ['store', 'pick', 'ward', 'drop', 'store', 'dock'];
const CALL = `${TOPICS.inputs}call_linen`;

/** Waits until the delivery is done and the vehicle is home, and holds the trace against it. */
async function expectDelivery(broker, vehicle, cli, log = DELIVERY) {
  await broker.reached('done_linen');
  await expect.poll(() => broker.steps.at(-1).room, PATIENTLY).toBe('dock');
  const { code, stdout, stderr } = await cli.pressCtrlC();
  const [header, ...rows] = stdout
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));
  const column = (name) => rows.map((row) => Number(row[header.indexOf(name)]));
  expect([code, vehicle.log]).toEqual([0, log]);
  expect(column('step')).toEqual([...rows.keys()]);
  expect(column('pick_linen').filter(Boolean)).toEqual([1]);
  expect(broker.steps.map(({ room }) => Number(room === 'ward'))).toEqual(column('at_ward'));
  expect(broker.on(TOPICS.status).at(-1)).toEqual({ status: 'stopped' });
  return stderr;
}

test('a retained call is served once, through bad messages and a killed broker', async () => {
  const broker = await TestBroker.start();
  const vehicle = await startVehicle(broker, { holds: 1 });
  await broker.publish(CALL, '1', true);
  const cli = drive(broker.url);
  await vehicle.midMove();
  const state = broker.on(TOPICS.state).at(-1);
  const arrived = { ...state, headerId: 999, lastNodeId: 'store', nodeStates: [], edgeStates: [] };
  await broker.publish(TOPICS.state, JSON.stringify({ ...arrived, serialNumber: '\x1b[2J' }));
  await broker.publish(TOPICS.state, Buffer.from([0xff, 0]));
  await broker.publish(`${TOPICS.inputs}shut_gate`, 'maybe');
  await cli.printed('stderr', /(Ignored a message.*\n.*){3}/);

  await broker.kill();
  await cli.printed('stderr', /Paused: the broker is lost/);
  vehicle.release();
  await expect.poll(() => vehicle.log, PATIENTLY).toContain('store');
  await broker.listen();
  await broker.publish(CALL, '1', true);
  expect(await expectDelivery(broker, vehicle, cli)).not.toContain('\x1b');
  expect(await broker.aedes.persistence.createRetainedStream(CALL).toArray()).toEqual([]);
});

test('a vehicle that is lost in mid-move goes on after a restart, and a failed pick', async () => {
  const broker = await TestBroker.start();
  const lost = await startVehicle(broker, { holds: 1 });
  await broker.publish(CALL, '1', true);
  const cli = drive(broker.url);
  await lost.midMove();
  await lost.controller.stop();
  await cli.printed('stderr', /Paused: the vehicle has gone offline/);

  const vehicle = await startVehicle(broker, { failsPicks: 1 });
  await cli.printed('stderr', /Paused: the pick failed: "no \\u001b\[31mload"/);
  expect(broker.steps.flatMap(({ outputs }) => outputs)).not.toContain('pick_linen');
  await broker.publish(TOPICS.resume, 'retry');
  await expectDelivery(broker, vehicle, cli);
});

test('a rejected order pauses it with the vehicle’s reason', async () => {
  const broker = await TestBroker.start();
  const vehicle = await startVehicle(broker);
  await broker.publish(CALL, '1', true);
  const cli = drive(broker.url, { flags: ['--load-type', 'crate'] });
  await cli.printed('stderr', /Paused: the vehicle rejected the order .*invalid actionParameter/);
  const { code, stdout } = await cli.kill();
  expect([code, vehicle.log.includes('pick')]).toEqual([3, false]);
  expect(stdout.trimEnd().split('\n')).toHaveLength(broker.steps.length + 1);
});

test('a vehicle that is not at the start gets no order', async () => {
  const broker = await TestBroker.start();
  await startVehicle(broker, { x: 4 });
  await broker.publish(CALL, '1', true);
  const { code, stdout, stderr } = await drive(broker.url).finished;
  expect([code, stdout, broker.on(TOPICS.order)]).toEqual([1, '', []]);
  expect(stderr).toContain('not at the start room dock: it is 4.00 m away');
});

test('a broker that withholds the inputs is of no use', async () => {
  const authorizeSubscribe = (_, wish, answer) =>
    answer(null, wish.topic.endsWith('#') ? null : wish);
  const broker = await TestBroker.start({ authorizeSubscribe });
  const { code, stderr } = await drive(broker.url).finished;
  expect([code, stderr]).toEqual([2, expect.stringContaining('refuses a subscription')]);
});

test('nothing connects with a bad flag, or with a controller that fails its check', async () => {
  const broker = await TestBroker.start();
  const idle = [{ from: 0, when: {}, set: ['at_dock'], to: 0 }];
  const controller = { ...controllerOf(WARD), states: 1, initial: 0, transitions: idle };
  const runs = await Promise.all(
    [
      drive(broker.url, { controller }),
      drive(broker.url.replace('//', '//me:secret@')),
      drive(broker.url, { flags: ['--vehicle', 'Acme/#'] }),
    ].map(({ finished }) => finished),
  );
  expect(runs).toMatchObject([
    { code: 1, stderr: expect.stringContaining('fails its check') },
    { code: 2, stderr: expect.stringMatching(/^(?!.*secret).*LEEWAY_MQTT_PASSWORD\.\n$/) },
    { code: 2, stderr: expect.stringContaining('none of / + # $') },
  ]);
  expect(broker.sockets.size).toBe(0);
});

test.skipIf(!findOnPath('openssl') && !process.env.CI)(
  'mqtts: needs a certificate that is trusted, and the password of the environment',
  async () => {
    const cwd = scratchFolder();
    const request = [
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key -out cert',
      '-subj /CN=broker -addext subjectAltName=IP:127.0.0.1',
    ];
    execFileSync('openssl', request.join(' ').split(' '), { cwd, stdio: 'ignore' });
    const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(cwd, name)));
    const logins = [];
    const authenticate = (_, user, password, answer) => {
      logins.push(`${user} ${password}`);
      answer(null, String(password) === 'right');
    };
    const { port } = await TestBroker.start({ tls: { key, cert }, authenticate });
    const start = (LEEWAY_MQTT_PASSWORD, flags) =>
      drive(`mqtts://me@127.0.0.1:${port}`, {
        flags,
        env: { LEEWAY_MQTT_PASSWORD, NODE_TLS_REJECT_UNAUTHORIZED: '0' },
      });
    const trust = ['--ca', join(cwd, 'cert')];
    const [untrusted, wrong, right] = [
      start('x', []),
      start('wrong', trust),
      start('right', trust),
    ];
    await right.printed('stderr', /Waiting: the vehicle has not reported/);
    expect(await Promise.all([untrusted.finished, wrong.finished, right.kill()])).toMatchObject([
      { code: 2, stderr: expect.stringMatching(/Cannot use the broker .*self-signed/) },
      { code: 2, stderr: expect.stringMatching(/Cannot use the broker .*not authorized/i) },
      { code: 3 },
    ]);
    expect(logins.sort()).toEqual(['me right', 'me wrong']);
  },
);
