import { joinedPhone } from '../../device/phones';
import { expect, test } from 'vitest';
import { importShapes } from '../../../src/app/plan/import/import-shapes';
import { shapeOf } from '../../../src/core/plan/layer';
import { readFile } from '../../../src/device/files';
import { newId } from '../../../src/device/new-id';
import { readPlan } from '../../../src/device/plan';
import { sync } from '../../../src/device/sync/exchange';
import { transferFiles } from '../../../src/device/sync/transfer';
import { testServer } from '../../server/support';

test("a leader gets their own unit's sectors, meeting points and routes, and a neighbour's leader none", async () => {
  const server = await testServer();
  const staff = await joinedPhone(server, 'staff', server.units.latacunga);
  const route = shapeOf('', {
    type: 'MultiLineString',
    coordinates: [
      [
        [-78.6, -0.9],
        [-78.5, -0.8],
      ],
    ],
  });
  const groups = [
    { use: 'route', shapes: [route] },
    { use: 'meeting-point', shapes: [shapeOf('Mirador', { type: 'Point', coordinates: [-78.5, -0.8] })] },
  ];
  await importShapes(staff, await readPlan(staff), { name: 'Volcán', groups });
  await staff.write({ kind: 'sector', about: newId(), body: { name: 'La Ribera', main: [], backup: [] } });
  await sync(staff);
  await transferFiles(staff);

  const leader = await joinedPhone(server, 'leader', server.units.latacunga);
  await transferFiles(leader);
  const { sectors, refuges, layers } = await readPlan(leader);
  expect([...sectors, ...refuges].map(({ current }) => current.body.name)).toEqual(['La Ribera', 'Mirador']);
  const file = await readFile(leader, layers[0].current.body.files[0].hash);
  expect(JSON.parse(new TextDecoder().decode(file)).features).toEqual([route]);

  const neighbour = await joinedPhone(server, 'leader', server.units.salcedo);
  expect(await neighbour.db.records.where('kind').anyOf('sector', 'refuge', 'layer').count()).toBe(0);
});
