import { createContext } from 'react';
import type { Role } from './manifest';

export const RoleContext = createContext<Role | undefined>(undefined);
