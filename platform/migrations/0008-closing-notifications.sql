ALTER TABLE notifications
  ADD COLUMN parameters jsonb NOT NULL DEFAULT '{}',
  ADD COLUMN closed_at timestamptz;

CREATE INDEX notifications_open ON notifications (tenant, id)
  WHERE read_at IS NULL AND closed_at IS NULL;
