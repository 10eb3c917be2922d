CREATE TABLE settings (
  tenant tenant NOT NULL UNIQUE,
  id uuid NOT NULL,
  automatic_billing boolean NOT NULL,
  taux_tva numeric(7, 4) NOT NULL,
  seuil_ecart numeric(7, 4) NOT NULL,
  delai_paiement_jours integer NOT NULL,
  taux_penalites numeric(7, 4),
  time_zone text NOT NULL,
  raison_sociale text,
  forme_juridique text,
  mentions_legales jsonb NOT NULL,
  iban text,
  PRIMARY KEY (tenant, id)
);
CALL isolate_tenants('settings');

CREATE TABLE clients (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  name text NOT NULL,
  taux_honoraires numeric(7, 4) NOT NULL CHECK (taux_honoraires BETWEEN 0 AND 100),
  mentions_legales jsonb NOT NULL,
  PRIMARY KEY (tenant, id)
);
CALL isolate_tenants('clients');

CREATE TABLE apporteurs (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  name text NOT NULL,
  assujetti_tva boolean NOT NULL,
  PRIMARY KEY (tenant, id)
);
CALL isolate_tenants('apporteurs');

CREATE TABLE sites (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  client_id uuid NOT NULL,
  name text NOT NULL,
  apporteurs jsonb NOT NULL,
  PRIMARY KEY (tenant, id),
  FOREIGN KEY (tenant, client_id) REFERENCES clients
);
CREATE INDEX sites_by_client ON sites (tenant, client_id);
CALL isolate_tenants('sites');

CREATE TABLE reclamations (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  site_id uuid NOT NULL,
  client_id uuid NOT NULL,
  type text NOT NULL,
  reference text,
  status text NOT NULL,
  montant_attendu numeric(12, 2) CHECK (montant_attendu >= 0),
  degrevement jsonb,
  interet_moratoire jsonb,
  incidence_cfe jsonb,
  approbation jsonb,
  created_at timestamptz NOT NULL,
  -- Set from FACTURATION on, for the reconciliation.
  date_facturation date,
  degrevement_retenu numeric(12, 2),
  ht_calcule numeric(12, 2),
  PRIMARY KEY (tenant, id),
  FOREIGN KEY (tenant, site_id) REFERENCES sites,
  FOREIGN KEY (tenant, client_id) REFERENCES clients
);
CREATE INDEX reclamations_by_status ON reclamations (tenant, status, id);
CREATE INDEX reclamations_by_client ON reclamations (tenant, client_id, id);
CALL isolate_tenants('reclamations');

CREATE TABLE factures (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  version integer NOT NULL,
  kind text NOT NULL,
  numero text NOT NULL,
  status text NOT NULL,
  is_automatically_generated boolean NOT NULL,
  client_id uuid NOT NULL,
  reclamation_id uuid,
  original_id uuid,
  trail_key uuid NOT NULL,
  libelle text NOT NULL,
  motif text,
  date_emission date NOT NULL,
  date_prestation date NOT NULL,
  date_echeance date NOT NULL,
  date_paiement date,
  total_ht numeric(12, 2) NOT NULL,
  taux_tva numeric(7, 4) NOT NULL,
  total_tva numeric(12, 2) NOT NULL,
  total_ttc numeric(12, 2) NOT NULL CHECK (total_ttc = total_ht + total_tva),
  reste_a_regler numeric(12, 2) NOT NULL,
  calculation jsonb,
  validation_status text,
  anomalies jsonb NOT NULL,
  entete jsonb,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, numero),
  UNIQUE (tenant, original_id, kind),
  FOREIGN KEY (tenant, client_id) REFERENCES clients,
  FOREIGN KEY (tenant, reclamation_id) REFERENCES reclamations,
  FOREIGN KEY (tenant, original_id) REFERENCES factures
);
-- Behind the réclamation's lock: it is billed automatically once.
CREATE UNIQUE INDEX one_automatic_facture ON factures (tenant, reclamation_id)
  WHERE is_automatically_generated;
CREATE INDEX factures_by_reclamation ON factures (tenant, reclamation_id);
CREATE INDEX factures_by_client ON factures (tenant, client_id, id);
CREATE INDEX factures_by_validation ON factures (tenant, validation_status, id);
CALL isolate_tenants('factures');

CREATE FUNCTION refuse_change_once_sent() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'DELETE' OR NEW.numero <> OLD.numero OR (OLD.status <> 'A_FACTURER' AND
     (NEW.client_id, NEW.libelle, NEW.date_emission, NEW.date_prestation, NEW.date_echeance, NEW.total_ht, NEW.total_tva) <>
     (OLD.client_id, OLD.libelle, OLD.date_emission, OLD.date_prestation, OLD.date_echeance, OLD.total_ht, OLD.total_tva))
  THEN
    RAISE EXCEPTION 'only an avoir changes this facture' USING ERRCODE = 'integrity_constraint_violation';
  END IF;
  RETURN NEW;
END
$$;
CREATE TRIGGER fixed_once_sent BEFORE UPDATE OR DELETE ON factures
  FOR EACH ROW EXECUTE FUNCTION refuse_change_once_sent();

CREATE TABLE factures_partenaires (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  version integer NOT NULL,
  numero_dossier text NOT NULL,
  status text NOT NULL,
  is_automatically_generated boolean NOT NULL,
  apporteur_affaire_id uuid NOT NULL,
  facture_id uuid,
  reclamation_id uuid,
  original_id uuid,
  trail_key uuid NOT NULL,
  libelle text,
  taux_commission numeric(7, 4),
  montant_ht numeric(12, 2) NOT NULL,
  taux_tva numeric(7, 4) NOT NULL,
  montant_tva numeric(12, 2) NOT NULL,
  date_emission date NOT NULL,
  date_paiement date,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, numero_dossier),
  UNIQUE (tenant, original_id),
  FOREIGN KEY (tenant, apporteur_affaire_id) REFERENCES apporteurs,
  FOREIGN KEY (tenant, facture_id) REFERENCES factures,
  FOREIGN KEY (tenant, reclamation_id) REFERENCES reclamations
);
CREATE INDEX partenaires_by_facture ON factures_partenaires (tenant, facture_id);
CREATE INDEX partenaires_by_reclamation ON factures_partenaires (tenant, reclamation_id);
CREATE INDEX partenaires_by_apporteur ON factures_partenaires (tenant, apporteur_affaire_id, id);
CALL isolate_tenants('factures_partenaires');

CREATE TABLE status_changes (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  reclamation_id uuid NOT NULL,
  "from" text,
  "to" text NOT NULL,
  triggered_by text NOT NULL,
  facture_id uuid,
  motif text,
  user_id text NOT NULL,
  user_name text NOT NULL,
  correlation_id text NOT NULL,
  at timestamptz NOT NULL,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, reclamation_id, "to"),
  FOREIGN KEY (tenant, reclamation_id) REFERENCES reclamations,
  FOREIGN KEY (tenant, facture_id) REFERENCES factures
);
CALL isolate_tenants('status_changes');
CALL make_append_only('status_changes');

CREATE TABLE billing_batches (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  outcomes jsonb NOT NULL,
  PRIMARY KEY (tenant, id)
);
CALL isolate_tenants('billing_batches');
