import { X509Certificate } from 'node:crypto';
import { createSecureContext } from 'node:tls';
import type { IClientOptions } from 'mqtt';
import { InputError } from '../../src-core/base/errors';
import { FileError, messageOf } from '../errors';
import { readBytes } from '../files/read';
import { warn } from './terminal';

export interface BrokerFlags {
  readonly broker: string;
  readonly ca?: string;
  readonly cert?: string;
  readonly key?: string;
}

const PORTS = { mqtt: 1883, mqtts: 8883 };
const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/;

/** No message here repeats the URL, which may hold a password after all. */
export async function brokerOptionsOf(flags: BrokerFlags): Promise<IClientOptions> {
  const url = urlOf(flags.broker);
  const protocol = url.protocol === 'mqtts:' ? 'mqtts' : 'mqtt';
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const username = userOf(url) || process.env.LEEWAY_MQTT_USERNAME || undefined;
  const password = process.env.LEEWAY_MQTT_PASSWORD || undefined;
  if (password && !username) refuse('A password needs a user: set LEEWAY_MQTT_USERNAME too.');
  if (protocol === 'mqtt') {
    if (flags.ca ?? flags.cert ?? flags.key) refuse('--ca, --cert and --key are for mqtts: only.');
    if (password && !LOOPBACK.test(host)) warn('Warning: mqtt: sends the password unencrypted.');
  }
  const port = Number(url.port || PORTS[protocol]);
  const tls = protocol === 'mqtts' && {
    ...(await certificatesOf(flags)),
    rejectUnauthorized: true,
  };
  return { protocol, host, port, username, password, ...tls };
}

function urlOf(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.password) {
    refuse('--broker must hold no password, which others could see. Set LEEWAY_MQTT_PASSWORD.');
  }
  const isBare = url?.hostname && url.port !== '0' && url.pathname.length <= 1;
  if (isBare && /^mqtts?:$/.test(url.protocol) && !url.search && !url.hash) return url;
  return refuse('--broker must be mqtt://HOST or mqtts://HOST, with at most a user and a :PORT.');
}

function userOf({ username }: URL): string {
  try {
    return decodeURIComponent(username);
  } catch {
    return refuse('In the user of --broker, write % as %25.');
  }
}

async function certificatesOf(flags: BrokerFlags): Promise<IClientOptions> {
  if (!flags.cert !== !flags.key) refuse('--cert and --key go together.');
  const [ca, cert, key] = await Promise.all(
    [flags.ca, flags.cert, flags.key].map(async (path) =>
      path === undefined ? undefined : Buffer.from(await readBytes(path)),
    ),
  );
  // TLS would pass over a file without certificates, and then blame the broker.
  if (ca) checkPem(flags.ca!, () => new X509Certificate(ca.toString()));
  if (cert) checkPem(`${flags.cert} with ${flags.key}`, () => createSecureContext({ cert, key }));
  return { ca, cert, key };
}

function checkPem(files: string, read: () => unknown): void {
  try {
    read();
  } catch (error) {
    throw new FileError(`Cannot use ${files} as a PEM certificate: ${messageOf(error)}`);
  }
}

function refuse(cause: string): never {
  throw InputError.at([], cause);
}
