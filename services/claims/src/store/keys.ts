// One secret keeps patients out of this database: it hashes NAMs, and encrypts files while they wait.
import type { Transaction } from '@wardledger/platform/database';
import { conflict } from '@wardledger/platform/errors';
import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from 'node:crypto';

const CIPHER = 'aes-256-gcm';
const [IV_BYTES, TAG_BYTES] = [12, 16];

export type FindSecret = () => Promise<string>;

/** Each tenant has its own keys, so a patient's hash in one tenant says nothing about another. */
export class Keys {
  readonly #hashing: Buffer;
  readonly #sealing: Buffer;

  private constructor(secret: string, tenant: string) {
    const derive = (use: string): Buffer =>
      Buffer.from(hkdfSync('sha256', secret, tenant, use, 32));
    [this.#hashing, this.#sealing] = [derive('hashing'), derive('sealing')];
  }

  /**
   * Stores a fingerprint of the key on first use, and refuses any other key afterwards. Under
   * another key every patient would look new, and duplicates would be missed.
   */
  static async registerAndOpen(
    tx: Transaction,
    tenant: string,
    findSecret: FindSecret,
  ): Promise<Keys> {
    const keys = new Keys(await findSecret(), tenant);
    await tx.sql('INSERT INTO key_marks (mark) VALUES ($1) ON CONFLICT DO NOTHING', [
      keys.hash('mark'),
    ]);
    const [stored] = await tx.sql<{ mark: string }>('SELECT mark FROM key_marks');
    if (stored?.mark === keys.hash('mark')) return keys;
    throw conflict(
      'CLAIMS_KEY_CHANGED',
      'The stored claims were hashed with another key. The operator must restore CLAIMS_SECRET.',
    );
  }

  /** 128 bits, written as a UUID. */
  hash(text: string): string {
    const hex = createHmac('sha256', this.#hashing).update(text).digest('hex');
    return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${hex.slice(12, 16)}-${hex.slice(16, 20)}-${hex.slice(20, 32)}`;
  }

  seal(plain: Buffer): Buffer {
    const iv = randomBytes(IV_BYTES);
    const cipher = createCipheriv(CIPHER, this.#sealing, iv);
    return Buffer.concat([iv, cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
  }

  unseal(sealed: Buffer): Buffer {
    const decipher = createDecipheriv(
      CIPHER,
      this.#sealing,
      sealed.subarray(0, IV_BYTES),
    ).setAuthTag(sealed.subarray(-TAG_BYTES));
    return Buffer.concat([
      decipher.update(sealed.subarray(IV_BYTES, -TAG_BYTES)),
      decipher.final(),
    ]);
  }
}
