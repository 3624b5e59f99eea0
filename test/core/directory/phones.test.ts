import fc from 'fast-check';
import examples from 'libphonenumber-js/mobile/examples';
import { describe, expect, it } from 'vitest';
import { PHONE_COUNTRIES } from '../../../src/core/directory/numbering';
import { phoneText } from '../../../src/core/directory/person';
import { parsePhones } from '../../../src/core/directory/phones';

const read = (text, country) => {
  const { phones, warnings } = parsePhones(text, country);
  return [...phones.map(phoneText), ...warnings.map(({ code }) => code)];
};

describe('a phone number', () => {
  it.each([
    ['MX', '+52 1 55 1234 5678', '+525512345678'],
    ['MX', '044 55 1234 5678', '+525512345678'],
    ['MX', '045 (222) 123-4567', '+522221234567'],
    ['MX', '01 800 123 4567', '+528001234567'],
    ['MX', '445512345678', '+525512345678'],
    ['EC', '5215512345678', '+525512345678'],
    ['CO', '(1) 234 5678', '+576012345678'],
    ['CO', '+57 4 612 3456', '+576046123456'],
    ['CO', '(57-2) 234 5678', '+576022345678'],
    ['CO', '091 2345678', '+576012345678'],
  ])('in an old form is converted: %s %s (field fault 17)', (country, text, number) => {
    expect(read(text, country)).toEqual([number]);
  });

  it.each([
    ['EC', '099 123 4567', '+593991234567'],
    ['EC', '991234567', '+593991234567'],
    ['EC', '991234567.0', '+593991234567'],
    ['EC', '991,234,567', '+593991234567'],
    ['EC', '593991234567', '+593991234567'],
    ['EC', '(+593) 099-123-4567', '+593991234567'],
    ['EC', '00593 99 123 4567', '+593991234567'],
    ['EC', '\u202a+593\u00a099\u2011123\u20114567\u202c', '+593991234567'],
    ['EC', '="0991234567"', '+593991234567'],
    ['EC', 'Cel.: 0991234567', '+593991234567'],
    ['EC', '02/2345678', '+59322345678'],
    ['EC', '(02) 234-5678, Ext. 104', '+59322345678 ext. 104'],
    ['EC', '022345678x7', '+59322345678 ext. 7'],
    ['EC', '1800 123 456', '+5931800123456'],
    ['GT', '011 503 7012 3456', '+50370123456'],
    ['CO', '009 593 99 123 4567', '+593991234567'],
    ['CO', '300 123 4567', '+573001234567'],
    ['PA', '6123-4567', '+50761234567'],
    ['EC', '+1 (202) 555-0143', '+12025550143'],
    ['EC', '+8816 3123 4567', '+881631234567'],
    ['EC', 'ECU 911', '911'],
    ['MX', '088', '088'],
    ['PA', '*335', '*335'],
  ])('is read however it was typed: %s %s', (country, text, number) => {
    expect(read(text, country)).toEqual([number]);
  });

  it.each(PHONE_COUNTRIES)('of %s is known to the cut-down plans', (country) => {
    expect(read(examples[country], country)).toEqual([
      expect.stringMatching(`^\\+5\\d{1,2}${examples[country]}$`),
    ]);
  });

  it.each([
    ['5.93991E+11', 'phone-scientific'],
    ['5,93991E+11', 'phone-scientific'],
    ['593991000000', 'phone-rounded'],
    ['-22345678', 'phone-unknown'],
    ['234 5678', 'phone-unknown'],
    ['099123456', 'phone-unknown'],
    ['09912345678', 'phone-unknown'],
    ['099I234567', 'phone-unknown'],
    ['1712345678', 'phone-unknown'],
    ['+1 202 555', 'phone-unknown'],
    ['canal 156', 'phone-unknown'],
  ])('that cannot be trusted is kept as written: %s (field fault 17)', (text, code) => {
    expect(parsePhones(text, 'EC')).toMatchObject({
      phones: [{ number: text, doubtful: true }],
      warnings: [{ code, value: text }],
    });
  });

  it("gains Ecuador's new digit only where no present number starts the same way (field fault 17)", () => {
    expect(read('08 412 3456', 'EC')).toEqual(['+593984123456', 'phone-renumbered']);
    expect(read('09 812 3456', 'EC')).toEqual(['09 812 3456', 'phone-unknown']);
  });
});

describe('a cell', () => {
  it.each([' / ', ',', '; ', '\n', ' y ', ' ó ', ' - ', '-', ' ', ' ::: ', ' casa: '])(
    'gives both numbers when %j parts them',
    (separator) => {
      expect(read(`099 123 4567${separator}(02) 234-5678`, 'EC')).toEqual(['+593991234567', '+59322345678']);
    },
  );

  it("does not take a switchboard's other ending for a short number", () => {
    expect(read('022345678/679', 'EC')).toEqual(['+59322345678', '022345678/679', 'phone-unknown']);
    expect(read('022345678 / 911', 'EC')).toEqual(['+59322345678', '911']);
  });

  it('keeps what was said about the number', () => {
    expect(parsePhones('0991234567 (solo de noche)', 'EC')).toEqual({
      phones: [{ number: '+593991234567' }],
      warnings: [],
      remarks: ['0991234567 (solo de noche)'],
    });
  });

  it.each(['', '-', 'N/A', 's/n', 'No tiene', '0'])('that says %j has no number', (text) => {
    expect(read(text, 'EC')).toEqual([]);
  });

  it('of any text never gives a trusted number whose digits were not written, or a doubt with no warning', () => {
    const token = fc.constantFrom(
      ...'0 1 9 99 123 4567 02 234 593 52 + ( ) - / , . ext E x y'.split(' '),
      ' ',
    );
    const cell = fc.array(token, { maxLength: 14, size: 'max' }).map((tokens) => tokens.join(''));
    fc.assert(
      fc.property(cell, fc.constantFrom(...PHONE_COUNTRIES), (text, country) => {
        const { phones, warnings } = parsePhones(text, country);
        for (const { number, doubtful } of phones) {
          if (doubtful) expect(warnings.map(({ value }) => value)).toContain(number);
          else expect(text.replace(/\D/g, '')).toContain(number.slice(-7));
        }
      }),
      { seed: 17, numRuns: 3000 },
    );
  });
});
