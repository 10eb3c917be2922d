# docs/operations.md says how to apply this. PostgreSQL, Kafka and the OIDC issuer are yours to bring.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: wardledger
resources: [deployments.yaml, services.yaml, policies.yaml]

images:
  - name: wardledger
    newName: registry.example.org/wardledger
    newTag: 0.1.0

# Generated, so that a change of settings rolls the pods.
configMapGenerator:
  - name: wardledger
    literals:
      - OIDC_ISSUER=https://login.example.org
      - OIDC_AUDIENCE=wardledger
      - ADT_URL=http://adt:4000/graphql
      - PHARMACY_URL=http://pharmacy:4000/graphql
      - BILLING_URL=http://billing:4000/graphql
      - CLAIMS_URL=http://claims:4000/graphql
      - RECLAMATION_URL=http://reclamation:4000/graphql
