import type { Shape } from '../../../core/plan/layer';
import type { Plan } from '../../../core/plan/plan';
import type { Draft } from '../../../core/records/envelope';
import { attach } from '../../../device/files';
import { newId } from '../../../device/new-id';
import type { Phone } from '../../../device/phone';
import { writeLayer } from '../../../formats/maps/write';

/** Each point becomes a record of its own, and a plan with more than this is a file of something else. */
export const MOST_POINTS = 500;

/** What some shapes of a file are to become. Equipment is named by its mechanism. */
export type Use = 'zone' | 'route' | 'meeting-point' | 'shelter' | `asset/${string}`;

export interface Import {
  name: string;
  hazards?: string[];
  groups: { use: Use; shapes: Shape[] }[];
}

function pointDrafts(plan: Plan, use: Use, shapes: Shape[], { name: fileName, hazards }: Import): Draft[] {
  const isRefuge = use === 'meeting-point' || use === 'shelter';
  const known = new Set(
    (isRefuge ? plan.refuges : plan.assets).map(({ current: { body } }) => String(body.point)),
  );
  return shapes.flatMap(({ properties, geometry }, i): Draft[] => {
    if (geometry.type !== 'Point') return [];
    const [lon, lat] = geometry.coordinates;
    const point: [number, number] = [Number(lat.toFixed(5)), Number(lon.toFixed(5))];
    if (known.has(String(point))) return [];
    const name = properties.name || `${fileName} ${i + 1}`;
    return isRefuge
      ? [{ kind: 'refuge', about: newId(), body: { name, use, point, hazards } }]
      : [{ kind: 'asset', about: newId(), body: { name, mechanism: use.replace('asset/', ''), point } }];
  });
}

/** Gives how many things were new. A layer or a point that the plan already has is not added again. */
export async function importShapes(phone: Phone, plan: Plan, what: Import): Promise<number> {
  const { name, hazards, groups } = what;
  const drafts: Draft[] = [];
  for (const { use, shapes } of groups.filter((group) => group.shapes.length > 0)) {
    if (use === 'zone' || use === 'route') {
      const file = await attach(phone, writeLayer(shapes));
      const isKnown = plan.layers.some(({ current }) => current.body.files?.[0]?.hash === file.hash);
      if (!isKnown)
        drafts.push({ kind: 'layer', about: newId(), body: { name, use, hazards, files: [file] } });
    } else drafts.push(...pointDrafts(plan, use, shapes, what));
  }
  if (drafts.length > 0) await phone.write(...drafts);
  return drafts.length;
}
