// A broker on this machine and vda-5050-lib's virtual vehicle, to try `leeway drive` on.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { parseArgs } from 'node:util';
import { Aedes } from 'aedes';
import { AgvController, VirtualAgvAdapter } from 'vda-5050-lib';
import { reasonOf, say } from './commands.js';

const VEHICLE = { manufacturer: 'Virtual', serialNumber: 'v1' };

/** @param {string} file a map */
function startOf(file) {
  /** @type {import('../src-core/kinds/map/schema').MapProject} */
  const { rooms = [], start } = JSON.parse(readFileSync(file, 'utf8'));
  const { id = '', pose } = rooms.find((room) => room.id === start) ?? {};
  if (!pose) throw new Error(`${file} has no start room with a pose.`);
  const { x, y, theta = 0, map = 'local', node = id } = pose;
  return { x, y, theta, mapId: map, lastNodeId: node };
}

async function main() {
  const { values, positionals } = parseArgs({
    options: { port: { type: 'string', default: '1883' } },
    allowPositionals: true,
  });
  if (positionals.length !== 1) throw new Error('Usage: npm run vehicle -- MAP [--port NUMBER]');
  const options = { initialPosition: startOf(positionals[0]), timeLapse: 2 };
  const broker = await Aedes.createBroker();
  const server = createServer(broker.handle).listen(Number(values.port), '127.0.0.1');
  await once(server, 'listening');
  const brokerUrl = `mqtt://127.0.0.1:${values.port}`;
  await new AgvController(
    VEHICLE,
    { interfaceName: 'uagv', vdaVersion: '2.0.0', transport: { brokerUrl } },
    { agvAdapterType: VirtualAgvAdapter },
    options,
  ).start();
  say(
    `Virtual/v1 waits in ${options.initialPosition.lastNodeId}, on ${brokerUrl}. Ctrl-C ends it.`,
  );
}

main().catch((error) => {
  say(reasonOf(error));
  process.exit(2);
});
