import { findProtocol } from '../../../../src/core/protocols/lookup';
import { loadPacks } from '../../../../src/server/packs';

export const packs = loadPacks();
export const [co, mx, ca] = ['co', 'mx', 'ca'].map((wanted) => packs.find(({ id }) => id === wanted));

export const protocol = (id: string) => findProtocol(packs, id);

/** The ids of the steps that one kind of institution works. */
export const stepsFor = (id: string, institution: string) =>
  protocol(id)
    .procedure.timeline.filter(({ senders }) => senders.includes(institution))
    .map((step) => step.id);
