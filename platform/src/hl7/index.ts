// What every writer of HL7 v2 needs. Reading it is ADT's business.

const ESCAPES: Record<string, string> = { '|': 'F', '^': 'S', '~': 'R', '\\': 'E', '&': 'T' };

/** Text as it must be written in a message that uses the standard delimiters. */
export function escapeText(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/[|^~\\&\x00-\x1f]/g, (character) => {
    const hex = character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0');
    return `\\${ESCAPES[character] ?? `X${hex}`}\\`;
  });
}

export function formatTimestamp(instant: Date): string {
  return `${instant.toISOString().replace(/\D/g, '').slice(0, 14)}+0000`;
}
