import { ChevronDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';

interface Props {
  title: ReactNode;
  /** Whether it starts open. */
  open?: boolean;
  children: ReactNode;
}

/** Keeps something out of the way. Its content is drawn only while open, which spares a slow phone. */
export function Disclosure({ title, open = false, children }: Props): ReactNode {
  const [shown, setShown] = useState(open);
  return (
    <details className="disclosure" open={shown}>
      <summary
        onClick={(event) => {
          event.preventDefault();
          setShown(!shown);
        }}
      >
        <span>{title}</span>
        <ChevronDown />
      </summary>
      {shown && <div className="stack">{children}</div>}
    </details>
  );
}
