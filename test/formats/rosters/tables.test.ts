import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { phoneText } from '../../../src/core/directory/person';
import { readRoster, readRosterText } from '../../../src/formats/rosters/read';
import { writeXlsx } from '../../../src/formats/sheets/write-xlsx';

const untidy = readFileSync('test/fixtures/rosters/directorio.csv', 'utf8');
const brief = ({ rows }) =>
  rows.map(({ line, listing, warnings }) =>
    [line, listing.name, ...listing.phones.map(phoneText), ...warnings.map(({ code }) => code)].join('|'),
  );
const paste = (...lines) => readRosterText(lines.join('\n'), 'EC');
const listings = (...lines) => paste(...lines).rows.map(({ listing }) => listing);
const mobile = { number: '+593991234567' };

describe('an untidy table', () => {
  it.each([
    ['UTF-8', Buffer.from(untidy)],
    ['Windows-1252', Buffer.from(untidy.replaceAll('\n', '\r\n'), 'latin1')],
    ['UTF-16 with tabs', Buffer.from(`\uFEFF${untidy.replaceAll(';', '\t')}`, 'utf16le')],
  ])('in %s gives each contact with its line, and accounts for the other rows', async (_, bytes) => {
    const roster = await readRoster(bytes, 'EC');
    expect(brief(roster)).toEqual([
      '4|María Ejemplo Núñez|+593991234567|+59322345678 ext. 104',
      '5|José Prueba|+593987654321|+593981112233',
      '7|Iván Ficticio|5,93991E+11|phone-scientific',
      '8|Sala de Ejemplo|911',
    ]);
    expect(roster.skipped.map(({ line, reason }) => `${line} ${reason}`)).toEqual([
      '1 title',
      '3 header',
      '9 total',
    ]);
    expect(roster.ignoredColumns).toEqual(['No.']);
  });

  it('counts a sep= line and the lines inside a cell', () => {
    const roster = paste(
      'sep=;',
      'Nombre;Celular',
      'Ana;"0991234567',
      '0987654321"',
      'Nombre;Celular',
      'Luis;',
    );
    expect(brief(roster)).toEqual(['3|Ana|+593991234567|+593987654321', '6|Luis|no-phone']);
  });

  it('does not let an open quotation mark swallow the rows after it', () => {
    const roster = paste('Nombre,Celular', '"Ana,0991234567', '"Lucho" Prueba,0987654321', '"Demo, Eva",911');
    expect(brief(roster)).toEqual([
      '2|Ana|+593991234567',
      '3|"Lucho" Prueba|+593987654321',
      '4|Demo, Eva|911',
    ]);
  });

  it('warns of a row whose columns slipped', () => {
    expect(paste('Nombre,Cargo,Celular', 'Ejemplo, Ana,Vigía,0991234567').rows[0].warnings).toContainEqual({
      code: 'extra-cells',
      value: '0991234567',
    });
  });

  it('joins names and surnames, and leaves identity numbers out', () => {
    expect(
      listings(
        'Apellido paterno;Apellido materno;Nombre(s);Cédula;Telf.;Ext.',
        'Demo;Demo;Ana;0987654321;022345678;12',
      ),
    ).toEqual([{ name: 'Ana Demo Demo', phones: [{ number: '+59322345678', extension: '12' }] }]);
  });

  it.each([
    [['Nombre;Celular;Suplente;Celular del suplente']],
    [['Titular;;Suplente;', 'Nombre;Celular;Nombre;Celular']],
    [['Nombre;Celular;Suplente;Celular']],
  ])("never gives a deputy's phone to the holder: %j", (header) => {
    expect(listings(...header, 'Ana;0991234567;Luis;0987654321')).toEqual([
      { name: 'Ana', phones: [mobile], deputy: 'Luis' },
      { name: 'Luis', phones: [{ number: '+593987654321' }] },
    ]);
  });

  it('tells by its cells what "Contacto" heads, and lists a switchboard by its institution', () => {
    expect(brief(paste('Institución;Contacto', 'Bomberos de Ejemplo;022345678'))).toEqual([
      '2|Bomberos de Ejemplo|+59322345678|no-name',
    ]);
    expect(brief(paste('Contacto;Número', 'Ana;0991234567'))).toEqual(['2|Ana|+593991234567']);
  });

  it('keeps its accents when a row was added in another encoding', async () => {
    const bytes = Buffer.concat([
      Buffer.from('Nombre;Teléfono\nÑusta Núñez;911\n'),
      Buffer.from('José;123', 'latin1'),
    ]);
    expect(brief(await readRoster(bytes, 'EC'))).toEqual(['2|Ñusta Núñez|911', '3|José|123']);
  });

  it.each(['Nombre del vigía;Teléfono (+593)', '¿Cuál es su nombre?;¿Y su celular?', 'Quién;Celular'])(
    'is read under the wordy header %s',
    (header) => {
      expect(listings(header, 'Ana;0991234567')).toEqual([{ name: 'Ana', phones: [mobile] }]);
    },
  );

  it('does not take a vacant post for a new header', () => {
    expect(
      brief(paste('Institución;Nombre;Cargo;Teléfono', 'Empresa;;Responsable;', 'Cruz Roja;Luis;Jefe;131')),
    ).toEqual(['2|Empresa|no-name|no-phone', '3|Luis|131']);
  });

  it('keeps apart two lists printed side by side', () => {
    expect(brief(paste('Nombre;Celular;;Nombre;Celular', 'Ana;0991234567;;Luis;0987654321'))).toEqual([
      '2|Ana|+593991234567',
      '2|Luis|+593987654321',
    ]);
  });

  it.each([
    ['MX', 'Nombre,Lada,Teléfono\nAna,55,1234 5678', '+525512345678'],
    ['CO', 'Nombre,Indicativo,Teléfono\nAna,1,2345678', '+576012345678'],
  ])('in %s takes the area code from its own column', (country, text, number) => {
    expect(brief(readRosterText(text, country))).toEqual([`2|Ana|${number}`]);
  });

  it('with no header loses no first row', () => {
    const roster = paste('1\tAna Ejemplo\tVigía\t0991234567', '2\tLuis Prueba\tJefe\t0987654321');
    expect(roster.rows[0].listing).toEqual({ name: 'Ana Ejemplo', role: 'Vigía', phones: [mobile] });
    expect(roster).toMatchObject({ columnsGuessed: true, rows: { length: 2 } });
  });

  it('may be a list from a chat', () => {
    expect(
      brief(paste('Contactos del barrio', '1. Ana Ejemplo: 099 123 4567', '- Luis +593987654321')),
    ).toEqual(['2|Ana Ejemplo|+593991234567', '3|Luis|+593987654321']);
  });
});

