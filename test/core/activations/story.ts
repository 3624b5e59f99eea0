import { activationsOf, inLogOf } from '../../../src/core/activations/activation';
import { alertFrom, following } from '../../../src/core/alerts/revise';
import { ofKind } from '../../../src/core/records/record';
import { protocol } from '../../packs';
import { NOW, UNITS, world } from '../world';

/** A room and two phones of Latacunga, with every record that they write. */
export async function story() {
  const { member, roster } = await world();
  const room = await member('operator', UNITS.nation);
  const [ana, luis] = [await member('staff', UNITS.latacunga), await member('staff', UNITS.latacunga)];
  const tree = roster();
  const records = [];
  const all = () =>
    activationsOf(
      { alerts: ofKind(records, 'alert'), joins: ofKind(records, 'join'), records },
      { unit: UNITS.latacunga },
      tree,
    );
  const write = async (author, draft) => {
    const record = await author.write(draft);
    records.push(record);
    return record;
  };
  const alert = (author, procedure, { thread = undefined, mode = 'real', ...content } = {}) => {
    const draft = alertFrom(protocol(procedure), {
      origin: author === room ? 'room' : 'relayed',
      declared: NOW,
      ...content,
    });
    return write(author, {
      ...(thread ? following(thread, draft) : { ...draft, mode }),
      to: author === room ? [UNITS.cotopaxi] : [],
    });
  };
  const log = (author, kind, body = {}) => write(author, { kind, body, ...inLogOf(all()[0]) });
  return { room, ana, luis, tree, all, one: () => all()[0], write, alert, log };
}
