import { activationsOf } from '../../../src/core/activations/activation';
import { following } from '../../../src/core/alerts/revise';
import { conditionOf, upkeepOf } from '../../../src/core/plan/condition';
import { sectorCoverage } from '../../../src/core/plan/coverage';
import { planOf } from '../../../src/core/plan/plan';
import { ofKind } from '../../../src/core/records/record';
import { alertDraft, NOW, UNITS, world } from '../world';

export const idOf = (name) => name.padEnd(16, '_');
export const siren = (name) => ({ mechanism: 'sirens', asset: idOf(name) });
export const MEGAPHONE = { mechanism: 'loudspeaker', asset: idOf('megaphone') };

/** A fictitious town with three sirens, a megaphone and three sectors. Each record is a second after the last. */
export async function town() {
  const { member, roster } = await world();
  const unit = UNITS.latacunga;
  const people = {
    staff: await member('staff', unit),
    colleague: await member('staff', unit),
    leader: await member('leader', unit),
    neighbour: await member('staff', UNITS.salcedo),
  };
  const tree = roster();
  const records = [];
  async function write(drafts, by = 'staff', stamp = {}) {
    for (const draft of [drafts].flat()) {
      const record = await people[by].write(draft, { time: NOW + records.length, ...stamp });
      if (!record.kind || record.kind === 'unknown') throw new Error(`Not a valid ${draft.kind}`);
      records.push(record);
    }
    return records.at(-1);
  }
  const add = (kind, name, body) => write({ kind, about: idOf(name), body: { name, ...body } });
  for (const name of ['bridge', 'market', 'church']) await add('asset', name, { mechanism: 'sirens' });
  await add('asset', 'megaphone', { mechanism: 'loudspeaker' });
  await add('sector', 'Ribera', {
    population: 1200,
    checkMinutes: 15,
    main: [siren('bridge')],
    backup: [MEGAPHONE],
  });
  await add('sector', 'Centro', { population: 3400, main: [siren('market'), siren('church')], backup: [] });
  await add('sector', 'Loma', { main: [{ mechanism: 'community-alarms' }], backup: [] });

  const plan = () => planOf(records, unit, tree);
  const upkeep = () => upkeepOf(records, unit, tree);

  /** Opens an activation, and gives what can be done in it. */
  async function declare(mode = 'real') {
    const first = await write({ ...alertDraft('ec/volcano/orange', { origin: 'relayed' }), mode });
    const activation = () =>
      activationsOf({ alerts: ofKind(records, 'alert'), joins: [], records }, { unit }, tree).find(
        ({ thread }) => thread.id === first.id,
      );
    const log = (kind, body, by?, stamp?) =>
      write({ kind, body, mode, about: activation().current.alert.id }, by, stamp);
    const coverage = (phase?) => sectorCoverage(plan(), activation(), phase);
    return {
      activation,
      log,
      coverage,
      result: (means, outcome) => log('result', { ...means, outcome }),
      sector: (name) => coverage().sectors.find(({ sector }) => sector.id === idOf(name)),
      raise: () => write(following(activation().thread, alertDraft('ec/volcano/red', { origin: 'relayed' }))),
    };
  }

  function condition(means) {
    const since = plan().assets.find(({ id }) => id === means.asset)?.since;
    const { last, faults } = conditionOf(means, upkeep(), since);
    return { last: last?.body.outcome, faults: faults.length };
  }
  return { write, add, plan, upkeep, declare, condition };
}
