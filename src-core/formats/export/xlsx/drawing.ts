// A sketch as one group of DrawingML shapes. Unlike a bitmap it needs no fonts or canvas to make, so
// its bytes are the same everywhere, and it stays sharp in print.
import { edgesOf, type Box, type Point } from '../../../base/geometry';
import type { Shape, Sketch } from '../network';
import { markup, type Content, type Markup } from '../report/markup';
import { SCHEMAS } from './styles';

/** English metric units in a pixel. */
const EMU = 9525;
const COLOURS = { ink: '1D2433', paper: 'FFFFFF' };
/** In hundredths of a point. */
const FONT_SIZES = { name: 900, detail: 750 };

const emu = (pixels: number): number => Math.round(pixels * EMU);

/** Its top is at `row`, counted from 0. */
export function drawing({ bounds, shapes }: Sketch, title: string, row: number): Markup {
  const { left, top } = edgesOf(bounds);
  const size = extent(bounds);
  return markup`<xdr:wsDr xmlns:xdr="${SCHEMAS}/drawingml/2006/spreadsheetDrawing" xmlns:a="${SCHEMAS}/drawingml/2006/main">
<xdr:oneCellAnchor>
<xdr:from><xdr:col>0</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:from><xdr:ext ${size}/>
<xdr:grpSp>
<xdr:nvGrpSpPr><xdr:cNvPr id="1" name="${title}"/><xdr:cNvGrpSpPr/></xdr:nvGrpSpPr>
<xdr:grpSpPr><a:xfrm><a:off x="0" y="0"/><a:ext ${size}/><a:chOff x="0" y="0"/><a:chExt ${size}/></a:xfrm></xdr:grpSpPr>
${[{ outline: 'rect', box: bounds, stroke: 0 } as const, ...shapes].map((shape, at) => shapeMarkup(shape, at + 2, { x: left, y: top }))}
</xdr:grpSp>
<xdr:clientData/>
</xdr:oneCellAnchor>
</xdr:wsDr>`;
}

function shapeMarkup(shape: Shape, id: number, origin: Point): Markup {
  const { box, stroke, fill } = shape;
  const { left, top } = edgesOf(box);
  return markup`<xdr:sp><xdr:nvSpPr><xdr:cNvPr id="${id}" name="Shape ${id}"/><xdr:cNvSpPr/></xdr:nvSpPr>
<xdr:spPr><a:xfrm><a:off x="${emu(left - origin.x)}" y="${emu(top - origin.y)}"/><a:ext ${extent(box)}/></a:xfrm>
${geometry(shape)}${paint(fill)}<a:ln w="${emu(stroke)}">${paint(stroke > 0 ? 'ink' : undefined)}</a:ln></xdr:spPr>${caption(shape)}</xdr:sp>`;
}

/** Never 0, since a path is scaled to it. */
function extent({ width, height }: Box): Markup {
  return markup`cx="${emu(width) || 1}" cy="${emu(height) || 1}"`;
}

function geometry({ outline, box, points = [] }: Shape): Markup {
  if (outline !== 'path') return markup`<a:prstGeom prst="${outline}"><a:avLst/></a:prstGeom>`;
  const { left, top } = edgesOf(box);
  const moves = points.map(({ x, y }, at) => {
    const tag = at === 0 ? 'a:moveTo' : 'a:lnTo';
    return markup`<${tag}><a:pt x="${emu(x - left)}" y="${emu(y - top)}"/></${tag}>`;
  });
  return markup`<a:custGeom><a:pathLst><a:path w="${emu(box.width) || 1}" h="${emu(box.height) || 1}">${moves}</a:path></a:pathLst></a:custGeom>`;
}

function paint(colour: Shape['fill']): Markup {
  if (!colour) return markup`<a:noFill/>`;
  return markup`<a:solidFill><a:srgbClr val="${COLOURS[colour]}"/></a:solidFill>`;
}

/** Text wraps inside an outline. Free text is centred on its box, whatever its width. */
function caption(shape: Shape): Content {
  const lines = (['name', 'detail'] as const).flatMap((part) =>
    shape[part]
      ? markup`<a:p><a:pPr algn="ctr"/><a:r><a:rPr sz="${FONT_SIZES[part]}" b="${Number(part === 'name')}">${paint('ink')}<a:latin typeface="Arial"/></a:rPr><a:t>${shape[part]}</a:t></a:r></a:p>`
      : [],
  );
  return (
    lines.length > 0 &&
    markup`<xdr:txBody><a:bodyPr wrap="${shape.stroke > 0 ? 'square' : 'none'}" lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr"/>${lines}</xdr:txBody>`
  );
}
