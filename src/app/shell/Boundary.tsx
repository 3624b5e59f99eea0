import { Component, type ReactNode } from 'react';
import { Button, ButtonLink } from '../ui/Button';
import { Notice } from '../ui/Notice';
import { Screen } from '../ui/Screen';
import { t } from './text';

interface Props {
  /** Guards one part of a screen rather than all of it. */
  part?: boolean;
  children: ReactNode;
}

/** Keeps a fault in one screen, or one part, from blanking the app. */
export class Boundary extends Component<Props, { cause?: string }> {
  override state: { cause?: string } = {};

  static getDerivedStateFromError(error: unknown): { cause: string } {
    return { cause: String(error) };
  }

  override render(): ReactNode {
    const { cause } = this.state;
    if (cause === undefined) return this.props.children;
    const reload = <Button onClick={() => location.reload()}>{t('crash.reload')}</Button>;
    if (this.props.part) return <Notice tone="error" title={t('crash.part')} action={reload} />;
    return (
      <Screen title={t('crash.title')}>
        <p>{t('crash.advice')}</p>
        {reload}
        <ButtonLink href="/protocols">{t('crash.protocols')}</ButtonLink>
        <p className="muted small">{t('crash.cause', { cause })}</p>
      </Screen>
    );
  }
}
