import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import type PDFDocument from 'pdfkit';
import type { Response } from '../http/index.js';

/**
 * The layout of a printed document, such as an invoice: its issuer, recipient, lines and totals.
 */
export interface Paper {
  title: string;
  /** Its number, repeated at the foot of every page. */
  reference: string;
  issuer: string[];
  /** A heading over the recipient, for when the issuer and the recipient are both firms. */
  recipientLabel?: string;
  recipient: string[];
  facts: [label: string, value: string][];
  /** The column with no width takes what is left. */
  columns: { heading: string; width?: number; align?: 'right' }[];
  rows: string[][];
  totals: { label: string; value: string; isStrong?: boolean }[];
  notes: string[];
  createdAt: Date;
  /** English unless it is given. */
  language?: 'fr';
}

type Document = InstanceType<typeof PDFDocument>;

const MARGIN = 48;
const WIDTH = 595.28 - 2 * MARGIN;
const BOTTOM = 841.89 - 64;
const GAP = 8;
const [INK, FAINT, RULE] = ['#1a1a1a', '#666666', '#cccccc'];

/** The fonts that PDF readers bring have no rupee sign, and few accents. */
const font = (name: string): string =>
  createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);

/** The answer to a request for a document. The name must be safe in a header. */
export function attachment(fileName: string, type: string, body: Buffer): Response {
  const headers = {
    'content-type': type,
    'content-disposition': `attachment; filename="${fileName}"`,
    'cache-control': 'no-store',
  };
  return { status: 200, headers, body };
}

export async function renderPdf(paper: Paper): Promise<Buffer> {
  const { default: Pdf } = await import('pdfkit');
  const info = { Title: `${paper.title} ${paper.reference}`, CreationDate: paper.createdAt };
  const pdf = new Pdf({
    size: 'A4',
    margins: { top: MARGIN, left: MARGIN, right: MARGIN, bottom: 24 },
    bufferPages: true,
    info,
  });
  pdf
    .registerFont('plain', font('DejaVuSansCondensed'))
    .registerFont('strong', font('DejaVuSansCondensed-Bold'));

  drawHead(pdf, paper);
  drawTable(pdf, paper);
  drawEnd(pdf, paper);
  const { count } = pdf.bufferedPageRange();
  for (let page = 0; page < count; page++) {
    pdf.switchToPage(page);
    style(pdf, 'plain', 8, FAINT);
    pdf.text(
      `${paper.reference}  ·  Page ${page + 1} ${paper.language === 'fr' ? 'sur' : 'of'} ${count}`,
      MARGIN,
      BOTTOM + 18,
      {
        width: WIDTH,
        align: 'center',
      },
    );
  }
  pdf.end();
  return buffer(pdf);
}

const oneLine = (text: string): string => text.replace(/[\p{Cc}\s]+/gu, ' ');

function style(pdf: Document, name: 'plain' | 'strong', size: number, colour = INK): Document {
  return pdf.font(name).fontSize(size).fillColor(colour);
}

function rule(pdf: Document, y: number, colour = RULE, from = MARGIN): void {
  pdf
    .moveTo(from, y)
    .lineTo(MARGIN + WIDTH, y)
    .lineWidth(0.5)
    .stroke(colour);
}

function drawHead(pdf: Document, paper: Paper): void {
  const { title, reference, issuer, recipientLabel, recipient, facts } = paper;
  const left = { width: WIDTH * 0.52 };
  const right = MARGIN + WIDTH * 0.58;
  const block = (lines: string[], size: number): void =>
    lines.forEach((line, index) =>
      style(pdf, index === 0 ? 'strong' : 'plain', index === 0 ? size : 9).text(
        oneLine(line),
        MARGIN,
        pdf.y,
        left,
      ),
    );

  block(issuer, 13);
  pdf.y = Math.max(pdf.y + 18, MARGIN + 56);
  if (recipientLabel) style(pdf, 'plain', 9, FAINT).text(recipientLabel, MARGIN, pdf.y, left);
  block(recipient, 11);
  const leftEnd = pdf.y;

  style(pdf, 'strong', 16).text(title, right, MARGIN, { width: WIDTH * 0.42, align: 'right' });
  style(pdf, 'plain', 11)
    .text(reference, { width: WIDTH * 0.42, align: 'right' })
    .moveDown();
  for (const [label, value] of facts) {
    const { y } = pdf;
    style(pdf, 'plain', 9, FAINT).text(label, right, y, { width: 70 });
    style(pdf, 'plain', 9).text(oneLine(value), right + 70, y, {
      width: WIDTH * 0.42 - 70,
      align: 'right',
    });
  }
  pdf.y = Math.max(leftEnd, pdf.y) + 22;
}

/** A row is never cut by the end of a page, and every page repeats the headings. */
function drawTable(pdf: Document, { columns, rows }: Paper): void {
  const fixed = columns.reduce((sum, { width = 0 }) => sum + width + GAP, -GAP);
  let x = MARGIN;
  const places = columns.map(({ width = WIDTH - fixed, align }) => ({
    x: (x += width + GAP) - width - GAP,
    width,
    align,
  }));

  const heightOf = (cells: string[]): number =>
    Math.max(...cells.map((cell, index) => pdf.heightOfString(cell, places[index])));
  const draw = (cells: string[], ruleColour: string): void => {
    const [top, height] = [pdf.y, heightOf(cells)];
    cells.forEach((cell, index) => pdf.text(cell, places[index]?.x, top, places[index]));
    rule(pdf, top + height + 3, ruleColour);
    pdf.y = top + height + 7;
  };
  const drawHeadings = (): void => {
    style(pdf, 'strong', 8.5);
    draw(
      columns.map(({ heading }) => heading),
      INK,
    );
    style(pdf, 'plain', 8.5);
  };

  drawHeadings();
  for (const cells of rows.map((row) => row.map(oneLine))) {
    if (pdf.y + heightOf(cells) > BOTTOM) {
      pdf.addPage();
      drawHeadings();
    }
    draw(cells, RULE);
  }
}

/** The totals stay together on one page. */
function drawEnd(pdf: Document, { totals, notes }: Paper): void {
  const from = MARGIN + WIDTH * 0.5;
  if (pdf.y + totals.length * 16 + 12 > BOTTOM) pdf.addPage();
  pdf.y += 8;
  for (const { label, value, isStrong } of totals) {
    const { y } = pdf;
    if (isStrong) rule(pdf, y - 3, INK, from);
    style(pdf, isStrong ? 'strong' : 'plain', 10)
      .text(label, from, y)
      .text(value, from, y, { width: WIDTH * 0.5, align: 'right' });
    pdf.y = y + 16;
  }

  style(pdf, 'plain', 9, FAINT).moveDown();
  for (const note of notes.map(oneLine)) {
    if (pdf.y + pdf.heightOfString(note, { width: WIDTH }) > BOTTOM) pdf.addPage();
    pdf.text(note, MARGIN, pdf.y, { width: WIDTH });
  }
}
