// CouchDB's protocol, from the packages in the folder given, with a page that loads PouchDB on the same origin.
import { createRequire } from 'node:module';

const load = createRequire(`${process.argv[2]}/`);
const app = load('express')();
app.get('/page', (_, response) => response.send('<!doctype html><script src="/pouchdb.js"></script>'));
app.get('/pouchdb.js', (_, response) =>
  response.sendFile(load.resolve('pouchdb/dist/pouchdb.min.js'), { dotfiles: 'allow' }),
);
app.use(load('express-pouchdb')(load('pouchdb'), { mode: 'minimumForPouchDB' }));

const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
