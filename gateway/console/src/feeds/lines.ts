/** HL7 ends a segment with a lone carriage return, which a browser does not break at. */
export const linesOf = (text: string): string[] => text.trimEnd().split(/\r\n?|\n/);
