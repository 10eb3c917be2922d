-- Pharmacy's copy of ADT's stays.
CREATE TABLE stays (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  snapshot jsonb NOT NULL,
  billable_event_count integer NOT NULL,
  closed_discharge integer NOT NULL,
  PRIMARY KEY (tenant, id)
);
CALL isolate_tenants('stays');

CREATE TABLE items (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  name text NOT NULL,
  price numeric(12, 2) NOT NULL CHECK (price >= 0),
  stock integer NOT NULL CHECK (stock >= 0),
  charge_code text,
  PRIMARY KEY (tenant, id)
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
  notes text,
  occurred_at timestamptz NOT NULL,
  recorded_by text NOT NULL,
  PRIMARY KEY (tenant, id),
  FOREIGN KEY (tenant, item_id) REFERENCES items,
  FOREIGN KEY (tenant, admission_id) REFERENCES stays
);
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
  status text NOT NULL CHECK (status IN ('GIVEN', 'MISSED', 'REFUSED', 'HELD')),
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
  FOREIGN KEY (tenant, movement_id) REFERENCES stock_movements
);
CREATE INDEX doses_by_stay ON doses (tenant, admission_id, administered_at, id);
CALL isolate_tenants('doses');
CALL make_append_only('doses');
