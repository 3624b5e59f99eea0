import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Link } from 'wouter';

interface Look {
  /** One `primary` to a screen. `danger` is for what cannot be undone. */
  variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
  large?: boolean;
  icon?: LucideIcon;
}

const classes = (variant: Look['variant'] = 'secondary', large = false, more = ''): string =>
  `button ${variant} ${large ? 'large' : ''} ${more}`;

type ButtonProps = Look & ComponentProps<'button'> & { busy?: boolean };

/** With an icon and no text, give it an `aria-label`. */
export function Button({
  variant,
  large,
  icon: Icon,
  busy,
  className,
  children,
  ...rest
}: ButtonProps): ReactNode {
  return (
    // A busy button is not `disabled`, which would throw the keyboard's focus away.
    <button type="button" className={classes(variant, large, className)} aria-disabled={busy} {...rest}>
      {Icon && <Icon />}
      {children}
    </button>
  );
}

type AnchorProps = Omit<ComponentProps<'a'>, 'ref'> & { href: string };

/** A link to a route (`/protocols`) or out of the app (`tel:`, `sms:`, `https:`). */
export function Anchor(props: AnchorProps): ReactNode {
  if (props.href.startsWith('/')) return <Link {...props} />;
  return <a target={props.href.startsWith('http') ? '_blank' : undefined} rel="noreferrer" {...props} />;
}

export function ButtonLink({
  variant,
  large,
  icon: Icon,
  className,
  children,
  ...rest
}: Look & AnchorProps): ReactNode {
  return (
    <Anchor className={classes(variant, large, className)} {...rest}>
      {Icon && <Icon />}
      {children}
    </Anchor>
  );
}
