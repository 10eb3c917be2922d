import ssh2, { type ParsedKey, type PublicKeyAuthContext } from 'ssh2';

function parse(line: string): ParsedKey | undefined {
  const key = ssh2.utils.parseKey(line);
  return key instanceof Error || !key?.type || key.isPrivateKey() ? undefined : key;
}

export function isPublicKey(line: string): boolean {
  return parse(line) !== undefined;
}

/** A client first asks whether a key would do, and then proves that it holds it. */
export function isSignedByOneOf(lines: readonly string[], attempt: PublicKeyAuthContext): boolean {
  const key = lines.map(parse).find((it) => it?.getPublicSSH().equals(attempt.key.data));
  if (!key) return false;
  if (!attempt.signature) return true;
  // `verify` gives an Error, which is truthy, for a signature that it cannot read.
  return !!attempt.blob && key.verify(attempt.blob, attempt.signature, attempt.hashAlgo) === true;
}

/** ssh2's Ed25519 generator now and then writes a key that it cannot read back, so this is ECDSA. */
export function newHostKey(): string {
  return ssh2.utils.generateKeyPairSync('ecdsa', { bits: 256 }).private;
}
