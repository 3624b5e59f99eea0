import type { ReactNode } from 'react';
import type { Pack } from '../../core/protocols/pack';
import type { StoredActivation } from '../../device/read';
import { nameIn } from '../alert/heading';
import { useOptionalSelf, useOwnPack } from '../shell/session';
import { Row } from '../ui/List';
import { TOOLS, toolsOf } from './catalogue';
import { t } from './text';

interface Props {
  /** Left out, the unit's own. */
  pack?: Pack;
  activation?: StoredActivation;
  group?: string;
}

/** A row for each tool that a pack turns on. */
export default function ToolRows({ pack: shown, activation }: Props): ReactNode {
  const own = useOwnPack();
  const role = useOptionalSelf()?.role;
  const pack = shown ?? own;
  if (!pack) return null;
  const isOwn = pack.id === own?.id;
  const query = activation ? `?alert=${nameIn(activation)}` : isOwn ? '' : `?pack=${pack.id}`;
  return toolsOf(pack, isOwn && role !== 'leader').map((name) => (
    <Row
      key={name}
      icon={TOOLS[name].icon}
      title={t(`${name}.title`)}
      detail={!activation && t(`${name}.purpose`)}
      href={`/tools/${name}${query}`}
    />
  ));
}
