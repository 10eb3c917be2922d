ALTER TABLE packages ADD covers_later_visits boolean NOT NULL DEFAULT false;
ALTER TABLE accounts ADD shares_packages boolean NOT NULL DEFAULT false;
ALTER TABLE charges ADD package_sale_id uuid;
ALTER TABLE stays ADD billed_until timestamptz;
ALTER TABLE charge_codes ADD department_prices jsonb NOT NULL DEFAULT '[]';

ALTER TABLE entries
  ADD department_prices jsonb NOT NULL DEFAULT '[]',
  ADD performed_by text,
  ADD inventory_item_id uuid;
