import { type ReactNode, use } from 'react';
import { Boundary } from './Boundary';
import { slotEntries } from './features';
import { Lazy } from './Lazy';
import { isFor, type Loader, type Slots } from './manifest';
import { RoleContext } from './role';

/** Draws, in order and with no wrapper, what the features put in a slot. One that fails leaves the rest. */
export function Slot<Name extends keyof Slots>({ name, ...props }: { name: Name } & Slots[Name]): ReactNode {
  const role = use(RoleContext);
  const { group } = props as { group?: unknown };
  return slotEntries.map(
    (entry, index) =>
      entry.slot === name &&
      entry.group === group &&
      isFor(role, entry) && (
        <Boundary key={index} part>
          <Lazy load={entry.part as Loader<object>} props={props} />
        </Boundary>
      ),
  );
}
