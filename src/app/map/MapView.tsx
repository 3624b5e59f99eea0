import './map.css';
import type { ReactNode } from 'react';
import { Boundary } from '../shell/Boundary';
import { Lazy } from '../shell/Lazy';
import type { DrawingProps } from './Drawing';

const load = () => import('./Drawing');

/** Leaflet is loaded only where a map is drawn. Should it fail, the list beside it still works. */
export function MapView(props: DrawingProps): ReactNode {
  return (
    <div className="map-place">
      <Boundary part>
        <Lazy load={load} props={props} />
      </Boundary>
    </div>
  );
}
