-- Pharmacy's copy of ADT's stays.
CREATE TABLE stays (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  snapshot jsonb NOT NULL,
  billable_event_count integer NOT NULL,
  closed_discharge integer NOT NULL,
  ward text COLLATE "C", -- while it is active
  PRIMARY KEY (tenant, id)
);
CREATE INDEX stays_by_ward ON stays (tenant, ward) WHERE ward IS NOT NULL;
CALL isolate_tenants('stays');

CREATE TABLE items (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  name text NOT NULL,
  price numeric(12, 2) NOT NULL CHECK (price >= 0),
  stock integer NOT NULL CHECK (stock >= 0),
  charge_code text,
  code text,
  cost numeric(12, 2) CHECK (cost >= 0),
  is_service boolean NOT NULL CHECK (NOT is_service OR stock = 0),
  reorder_level integer NOT NULL,
  archived_at timestamptz,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, code)
);
CALL isolate_tenants('items');

CREATE TABLE stock_movements (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  item_id uuid NOT NULL,
  type text NOT NULL CHECK (type IN ('ENTRY', 'EXIT')),
  quantity integer NOT NULL CHECK (quantity > 0),
  unit_price numeric(12, 2) NOT NULL,
  admission_id uuid,
  dose_id uuid,
  returns_id uuid CHECK (returns_id IS NULL OR type = 'ENTRY'),
  notes text,
  occurred_at timestamptz NOT NULL,
  recorded_by text NOT NULL,
  PRIMARY KEY (tenant, id),
  FOREIGN KEY (tenant, item_id) REFERENCES items,
  FOREIGN KEY (tenant, admission_id) REFERENCES stays,
  FOREIGN KEY (tenant, returns_id) REFERENCES stock_movements
);
CREATE INDEX stock_returns ON stock_movements (tenant, returns_id) WHERE returns_id IS NOT NULL;
CREATE INDEX stock_movements_by_item ON stock_movements (tenant, item_id, id);
CREATE INDEX stock_movements_by_stay ON stock_movements (tenant, admission_id);
CALL isolate_tenants('stock_movements');
CALL make_append_only('stock_movements');

CREATE TABLE orders (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  admission_id uuid NOT NULL,
  category text NOT NULL,
  item_id uuid,
  medication text,
  dosage text,
  route text,
  schedule jsonb,
  starts_at timestamptz,
  ends_at timestamptz,
  observations text,
  discontinued_at timestamptz,
  discontinued_by_name text,
  discontinued_reason text,
  ordered_at timestamptz NOT NULL,
  ordered_by text NOT NULL,
  ordered_by_name text NOT NULL,
  PRIMARY KEY (tenant, id),
  FOREIGN KEY (tenant, admission_id) REFERENCES stays,
  FOREIGN KEY (tenant, item_id) REFERENCES items
);
CREATE INDEX orders_by_stay ON orders (tenant, admission_id);
CALL isolate_tenants('orders');

-- The medication administration record.
CREATE TABLE doses (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  admission_id uuid NOT NULL,
  order_id uuid NOT NULL,
  status text NOT NULL CHECK (status IN ('GIVEN', 'MISSED', 'REFUSED', 'HELD', 'STRIKE')),
  strikes_id uuid CHECK ((strikes_id IS NOT NULL) = (status = 'STRIKE')),
  is_late boolean NOT NULL,
  reason text,
  quantity integer NOT NULL CHECK (quantity > 0),
  movement_id uuid CHECK ((movement_id IS NOT NULL) = (status = 'GIVEN')),
  notes text,
  administered_at timestamptz NOT NULL,
  administered_by text NOT NULL,
  administered_by_name text NOT NULL,
  recorded_at timestamptz NOT NULL,
  PRIMARY KEY (tenant, id),
  FOREIGN KEY (tenant, admission_id) REFERENCES stays,
  FOREIGN KEY (tenant, order_id) REFERENCES orders,
  FOREIGN KEY (tenant, strikes_id) REFERENCES doses,
  FOREIGN KEY (tenant, movement_id) REFERENCES stock_movements
);
CREATE INDEX doses_by_stay ON doses (tenant, admission_id, administered_at, id);
CREATE INDEX doses_by_order ON doses (tenant, order_id, administered_at, id);
CREATE UNIQUE INDEX struck_once ON doses (tenant, strikes_id) WHERE strikes_id IS NOT NULL;
CALL isolate_tenants('doses');
CALL make_append_only('doses');

CREATE TABLE psychotherapy_categories (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  name text NOT NULL,
  description text,
  display_order integer NOT NULL,
  active boolean NOT NULL,
  price numeric(12, 2) CHECK (price >= 0),
  cost numeric(12, 2) CHECK (cost >= 0),
  charge_code text,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, name)
);
CALL isolate_tenants('psychotherapy_categories');

CREATE TABLE psychotherapy_activities (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  admission_id uuid NOT NULL,
  category_id uuid NOT NULL,
  price numeric(12, 2),
  notes text,
  occurred_at timestamptz NOT NULL,
  recorded_by text NOT NULL,
  recorded_by_name text NOT NULL,
  PRIMARY KEY (tenant, id),
  FOREIGN KEY (tenant, admission_id) REFERENCES stays,
  FOREIGN KEY (tenant, category_id) REFERENCES psychotherapy_categories
);
CREATE INDEX activities_by_stay ON psychotherapy_activities (tenant, admission_id, occurred_at, id);
CALL isolate_tenants('psychotherapy_activities');
CALL make_append_only('psychotherapy_activities');
