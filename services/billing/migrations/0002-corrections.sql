-- A column that is filled from others takes `ALTER TYPE ... USING`. Unlike UPDATE, that reaches
-- every tenant's rows whoever runs it.

ALTER TABLE settings
  ADD room_day_rule text NOT NULL DEFAULT 'HALF_DAYS',
  ADD room_grace_minutes integer NOT NULL DEFAULT 0,
  ADD leave_room_percent numeric(7, 4) NOT NULL DEFAULT 100 CHECK (leave_room_percent BETWEEN 0 AND 100),
  ADD bill_hold_hours integer NOT NULL DEFAULT 0,
  ADD approve_desk_terms boolean NOT NULL DEFAULT false,
  ADD small_balance_limit numeric(12, 2) CHECK (small_balance_limit >= 0),
  ADD closed_through date,
  ADD account_numbers jsonb NOT NULL DEFAULT '{}';

-- `terms` stays null on an account of release 0.1.0 until its next change takes its baseline.
ALTER TABLE accounts
  ADD terms jsonb,
  ADD baseline jsonb NOT NULL DEFAULT '[]',
  ADD unused_reductions jsonb NOT NULL DEFAULT '[]',
  ADD priced_under jsonb,
  ADD waived_packages jsonb NOT NULL DEFAULT '[]',
  ADD lifted_waivers jsonb NOT NULL DEFAULT '[]',
  ADD outlived_waivers jsonb NOT NULL DEFAULT '[]';

ALTER TABLE stays
  ADD held_until timestamptz,
  ADD notified_doubts jsonb NOT NULL DEFAULT '[]';
CREATE INDEX stays_by_hold ON stays (held_until) WHERE held_until IS NOT NULL;

ALTER TABLE invoices
  ADD written_off numeric(12, 2) NOT NULL DEFAULT 0 CHECK (written_off >= 0),
  ADD insurer_share numeric(12, 2),
  ADD is_taxed boolean,
  ADD reissues jsonb NOT NULL DEFAULT '[]',
  ADD waits_for_person boolean NOT NULL DEFAULT false,
  ADD follows_discharge boolean NOT NULL DEFAULT true,
  ADD notes text;
ALTER TABLE invoices
  ALTER insurer_share TYPE numeric(12, 2)
    USING least(coalesce((coverage ->> 'amount')::numeric / 100, 0), greatest(total - credited, 0)),
  ALTER insurer_share SET NOT NULL,
  ALTER is_taxed TYPE boolean USING tax <> 0,
  ALTER is_taxed SET NOT NULL;

ALTER TABLE entries ADD adjusts_charge_id uuid;
