// The least that an offline React and Dexie app does at its start: read one row, and paint it.
import { Dexie } from 'dexie';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

const db = new Dexie('empty');
db.version(1).stores({ rows: 'id' });
db.on('populate', ({ rows }) => {
  rows.add({ id: 1, text: 'Confirmar recepción' });
  navigator.serviceWorker.register('sw.js');
});

const { text } = await db.rows.get(1);
createRoot(document.getElementById('app')).render(createElement('button', null, text));
