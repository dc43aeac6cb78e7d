import { Markup, markup } from '../report/markup';

export const SCHEMAS = 'http://schemas.openxmlformats.org';
export const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
export const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;

const FONTS = {
  plain: '<sz val="10"/><name val="Arial"/>',
  bold: '<b/><sz val="10"/><name val="Arial"/>',
  large: '<b/><sz val="14"/><name val="Arial"/>',
  code: '<sz val="9"/><name val="Courier New"/>',
};
/** They follow the two fills that every workbook starts with. */
const FILLS = { dark: 'FFDADEE6', light: 'FFF3F5F8', amber: 'FFFDF0D2' };

interface Format {
  readonly font?: keyof typeof FONTS;
  readonly fill?: keyof typeof FILLS;
  readonly align?: 'right' | 'center';
  readonly isBare?: boolean;
}

const FORMATS = {
  text: {},
  number: { align: 'right' },
  code: { font: 'code' },
  tick: { align: 'center' },
  heading: { font: 'bold', fill: 'dark' },
  band: { font: 'bold', fill: 'light' },
  warning: { font: 'bold', fill: 'amber', isBare: true },
  title: { font: 'large', isBare: true },
  note: { isBare: true },
} satisfies Record<string, Format>;

export type Look = keyof typeof FORMATS;
export const LOOKS = Object.keys(FORMATS) as Look[];

/** The default format, then each look, then each look again with a quote prefix. */
export function styleSheet(): Markup {
  const fonts = Object.values(FONTS).map((font) => markup`<font>${new Markup(font)}</font>`);
  const fills = Object.values(FILLS).map(
    (rgb) =>
      markup`<fill><patternFill patternType="solid"><fgColor rgb="${rgb}"/></patternFill></fill>`,
  );
  const sides = ['left', 'right', 'top', 'bottom'].map(
    (side) => markup`<${side} style="thin"><color rgb="FF9AA1AE"/></${side}>`,
  );
  const plain = markup`<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>`;
  const formats = [0, 1].flatMap((quoted) => LOOKS.map((look) => format(FORMATS[look], quoted)));
  return markup`<styleSheet xmlns="${MAIN}">
<fonts>${fonts}</fonts>
<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>${fills}</fills>
<borders><border/><border>${sides}</border></borders>
<cellStyleXfs>${plain}</cellStyleXfs>
<cellXfs>${plain}${formats}</cellXfs>
<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;
}

function format({ font = 'plain', fill, align, isBare }: Format, quoted: number): Markup {
  const fontId = Object.keys(FONTS).indexOf(font);
  const fillId = fill ? Object.keys(FILLS).indexOf(fill) + 2 : 0;
  return markup`<xf numFmtId="0" fontId="${fontId}" fillId="${fillId}" borderId="${isBare ? 0 : 1}" xfId="0" quotePrefix="${quoted}" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"><alignment horizontal="${align ?? 'left'}" indent="${align === 'center' ? 0 : 1}" vertical="top" wrapText="1"/></xf>`;
}
