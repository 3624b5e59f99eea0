import { describe, expect, it } from 'vitest';
import { childText, readXml, XML_LIMITS, type XmlDocument } from '../../src/formats/xml';

const textIn = (xml: string) => childText((readXml(xml) as XmlDocument).roots[0], 'b');

describe('XML', () => {
  it('leaves declared entities as written, internal or external', () => {
    const doctype = '<!DOCTYPE a [<!ENTITY x "ha"><!ENTITY y "&x;&x;"><!ENTITY z SYSTEM "secret.txt">]>';
    expect(textIn(`${doctype}<a><b>&y; &z; &#xF1; &lt;</b></a>`)).toBe('&y; &z; ñ <');
  });

  it('mends a bare ampersand, a bare less-than and a line break, and leaves CDATA alone', () => {
    expect(textIn('<a><b>R&D < 5<br>mm <![CDATA[&amp; < 1]]></b></a>')).toBe('R&D < 5\nmm &amp; < 1');
  });

  it('takes a declaration that a paste pushed down, and a prefix left undeclared', () => {
    expect(textIn('\n <?xml version="1.0"?><p:a><p:B>x</p:B></p:a>')).toBe('x');
  });

  it('tells a file that is cut off from one that is malformed', () => {
    expect(readXml('<a><b>x</b><c')).toEqual({ error: { code: 'cut-off' } });
    expect(readXml('<a>\n<b>\n</a>')).toEqual({ error: { code: 'broken-xml', line: 3 } });
  });

  it('stops at its stated limits', () => {
    const nest = (depth: number) => '<a>'.repeat(depth) + '</a>'.repeat(depth);
    expect(readXml(nest(XML_LIMITS.depth))).toHaveProperty('roots');
    expect(readXml(nest(100_000))).toEqual({ error: { code: 'too-deep', limit: 100 } });
    expect(readXml(' '.repeat(20e6 + 1))).toEqual({ error: { code: 'too-large', limit: 20 } });
  });
});
