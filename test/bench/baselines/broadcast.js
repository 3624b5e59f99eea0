// The least that a broadcast can be: a GET opens an event stream, and a POST is written to all of them.
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

const streams = new Set();

const server = createServer(async (request, response) => {
  if (request.url === '/memory') return response.end(String(process.memoryUsage.rss()));
  if (request.method === 'GET') {
    streams.add(response);
    return response.writeHead(200, { 'content-type': 'text/event-stream' }).write(':\n\n');
  }
  const event = `event: record\ndata: ${await text(request)}\n\n`;
  for (const stream of streams) stream.write(event);
  response.end();
});

server.listen({ port: 0, host: '127.0.0.1', backlog: 4096 }, () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
