import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { createServer as createTlsServer } from 'node:tls';
import { Aedes } from 'aedes';
import { AgvController, VirtualAgvAdapter } from 'vda-5050-lib';
import { expect, onTestFinished } from 'vitest';
import { controllerOf, TOPICS, VEHICLE, WARD } from '../core/driving/support';
import { Cli } from '../support/cli';
import { PATIENTLY, scratchFolder } from '../support/system';

/** A broker on loopback, with a record of what was published to it. */
export class TestBroker {
  messages = [];
  port = 0;
  sockets = new Set();

  static async start(options) {
    const broker = new TestBroker();
    onTestFinished(() => broker.kill());
    return broker.listen(options);
  }

  get url() {
    return `mqtt://127.0.0.1:${this.port}`;
  }

  /** Again on the same port after `kill`, with nothing retained. */
  async listen({ tls, ...options } = {}) {
    this.aedes = await Aedes.createBroker(options);
    this.aedes.on('publish', ({ topic, payload }) => this.messages.push([topic, String(payload)]));
    const { handle } = this.aedes;
    this.server = tls ? createTlsServer(tls, handle) : createServer(handle);
    this.server.on('connection', (socket) => this.sockets.add(socket.setNoDelay()));
    await once(this.server.listen(this.port, '127.0.0.1'), 'listening');
    this.port = this.server.address().port;
    return this;
  }

  /** As a killed process does: with no word to anybody. */
  async kill() {
    this.server.close();
    for (const socket of this.sockets) socket.destroy();
    await new Promise((resolve) => this.aedes.close(resolve));
  }

  publish(topic, payload, retain = false) {
    return new Promise((resolve) =>
      this.aedes.publish({ topic, payload, qos: 1, retain }, resolve),
    );
  }

  on(wanted) {
    return this.messages.flatMap(([topic, text]) => (topic === wanted ? [JSON.parse(text)] : []));
  }

  /** Each step once, though QoS 1 may repeat one after an outage. */
  get steps() {
    return [...new Map(this.on(TOPICS.step).map((step) => [step.step, step])).values()];
  }

  async reached(output) {
    const isReached = () => this.steps.some(({ outputs }) => outputs.includes(output));
    await expect.poll(isReached, PATIENTLY).toBe(true);
  }
}

/** vda-5050-lib's virtual vehicle, with a log of what it did. It can be held on an edge. */
export async function startVehicle(broker, { x = 0, holds = 0, failsPicks = 0 } = {}) {
  const log = [];
  let release;
  class Adapter extends VirtualAgvAdapter {
    traverseEdge(context) {
      log.push(context.endNode.nodeId);
      if (holds-- > 0) release = () => super.traverseEdge(context);
      else super.traverseEdge(context);
    }

    executeAction(context) {
      const { actionType } = context.action;
      if (actionType === 'pick' && failsPicks-- > 0) {
        context.updateActionStatus({ actionStatus: 'FAILED', errorDescription: 'no \x1b[31mload' });
        return;
      }
      log.push(actionType);
      super.executeAction(context);
    }
  }
  const initialPosition = { mapId: 'floor', x, y: 0, theta: 0, lastNodeId: '0' };
  const transport = { brokerUrl: broker.url, reconnectPeriod: 100 };
  const controller = new AgvController(
    VEHICLE,
    { interfaceName: 'uagv', vdaVersion: '2.0.0', transport },
    { agvAdapterType: Adapter, publishVisualizationInterval: 0 },
    { initialPosition, tickRate: 100, timeLapse: 200 },
  );
  await controller.start();
  onTestFinished(() => controller.stop());
  const midMove = () => expect.poll(() => release, PATIENTLY).toBeDefined();
  return { controller, log, midMove, release: () => release() };
}

export function drive(url, { flags = [], env, project = WARD, controller } = {}) {
  const cwd = scratchFolder();
  const result = {
    ...{ format: 'leeway-result', version: 1, status: 'realizable' },
    controller: controller ?? controllerOf(WARD),
  };
  writeFileSync(join(cwd, 'ward.leeway'), JSON.stringify(project));
  writeFileSync(join(cwd, 'result.json'), JSON.stringify(result));
  const files = ['ward.leeway', '--result', 'result.json'];
  const cli = new Cli(['drive', ...files, '--broker', url, '--vehicle', 'Acme/r1', ...flags], {
    cwd,
    env,
  });
  onTestFinished(() => void cli.child.kill('SIGKILL'));
  return cli;
}
