import { findProtocol } from '../src/core/protocols/lookup';
import { loadPacks } from '../src/server/packs';

/** Every pack folder, so that a new country is tested as soon as it is added. */
export const packs = loadPacks();
export const ecuador = packs.find(({ id }) => id === 'ec')!;

export const protocol = (procedureId: string) => findProtocol(packs, procedureId)!;
