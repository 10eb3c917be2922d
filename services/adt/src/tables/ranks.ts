/** Orders messages: by when each is dated, and then by when it was sent. Both are in epoch ms. */
export type Rank = [datedAt: number, sentAt: number];

/** For each field of a row, the rank of the latest message that stated it. */
export type Ranks<Field extends string> = Partial<Record<Field, Rank>>;
