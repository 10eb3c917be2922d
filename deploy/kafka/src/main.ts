// `npm run kafka -- [--port N] [--data DIR]`
import { errorMessage } from '@wardledger/platform/errors';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { startBroker } from './broker.js';

try {
  const { values } = parseArgs({
    options: {
      port: { type: 'string', default: '9092' },
      data: { type: 'string', default: '.wardledger' },
    },
  });
  if (!/^\d{1,5}$/.test(values.port)) throw new RangeError('Give --port a number from 0 to 65535.');

  const broker = await startBroker(resolve(values.data, 'kafka'), Number(values.port));
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void broker.stop());
  console.log(`KAFKA_BROKERS=${broker.address}`);
  console.error('Kafka is ready. Stop it with Ctrl-C.');
  await broker.ended;
} catch (error) {
  console.error(`kafka: ${errorMessage(error)}`);
  process.exitCode = 2;
}
