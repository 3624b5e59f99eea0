/** How the centre writes each country, and the islands that it may list apart. */
export const COUNTRY_NAMES: Record<string, string[]> = {
  EC: ['ECUADOR', 'GALAPAGOS'],
  CO: ['COLOMBIA', 'SAN ANDRES'],
  MX: ['MEXICO'],
  GT: ['GUATEMALA'],
  SV: ['EL SALVADOR'],
  HN: ['HONDURAS'],
  NI: ['NICARAGUA'],
  CR: ['COSTA RICA'],
  PA: ['PANAMA'],
};

/** Forecast points in those countries that the centre misspells, cuts short, or writes without accents. */
export const POINT_NAMES: Record<string, string> = {
  'BAHIA SOLANO': 'Bahía Solano',
  'BALBOA HEIGHTS': 'Balboa',
  'BALTRA ISLAND': 'Isla Baltra (Galápagos)',
  'CABO SAN ELENA': 'Cabo Santa Elena',
  'CHAMPERICO RETA': 'Champerico',
  'COCOS ISLAND': 'Isla del Coco',
  ESMERELDAS: 'Esmeraldas',
  'ISLA DEL COCO': 'Isla del Coco',
  'LAZARO CARDENAS': 'Lázaro Cárdenas',
  MAZATLAN: 'Mazatlán',
  'MONTERRICO SANT': 'Monterrico',
  'PUERTO DE SAN J': 'Puerto San José',
  'PUERTO PINA': 'Puerto Piña',
  'SAN JUAN DL SUR': 'San Juan del Sur',
  SIPICATE: 'Sipacate',
  SOCORRO: 'Isla Socorro',
  'TIQUISATE ESCUI': 'Tiquisate',
};
