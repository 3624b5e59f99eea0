import type { ReactNode } from 'react';
import { BlankField } from '../protocols/BlankField';
import { say } from '../text/language';
import { Choices } from '../ui/Choices';
import { Notice } from '../ui/Notice';
import { t } from './text';
import type { CallText } from './useCallText';

export function CallScript({ text, isComplete, variants, variant, choose, open, type }: CallText): ReactNode {
  return (
    <>
      <blockquote className="call-script prose" lang="es">
        {text}
      </blockquote>
      {!isComplete && <Notice tone="warning">{t('walk.incomplete')}</Notice>}
      {variants.length > 0 && (
        <Choices
          label={t('walk.variant')}
          layout="rows"
          options={variants.flatMap((one) =>
            one.variant ? { value: one.variant.id, label: say(one.variant.name) } : [],
          )}
          value={variant}
          onChange={choose}
        />
      )}
      {open.map(({ id, blank, value }) => (
        <BlankField key={id} blank={blank} value={value} onChange={(typed) => type(id, typed)} />
      ))}
    </>
  );
}
