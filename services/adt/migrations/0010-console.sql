ALTER TABLE settings ADD hidden_modules jsonb NOT NULL DEFAULT '[]';

-- Only on a message that reached no stay. The others lead to their patient through it.
ALTER TABLE messages ADD patient_id uuid;
CREATE INDEX messages_by_patient ON messages (tenant, patient_id, id) WHERE patient_id IS NOT NULL;
CREATE INDEX messages_by_control_id ON messages (tenant, control_id);
CREATE INDEX messages_by_source ON messages (tenant, source_id, id);
CREATE INDEX messages_by_trigger ON messages (tenant, trigger, id);
CREATE INDEX messages_not_applied ON messages (tenant, id) WHERE NOT applied;

-- The message that a person sent in the letter's place.
ALTER TABLE dead_letters ADD mended_as_id uuid;
CREATE INDEX dead_letters_mended ON dead_letters (tenant, fingerprint) WHERE mended_as_id IS NOT NULL;
CREATE INDEX dead_letters_by_mended ON dead_letters (tenant, mended_as_id) WHERE mended_as_id IS NOT NULL;
CREATE INDEX dead_letters_by_control_id ON dead_letters (tenant, control_id);
CREATE INDEX dead_letters_by_source ON dead_letters (tenant, source_id, id);
