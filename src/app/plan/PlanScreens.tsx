import './plan.css';
import type { ComponentType, ReactNode } from 'react';
import { Redirect, useParams } from 'wouter';
import { readPlan } from '../../device/plan';
import { useOwnPack } from '../shell/session';
import { useLive } from '../shell/useLive';
import { AreaForm } from './area/AreaForm';
import { Coverage } from './coverage/Coverage';
import { Import } from './import/Import';
import { AssetForm } from './mechanisms/AssetForm';
import { Condition } from './mechanisms/Condition';
import { Mechanisms } from './mechanisms/Mechanisms';
import { OwnedForm } from './mechanisms/OwnedForm';
import { RoutineTest } from './mechanisms/RoutineTest';
import { Overview } from './Overview';
import { LayerForm, Layers } from './places/Layers';
import { RefugeForm, Refuges } from './places/Refuges';
import type { PlanProps } from './props';
import { SectorForm } from './sectors/SectorForm';
import { Sectors } from './sectors/Sectors';

/** By the route's first part. They share one route to keep the manifest, which every start loads, small. */
const SCREENS = new Map<string, ComponentType<PlanProps>>(
  Object.entries({
    '': Overview,
    area: AreaForm,
    asset: AssetForm,
    condition: Condition,
    coverage: Coverage,
    import: Import,
    layer: LayerForm,
    layers: Layers,
    mechanisms: Mechanisms,
    owned: OwnedForm,
    refuge: RefugeForm,
    refuges: Refuges,
    sector: SectorForm,
    sectors: Sectors,
    test: RoutineTest,
  }),
);

export default function PlanScreens(): ReactNode {
  const { part = '', id = '' } = useParams<{ part?: string; id?: string }>();
  const plan = useLive(readPlan, []);
  const pack = useOwnPack();
  const Part = SCREENS.get(part);
  if (!Part) return <Redirect to="/plan" replace />;
  return plan && pack && <Part key={id} plan={plan} pack={pack} id={id} />;
}
