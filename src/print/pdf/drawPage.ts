import { dashesOf, outlineOf, RULE_WIDTH, type BoxMark, type LineMark, type Page } from '../page';
import { drawText } from './drawText';
import { ink } from './ink';

type Pdf = PDFKit.PDFDocument;

function drawLine(pdf: Pdf, line: LineMark): void {
  const dashes = dashesOf(line);
  pdf.lineWidth(line.width ?? RULE_WIDTH).strokeColor(ink(line.gray));
  if (dashes.length > 0) pdf.addContent(`[${dashes.join(' ')}] 0 d`);
  pdf.moveTo(line.x1, line.y1).lineTo(line.x2, line.y2).stroke();
  if (dashes.length > 0) pdf.undash();
}

function drawBox(pdf: Pdf, box: BoxMark): void {
  const { x, y, width, height, radius, fill } = box;
  const outline = outlineOf(box);
  if (outline !== undefined) pdf.lineWidth(RULE_WIDTH).strokeColor(ink(outline));
  if (radius) pdf.roundedRect(x, y, width, height, radius);
  else pdf.rect(x, y, width, height);
  if (fill === undefined) pdf.stroke();
  else if (outline === undefined) pdf.fill();
  else pdf.fillAndStroke();
}

export function drawPage(pdf: Pdf, { width, height, marks }: Page): void {
  pdf.addPage({ size: [width, height], margin: 0 });
  // pdfkit makes a buffer of every operator, so a page's are gathered and handed over as one.
  const operators: string[] = [];
  const { addContent } = pdf;
  pdf.addContent = (operator: string): Pdf => {
    operators.push(operator);
    return pdf;
  };
  let filling = 0;
  for (const mark of marks) {
    const gray = mark.kind === 'text' ? (mark.gray ?? 0) : mark.kind === 'box' ? mark.fill : undefined;
    if (gray !== undefined && gray !== filling) pdf.fillColor(ink((filling = gray)));
    if (mark.kind === 'text') drawText(pdf, mark);
    else if (mark.kind === 'line') drawLine(pdf, mark);
    else drawBox(pdf, mark);
  }
  pdf.addContent = addContent;
  pdf.addContent(operators.join('\n'));
}
