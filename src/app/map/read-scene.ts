import { needsAttention, type TrustedTime } from '../../core/activations/attention';
import { parseAttachment } from '../../core/places/area';
import type { Area, Coverage, Territory } from '../../core/places/coverage';
import { isRoutineTest } from '../../core/plan/drafts';
import { layerFile, type Shape } from '../../core/plan/layer';
import type { Layer, Plan } from '../../core/plan/plan';
import type { Id } from '../../core/records/ids';
import { readFile } from '../../device/files';
import type { Phone } from '../../device/phone';
import { readPlan } from '../../device/plan';
import { readActivation, readActivations, type StoredActivation } from '../../device/read';
import { readTerritory } from '../../device/territory';
import { chooseInfo } from '../../formats/cap/choose-info';
import { readCapMessages } from '../../formats/cap/read';
import { decodeXml, readXml } from '../../formats/xml';
import { language } from '../text/language';

export interface AlertArea {
  activation: StoredActivation;
  areas: Area[];
  coverage?: Coverage;
  /** The agency's original, which holds the area, has not reached this phone. */
  awaited?: Id;
}

/** All that the map shows. */
export interface Scene {
  plan: Plan;
  territory: Territory;
  /** With no `shapes` while its file has not arrived. */
  layers: { layer: Layer; shapes?: Shape[] }[];
  alerts: AlertArea[];
}

/** A record has no room for polygons, so they are read again from the agency's message. */
async function readAlertArea(
  phone: Phone,
  activation: StoredActivation,
  territory: Territory,
): Promise<AlertArea> {
  const { files, source } = activation.current.alert.body;
  const hash = source?.format === 'cap' ? files?.[0]?.hash : undefined;
  const bytes = hash && (await readFile(phone, hash));
  if (!bytes) return { activation, areas: [], awaited: hash };
  const xml = readXml(decodeXml(bytes));
  const messages = 'error' in xml ? [] : readCapMessages(xml);
  const message = messages.find(({ identifier }) => identifier === source?.identifier) ?? messages[0];
  if (!message) return { activation, areas: [] };
  const { info, coverage } = chooseInfo(message, language.get(), territory);
  // A translation often leaves the areas to the block that it translates.
  const areas = info?.areas.length ? info.areas : message.infos.flatMap((each) => each.areas);
  return { activation, areas, coverage };
}

/** With the alert of that revision, however old; else with those that are on Ahora. */
export async function readScene(phone: Phone, revision: Id | null, now: TrustedTime): Promise<Scene> {
  const [plan, territory] = await Promise.all([readPlan(phone), readTerritory(phone)]);
  const activations = revision
    ? [await readActivation(phone, revision)].filter((each) => each !== undefined)
    : (await readActivations(phone, 'current')).filter(
        (each) => needsAttention(each, now) && !isRoutineTest(each),
      );
  const layers = await Promise.all(
    plan.layers.map(async (layer) => {
      const bytes = await readFile(phone, layer.current.body.files?.[0]?.hash ?? '');
      return { layer, shapes: bytes && parseAttachment(layerFile, bytes)?.features };
    }),
  );
  const alerts = await Promise.all(activations.map((each) => readAlertArea(phone, each, territory)));
  return { plan, territory, layers, alerts };
}
