import { createContext } from 'react';
import type { Role } from '../../core/trust/roles';

export const RoleContext = createContext<Role | undefined>(undefined);
