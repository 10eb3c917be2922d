ALTER TABLE runs ADD COLUMN rules_off jsonb;
