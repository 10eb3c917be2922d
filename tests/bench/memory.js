// The resident size of `serve`, without PostgreSQL, through 100,000 messages.
import { print, residentMegabytes } from './measure.js';
import { withServer } from './serve.js';
import { feed, numbered, openHospital, stay, untilInvoiced } from './stays.js';

const [PARTS, STAYS] = [5, 6667];

await withServer(async (server) => {
  await openHospital(server.graph);
  const peaks = [];
  for (let part = 0; part < PARTS; part++) {
    let peak = 0;
    const sampler = setInterval(() => (peak = Math.max(peak, residentMegabytes(server.pid))), 1000);
    await feed(
      server.mllpPort,
      numbered(part * STAYS, STAYS).map((it) => stay(it)),
      32,
    );
    await untilInvoiced(server, (part + 1) * STAYS).finally(() => clearInterval(sampler));
    peaks.push(peak.toFixed(0));
  }
  print('peak memory in each 20,000 messages (reach: under 800)', `${peaks.join(', ')} MB`);
});
