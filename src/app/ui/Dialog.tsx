import { X } from 'lucide-react';
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { Button } from './Button';
import { t } from './text';
import { Toasts } from './Toast';

interface Props {
  title: string;
  onClose: () => void;
  /** The buttons at its foot, the main one first. */
  action?: ReactNode;
  children?: ReactNode;
}

/** A sheet on a phone and a dialog on a laptop. It is open for as long as it is drawn. */
export function Dialog({ title, onClose, action, children }: Props): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    // Closing it before it leaves the page gives the focus back to what opened it.
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      className="dialog"
      aria-labelledby={id}
      onClose={(event) => {
        // React bubbles the event from a dialog inside this one.
        if (event.target === ref.current && !ref.current.open) onClose();
      }}
    >
      <div className="dialog-head">
        <h2 id={id}>{title}</h2>
        <Button variant="quiet" icon={X} aria-label={t('close')} onClick={onClose} />
      </div>
      <div className="stack">{children}</div>
      {action && <div className="dialog-action">{action}</div>}
      <Toasts inDialog />
    </dialog>
  );
}

interface ConfirmProps extends Omit<Props, 'action'> {
  /** The verb of what will happen, never "Yes". */
  confirm: string;
  onConfirm: () => void;
  danger?: boolean;
  busy?: boolean;
}

/** Asks before something that matters. It stays open until its owner stops drawing it. */
export function Confirm({ confirm, onConfirm, danger, busy, ...dialog }: ConfirmProps): ReactNode {
  const action = (
    <>
      <Button variant={danger ? 'danger' : 'primary'} busy={busy} onClick={onConfirm}>
        {confirm}
      </Button>
      <Button onClick={dialog.onClose}>{t('goBack')}</Button>
    </>
  );
  return <Dialog {...dialog} action={action} />;
}