describe("an address book's export", () => {
  it.each([
    [
      'Name,Given Name,Family Name,Group Membership,E-mail 1 - Type,E-mail 1 - Value,Phone 1 - Type,Phone 1 - Value,Organization 1 - Name,Organization 1 - Title',
      'Ana Ejemplo,Ana,Ejemplo,* myContacts,Work,ana@example.org,Mobile,099 123 4567 ::: +593991234567,GAD,Vigía',
    ],
    [
      'First Name,Last Name,Phonetic First Name,Organization Name,Organization Title,E-mail 1 - Value,Phone 1 - Label,Phone 1 - Value',
      'Ana,Ejemplo,Anna,GAD,Vigía,ana@example.org,Mobile,+593 99 123 4567',
    ],
    [
      "Title,First Name,Last Name,Company,Job Title,Assistant's Phone,Business Fax,Mobile Phone,E-mail Address,E-mail Display Name,Manager's Name",
      'Dra.,Ana,Ejemplo,GAD,Vigía,022345670,022345679,0991234567,ana@example.org,Ana (ana@example.org),Luis',
    ],
  ])('is read under %s', (header, row) => {
    expect(listings(header, row)).toEqual([
      { name: 'Ana Ejemplo', role: 'Vigía', institution: 'GAD', email: 'ana@example.org', phones: [mobile] },
    ]);
  });
});

describe('a workbook', () => {
  it('gives the contacts of every sheet, with phones that Excel stored as numbers', async () => {
    const bytes = writeXlsx([
      { name: 'Léame', header: ['Datos ficticios'], rows: [] },
      { name: 'COE', header: ['Directorio'], rows: [[], ['Nombre', 'Celular'], ['Ana', 991234567]] },
      { name: 'Barrios', header: ['WhatsApp', 'Líder'], rows: [[593987654321, 'Luis']] },
    ]);
    const roster = await readRoster(bytes, 'EC');
    expect(brief(roster)).toEqual(['4|Ana|+593991234567', '2|Luis|+593987654321']);
    expect(roster.rows.map(({ sheet }) => sheet)).toEqual(['COE', 'Barrios']);
    expect(roster.skipped[0]).toEqual({
      sheet: 'Léame',
      line: 1,
      reason: 'not-a-contact',
      text: 'Datos ficticios',
    });
  });
});
