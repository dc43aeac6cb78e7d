import { InputError } from '../../../base/errors';
import type { VehicleId } from './vehicle';

/** MQTT's wildcards, and characters for which a broker may end the connection. */
const UNFIT = /[+#\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/u;

export type Topics = Readonly<
  Record<'order' | 'instantActions' | 'state' | 'connection', string> &
    Record<'step' | 'status' | 'resume', string> & {
      /** An input's name follows it. */
      inputs: string;
    }
>;

export function isTopicLevel(text: string): boolean {
  return /^[^/$]{1,200}$/.test(text) && !UNFIT.test(text);
}

export function topicsOf(interfaceName: string, { manufacturer, serialNumber }: VehicleId): Topics {
  const vehicle = `${interfaceName}/v2/${manufacturer}/${serialNumber}`;
  const own = `leeway/${serialNumber}`;
  return {
    order: `${vehicle}/order`,
    instantActions: `${vehicle}/instantActions`,
    state: `${vehicle}/state`,
    connection: `${vehicle}/connection`,
    step: `${own}/step`,
    status: `${own}/status`,
    resume: `${own}/resume`,
    inputs: `${own}/in/`,
  };
}

/** Nobody could ever set an input whose name cannot be part of a topic. */
export function checkInputNames(names: readonly string[]): void {
  const unfit = names.find((name) => UNFIT.test(name));
  if (unfit === undefined) return;
  const cause = `the input ${JSON.stringify(unfit)} cannot be part of a topic; name it without + or #`;
  throw InputError.at(['inputs'], cause);
}
