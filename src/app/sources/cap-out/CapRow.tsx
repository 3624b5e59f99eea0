import { FileCode } from 'lucide-react';
import type { ReactNode } from 'react';
import type { StoredActivation } from '../../../device/read';
import { nameIn } from '../../alert/heading';
import { Row } from '../../ui/List';
import { t } from './text';

export default function CapRow({ activation }: { activation: StoredActivation }): ReactNode {
  if (!activation.thread.verified) return null;
  const title = t(activation.current.alert.body.source ? 'titleWithOriginal' : 'title');
  return <Row icon={FileCode} title={title} href={`/alert/${nameIn(activation)}/cap`} />;
}
