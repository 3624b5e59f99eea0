/** What GeoNames lacks or spells otherwise. Keys are a country and a national code, unless said. */

export const ZONES = {
  EC: 'America/Guayaquil',
  CO: 'America/Bogota',
  MX: 'America/Mexico_City',
  GT: 'America/Guatemala',
  SV: 'America/El_Salvador',
  HN: 'America/Tegucigalpa',
  NI: 'America/Managua',
  CR: 'America/Costa_Rica',
  PA: 'America/Panama',
};

/**
 * Zones other than the country's own, by the start of the national code; the first that fits wins.
 * Mexico's border municipalities keep the summer time of the United States (Ley de los Husos Horarios, 2022).
 */
export const OTHER_ZONES: Record<string, Record<string, string>> = {
  EC: { 'Pacific/Galapagos': '20' },
  MX: {
    'America/Matamoros':
      '05002 05003 05012 05013 05014 05019 05022 05023 05025 05037 05038 19005 ' +
      '28007 28014 28015 28022 28024 28025 28027 28032 28033 28040',
    'America/Ciudad_Juarez': '08005 08028 08035 08037 08053',
    'America/Ojinaga': '08015 08042 08052',
    'America/Bahia_Banderas': '18020',
    'America/Tijuana': '02',
    'America/Mazatlan': '03 18 25',
    'America/Hermosillo': '26',
    'America/Chihuahua': '08',
    'America/Monterrey': '05 10 19 28',
    'America/Merida': '04 31',
    'America/Cancun': '23',
  },
};

/** INEGI's number for each Mexican state, by GeoNames' number, where the two differ. */
export const INEGI_STATES: Record<string, string> = { '05': '07', '06': '08', '07': '05', '08': '06' };

/** By GeoNames' name, once "Department" and the like are gone. */
export const REGION_NAMES: Record<string, string> = {
  Ahuachapan: 'Ahuachapán',
  'Bay Islands': 'Islas de la Bahía',
  'Bogota D.C.': 'Bogotá, D. C.',
  Cabanas: 'Cabañas',
  Canar: 'Cañar',
  Cuscatlan: 'Cuscatlán',
  Embera: 'Emberá-Wounaan',
  'La Union': 'La Unión',
  'Mexico City': 'Ciudad de México',
  Morazan: 'Morazán',
  'Morona-Santiago': 'Morona Santiago',
  'Ngöbe-Buglé': 'Ngäbe-Buglé',
  'North Caribbean Coast': 'Costa Caribe Norte',
  'San Andres y Providencia': 'San Andrés y Providencia',
  'South Caribbean Coast': 'Costa Caribe Sur',
  Suchitepeque: 'Suchitepéquez',
  Usulutan: 'Usulután',
};

export const NAMES: Record<string, string> = {
  'CO 11001': 'Bogotá',
  'CO 52835': 'San Andrés de Tumaco',
  'EC 0106': 'Pucará',
  'EC 0204': 'Echeandía',
  'EC 0402': 'Bolívar',
  'EC 0610': 'Cumandá',
  'EC 0807': 'Rioverde',
  'EC 1006': 'San Miguel de Urcuquí',
  'GT 1420': 'Ixcán',
  'MX 07078': 'San Cristóbal de las Casas',
  'NI 9315': 'Laguna de Perlas',
  'NI 9335': 'Corn Island',
  'NI 8530': 'San Juan de Nicaragua',
};

/** Seats that are named unlike their municipality, or that GeoNames files under the one it split from. */
export const SEATS: Record<string, string> = {
  'EC 1314': 'Bahía de Caráquez',
  'EC 1401': 'Macas',
  'EC 1601': 'Puyo',
  'EC 1703': 'Machachi',
  'EC 1705': 'Sangolquí',
  'EC 2001': 'Puerto Baquerizo Moreno',
  'EC 2002': 'Puerto Villamil',
  'EC 2003': 'Puerto Ayora',
  'EC 2101': 'Nueva Loja',
  'HN 0801': 'Tegucigalpa',
  'MX 02006': 'San Quintín',
  'MX 02007': 'San Felipe',
  'MX 03001': 'Ciudad Constitución',
  'MX 03002': 'Santa Rosalía',
  'MX 03008': 'San José del Cabo',
  'MX 18020': 'Valle de Banderas',
  'MX 23004': 'Chetumal',
  'MX 23005': 'Cancún',
  'MX 23007': 'Kantunilkín',
  'MX 23008': 'Playa del Carmen',
  'MX 23010': 'Bacalar',
  'MX 25001': 'Los Mochis',
  'MX 26018': 'Ciudad Obregón',
  'MX 27003': 'Frontera',
  'MX 27004': 'Villahermosa',
  'PA 0402': 'Puerto Armuelles',
  // El Salvador has no codes here, so by name: a main town of each of the municipalities merged in 2024.
  'SV Ahuachapán Norte': 'Atiquizaya',
  'SV Ahuachapán Centro': 'Ahuachapán',
  'SV Ahuachapán Sur': 'Jujutla',
  'SV Cabañas Este': 'Sensuntepeque',
  'SV Chalatenango Centro': 'Nueva Concepción',
  'SV Chalatenango Sur': 'Chalatenango',
  'SV Cuscatlán Norte': 'Suchitoto',
  'SV Cuscatlán Sur': 'Cojutepeque',
  'SV La Libertad Norte': 'Quezaltepeque',
  'SV La Libertad Centro': 'San Juan Opico',
  'SV La Libertad Este': 'Antiguo Cuscatlán',
  'SV La Libertad Costa': 'La Libertad',
  'SV La Libertad Sur': 'Santa Tecla',
  'SV La Paz Oeste': 'Olocuilta',
  'SV La Paz Centro': 'Santiago Nonualco',
  'SV La Paz Este': 'Zacatecoluca',
  'SV La Unión Norte': 'Santa Rosa de Lima',
  'SV La Unión Sur': 'La Unión',
  'SV Morazán Norte': 'Corinto',
  'SV Morazán Sur': 'San Francisco',
  'SV San Miguel Norte': 'Ciudad Barrios',
  'SV San Miguel Centro': 'San Miguel',
  'SV San Miguel Oeste': 'Chinameca',
  'SV San Salvador Norte': 'Aguilares',
  'SV San Salvador Oeste': 'Apopa',
  'SV San Salvador Este': 'Soyapango',
  'SV San Salvador Centro': 'San Salvador',
  'SV San Salvador Sur': 'San Marcos',
  'SV San Vicente Norte': 'Apastepeque',
  'SV San Vicente Sur': 'San Vicente',
  'SV Santa Ana Norte': 'Metapán',
  'SV Santa Ana Centro': 'Santa Ana',
  'SV Santa Ana Este': 'Coatepeque',
  'SV Santa Ana Oeste': 'Chalchuapa',
  'SV Sonsonate Norte': 'Juayúa',
  'SV Sonsonate Centro': 'Sonsonate',
  'SV Sonsonate Este': 'Izalco',
  'SV Sonsonate Oeste': 'Acajutla',
  'SV Usulután Norte': 'Santiago de María',
  'SV Usulután Este': 'Usulután',
  'SV Usulután Oeste': 'Jiquilisco',
};
