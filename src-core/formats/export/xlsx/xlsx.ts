// Packs sheets into an .xlsx file. hucre's writer is asynchronous and compresses with the platform's
// own zlib, so its bytes would differ between the window and the command line.
import { strToU8, zipSync } from 'fflate/browser';
import { markup, type Markup } from '../report/markup';
import { drawing } from './drawing';
import { worksheet, type Margins, type Sheet } from './sheet';
import { MAIN, RELATIONSHIPS, SCHEMAS, styleSheet } from './styles';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const MEDIA = 'application/vnd.openxmlformats-';
/** Zip files hold local time, so this gives the same bytes in every zone. */
const ARCHIVE_TIME = new Date(2000, 0, 1, 12);

type Part = readonly [path: string, content: Markup, type?: string];
type Link = readonly [type: string, target: string];

/** The same sheets always give the same bytes. */
export function xlsxOf(sheets: readonly Sheet[], margins: Margins): Uint8Array {
  const links = sheets.map((_, at): Link => ['worksheet', `worksheets/sheet${at + 1}.xml`]);
  const parts: Part[] = [
    ['_rels/.rels', relationships([['officeDocument', 'xl/workbook.xml']])],
    ['xl/workbook.xml', workbook(sheets), 'spreadsheetml.sheet.main'],
    ['xl/_rels/workbook.xml.rels', relationships([...links, ['styles', 'styles.xml']])],
    ['xl/styles.xml', styleSheet(), 'spreadsheetml.styles'],
    ...sheets.flatMap((sheet, at) => partsOf(sheet, at + 1, margins)),
  ];
  const entries = [['[Content_Types].xml', contentTypes(parts)] as const, ...parts].map(
    ([path, { text }]) => [path, strToU8(DECLARATION + text)] as const,
  );
  return zipSync(Object.fromEntries(entries), { mtime: ARCHIVE_TIME, level: 4 });
}

function partsOf(sheet: Sheet, number: number, margins: Margins): Part[] {
  const { sketch, name, rows } = sheet;
  const [file, picture] = [`sheet${number}.xml`, `drawings/drawing${number}.xml`];
  const own: Part = [`xl/worksheets/${file}`, worksheet(sheet, margins), 'spreadsheetml.worksheet'];
  if (!sketch) return [own];
  return [
    own,
    [`xl/worksheets/_rels/${file}.rels`, relationships([['drawing', `../${picture}`]])],
    [`xl/${picture}`, drawing(sketch, name, rows.length + 1), 'drawing'],
  ];
}

function workbook(sheets: readonly Sheet[]): Markup {
  const titles = sheets.flatMap(({ name, headRows }, at) =>
    headRows
      ? markup`<definedName name="_xlnm.Print_Titles" localSheetId="${at}">'${name}'!$1:$${headRows}</definedName>`
      : [],
  );
  return markup`<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}">
<bookViews><workbookView/></bookViews>
<sheets>${sheets.map(({ name }, at) => markup`<sheet name="${name}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`)}</sheets>
${titles.length > 0 && markup`<definedNames>${titles}</definedNames>`}
</workbook>`;
}

function relationships(links: readonly Link[]): Markup {
  return markup`<Relationships xmlns="${SCHEMAS}/package/2006/relationships">
${links.map(([type, target], at) => markup`<Relationship Id="rId${at + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`)}
</Relationships>`;
}

function contentTypes(parts: readonly Part[]): Markup {
  return markup`<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="${MEDIA}package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
${parts.map(([path, , type]) => type && markup`<Override PartName="/${path}" ContentType="${MEDIA}officedocument.${type}+xml"/>`)}
</Types>`;
}
