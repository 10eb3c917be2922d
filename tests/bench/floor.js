// The least that an HL7 listener can do: commit one insert for each message, then acknowledge it.
import { createServer } from 'node:net';
import pg from 'pg';

const pool = new pg.Pool({ connectionString: process.env.FLOOR_DATABASE_URL, max: 32 });
await pool.query(
  'CREATE TABLE IF NOT EXISTS floor (id bigserial PRIMARY KEY, message text NOT NULL)',
);

const server = createServer((socket) => {
  let buffer = '';
  socket.setNoDelay(true).setEncoding('latin1');
  socket.on('error', () => socket.destroy());
  socket.on('data', async (text) => {
    const frames = (buffer + text).split('\x1c\r');
    buffer = frames.pop();
    for (const message of frames) {
      await pool.query('INSERT INTO floor (message) VALUES ($1)', [message]);
      socket.write(`\vMSH|^~\\&|||||||ACK|1|P|2.5\rMSA|AA|${message.split('|', 10)[9]}\r\x1c\r`);
    }
  });
});
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
