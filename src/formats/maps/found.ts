/** What a map file holds, before its coordinates are checked. */

export interface Found {
  name: string;
  points: number[][];
  lines: number[][][];
  /** Each is its outline, then its holes. */
  polygons: number[][][][];
}

export interface Findings {
  found: Found[];
  /** The coordinate system that the file declares, if any. */
  crs?: string;
  /** KML's links to maps elsewhere, and its pictures laid over the ground. */
  links?: number;
  pictures?: number;
}

export const MAP_LIMITS = { megabytes: 20, points: 500_000 } as const;

export type MapError =
  | { code: 'too-large' | 'too-many-points'; limit: number }
  | { code: 'broken'; line?: number }
  /** `sample` is one of the file's coordinates. */
  | { code: 'projected' | 'swapped'; sample: string }
  | { code: 'datum'; name: string }
  | {
      code:
        | 'empty'
        | 'cut-off'
        | 'shapefile'
        | 'other-format'
        | 'not-a-map'
        | 'broken-zip'
        | 'network-link'
        | 'only-pictures'
        | 'no-shapes';
    };

export interface Failed {
  error: MapError;
}
