import type { Describe } from '../log/lines';
import { t } from './text';

export default function logLines(): Describe {
  return ({ kind, body }) =>
    kind === 'verdict'
      ? { activity: t(body.successful ? 'verdict.successful' : 'verdict.failed'), detail: body.observations }
      : undefined;
}
