import * as L from 'leaflet';
import type { LatLon } from '../../core/places/geometry';
import { positionsOf } from '../../core/plan/layer';
import type { Sort } from './icons';
import type { Item } from './items';

/** From items to Leaflet's layers. Every colour is in map.css. */

/** public/map/coastline.json. Each line is latitudes and longitudes in hundredths of a degree, as steps. */
export interface Coastline {
  region: L.LatLngBoundsLiteral;
  land: number[][];
  borders: number[][];
}

function decode(steps: number[]): L.LatLngTuple[] {
  const points: L.LatLngTuple[] = [];
  for (let [i, lat, lon] = [0, 0, 0]; i < steps.length; i += 2) {
    lat += steps[i] ?? 0;
    lon += steps[i + 1] ?? 0;
    points.push([lat / 100, lon / 100]);
  }
  return points;
}

export function drawCoastline({ region, land, borders }: Coastline, pane: string): L.Layer {
  const style = (className: string): L.PolylineOptions => ({ className, pane, interactive: false });
  return L.layerGroup([
    L.rectangle(region, style('map-sea')),
    L.polygon(land.map(decode), style('map-land')),
    L.polyline(borders.map(decode), style('map-border')),
  ]);
}

const latLng = ([lat, lon]: LatLon): L.LatLng => L.latLng(lat, lon);

export function boundsOf(items: readonly Item[]): L.LatLngBounds {
  const bounds = L.latLngBounds([]);
  for (const { point, shapes = [], circles = [] } of items) {
    if (point) bounds.extend(latLng(point));
    for (const [lon, lat] of shapes.flatMap(({ geometry }) => positionsOf(geometry)))
      bounds.extend([lat, lon]);
    for (const { centre, radiusKm } of circles) bounds.extend(latLng(centre).toBounds(radiusKm * 2000));
  }
  return bounds;
}

/** Leaflet takes a string for HTML. Names come from users and from files, so they go in as text. */
function popup(title: string, detail: string): () => HTMLElement {
  return () => {
    const element = document.createElement('p');
    element.append(Object.assign(document.createElement('strong'), { textContent: title }), detail);
    return element;
  };
}

/** Wide areas go below, so that a tap reaches what lies in them. */
export const DRAWING_ORDER: readonly Sort[] = ['reach', 'boundary', 'alert', 'zone', 'route'];

/** `pin` is the element that marks the item's point. */
export function drawItem(
  { sort, name, detail, point, shapes = [], circles = [], colour }: Item,
  pin?: HTMLElement,
): L.Layer {
  const style = { className: `map-shape map-${sort}` };
  const dot = (at: L.LatLng): L.Layer => L.circleMarker(at, { ...style, radius: 6 });
  const layers = [
    ...shapes.map((shape) =>
      L.geoJSON(shape, { style, pointToLayer: (_, at) => dot(at) }).bindPopup(
        shape.properties.name ? popup(shape.properties.name, name) : popup(name, detail),
      ),
    ),
    ...circles.map(({ centre, radiusKm }) =>
      (radiusKm > 0
        ? L.circle(latLng(centre), { ...style, radius: radiusKm * 1000 })
        : dot(latLng(centre))
      ).bindPopup(popup(name, detail)),
    ),
  ];
  if (point && pin) {
    const icon = L.divIcon({ html: pin, className: '', iconSize: [32, 32] });
    // The list beside the map is the way in for a keyboard.
    layers.push(L.marker(latLng(point), { icon, keyboard: false }).bindPopup(popup(name, detail)));
  }
  const group = L.featureGroup(layers);
  const paint = (layer: L.Layer): void => {
    if (layer instanceof L.LayerGroup) layer.eachLayer(paint);
    else if (layer instanceof L.Path && colour) layer.getElement()?.setAttribute('data-level', colour);
  };
  return group.on('add', () => paint(group));
}

export function drawPosition(point: LatLon, metres: number): L.Layer {
  return L.layerGroup([
    L.circle(latLng(point), { radius: metres, className: 'map-doubt', interactive: false }),
    L.circleMarker(latLng(point), { radius: 7, className: 'map-you', interactive: false }),
  ]);
}
