CREATE INDEX stays_awaiting_override ON stays (tenant, id)
  WHERE checkout ? 'overrideRequestedByName' AND NOT checkout ? 'clearedAt';

-- A claim that is matched by hand is written again, in place of the one that fitted nothing.
ALTER TABLE remitted_claims ADD replaces_id uuid;
CREATE UNIQUE INDEX remitted_claims_replaced_once ON remitted_claims (tenant, replaces_id)
  WHERE replaces_id IS NOT NULL;
