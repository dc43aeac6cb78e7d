import { InvalidArgumentError, type Command } from 'commander';
import { isTopicLevel } from '../../src-core/kinds/map/driving/topics';
import type { VehicleId } from '../../src-core/kinds/map/driving/vehicle';
import type { DriveFlags } from './drive';

const LEVEL_RULE = 'with none of / + # $ and no control character';

export function declareDrive(program: Command): void {
  program
    .command('drive')
    .argument('<file>', 'a map')
    .description('drive a VDA 5050 vehicle with a verified controller, and print the trace as CSV')
    .option('--result <result>', "the result to run; else the project's own, or a new one")
    .requiredOption('--broker <url>', 'the MQTT broker, such as mqtts://broker.example:8883')
    .requiredOption('--vehicle <manufacturer/serial>', 'the vehicle to drive', parseVehicle)
    .option('--interface <name>', "the first level of the vehicle's topics", parseLevel, 'uagv')
    .option('--station-type <type>', 'the stationType of picks and drops', 'floor')
    .option('--load-type <type>', 'the loadType of picks and drops', 'EPAL')
    .option('--tolerance <metres>', "how far from a room's pose counts as there", parseAmount, 0.5)
    .option('--timeout <seconds>', 'after how long a silent vehicle is lost', parseAmount, 35)
    .option('--wait-for-inputs', 'start only when every door and sensor has reported')
    .option('--ca <file>', "the certificates to trust for mqtts:, instead of Node's")
    .option('--cert <file>', 'a client certificate for mqtts:')
    .option('--key <file>', 'its private key')
    .addHelpText('after', '\nLEEWAY_MQTT_USERNAME and LEEWAY_MQTT_PASSWORD hold the login.')
    .action(async (file: string, flags: DriveFlags) => {
      process.exitCode = await (await import('./drive')).drive(file, flags);
    });
}

function parseVehicle(text: string): VehicleId {
  const levels = text.split('/');
  const [manufacturer, serialNumber] = levels;
  if (levels.length === 2 && levels.every(isTopicLevel)) return { manufacturer, serialNumber };
  throw new InvalidArgumentError(`It must be two names, as in Acme/0042, each ${LEVEL_RULE}.`);
}

function parseLevel(text: string): string {
  if (isTopicLevel(text)) return text;
  throw new InvalidArgumentError(`It must be a name ${LEVEL_RULE}.`);
}

function parseAmount(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0, such as 2.5.');
}
