import { directoryOf } from '../../../src/core/directory/directory';
import { author, UNITS, world } from '../world';

export const idOf = (name: string) => name.padEnd(16, '_');
export const MOBILE = { number: '+593991234567' };
export const LANDLINE = { number: '+59322345678', extension: '104' };

/** Latacunga's fictitious directory: `people` by name, and one chain of `steps`. */
export async function unitWith(people, steps: string[] = Object.keys(people)) {
  const staff = await author(UNITS.latacunga);
  const tree = (await world()).roster();
  const records = [];
  const write = async (draft, stamp?) => {
    records.push(await staff.write(draft, stamp));
    return records.at(-1);
  };
  for (const [name, { deputy, ...person }] of Object.entries<Record<string, string>>(people)) {
    const body = { deputy: deputy && idOf(deputy) };
    await write({ kind: 'contact', about: idOf(name), body, details: { name, phones: [], ...person } });
  }
  const chain = {
    name: 'COE',
    hazards: [],
    leaders: [],
    steps: steps.map((name) => ({ contact: idOf(name) })),
  };
  await write({ kind: 'chain', about: idOf('chain'), body: chain });
  return { write, records, tree, directory: () => directoryOf(records, UNITS.latacunga, tree) };
}
